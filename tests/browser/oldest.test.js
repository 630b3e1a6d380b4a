import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { dist } from "./support/site.js";

const page = readFileSync(join(dist, "index.html"), "utf8");

test("the styles need nothing that Safari 16.4, Firefox 115 or Chrome 117 lacks", () => {
  const styles = [...page.matchAll(/<style[^>]*>(.*?)<\/style>/gs)].map(([, style]) => style).join("");
  assert.equal(/light-dark\(|:has\(|&/.exec(styles)?.[0], undefined);
  for (const property of ["mask", "user-select"]) {
    const [plain, prefixed] = ["[{;]", "-webkit-"].map((before) => styles.match(RegExp(`${before}${property}:`, "g")));
    assert.equal(prefixed.length, plain.length, property);
  }
});

test("the lowered colours follow the system, unless the link has a theme", async () => {
  for (const [colorScheme, theme, paper] of [
    ["light", "", "rgb(255, 255, 255)"],
    ["dark", "", "rgb(26, 29, 34)"],
    ["dark", "&theme=light", "rgb(255, 255, 255)"],
    ["light", "&theme=dark", "rgb(26, 29, 34)"],
  ]) {
    const opened = await ui.open(ui.STUCK + theme, { colorScheme });
    assert.equal(await opened.locator("dialog").evaluate((it) => getComputedStyle(it).backgroundColor), paper);
  }
});

test("a browser that lacks a feature gets a plain message, and loads no more", async () => {
  ui.site.pages["old.html"] = page.replaceAll("subgrid", "unheard-of");
  ui.site.requests.length = 0;
  const old = await ui.newPage();
  await old.goto(`${ui.site.url}old.html${ui.STUCK}`, { waitUntil: "networkidle" });
  assert.match(await old.locator("body").innerText(), /^SUIG Playground\s+This browser is too old.*Safari 16\.4/s);
  assert.ok(!ui.site.requests.some((url) => url.endsWith(".wasm")));
});

test("the file picker takes any file, since iOS does not know .rules", async () => {
  const opened = await ui.openEditor("");
  assert.equal(await opened.locator("input[type=file]").getAttribute("accept"), null);
});
