import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as ui from "./support/playground.js";
import { dist, root, serveSite } from "./support/site.js";

const expected = (name) => JSON.parse(readFileSync(join(root, "tests/expected", name), "utf8"));

test("window.suig.run gives the expected runs, and throws a message for a bad link", async () => {
  const page = await ui.open();
  for (const run of expected("runs.json")) {
    const { outcome, frames } = await page.evaluate((link) => window.suig.run(link), run.link);
    const word = ({ node, color, crashed }) => node + (crashed ? color.toLowerCase() : color);
    assert.deepEqual([outcome, frames.map((frame) => frame.map(word).join(" "))], [run.outcome, run.frames]);
  }
  await assert.rejects(page.evaluate("suig.run('#v=2')"), /newer than this playground/);
  await assert.rejects(page.evaluate("suig.run(5)"), /as a string/);
});

test("every mangled link opens the same scenario, from the address bar or pasted", async () => {
  const [clean, ...forms] = expected("mangled-links.json");
  const page = await ui.newPage({ expected: /404/, permissions: ["clipboard-read", "clipboard-write"] });
  for (const form of forms) {
    const tail = form.startsWith("#") ? form : form.match(/^https:\/\/example.org\/suig\/([^\\]*)$/)?.[1];
    await page.goto("about:blank");
    await page.goto(ui.site.url + (tail ?? ""));
    await page.getByRole("status").waitFor();
    if (!tail) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), form);
      await page.keyboard.press("Control+v");
    }
    await ui.hasStatus(page, /^Stuck after round 5/);
    await ui.hasLink(page, clean);
  }
});

test("the address follows edits without adding history, and is not written during play", async () => {
  const init = () => {
    const write = history.replaceState.bind(history);
    window.writes = 0;
    history.replaceState = (...args) => write(...args, window.writes++);
  };
  const page = await ui.open(`${ui.STUCK}&speed=16`, { init });
  const entries = await page.evaluate(() => history.length);
  // One write has given the entry its id.
  assert.equal(await page.evaluate(() => window.writes--), 1);
  await ui.press(page, "Play");
  await ui.hasStatus(page, /^Stuck/);
  assert.equal(await page.evaluate(() => window.writes), 0);
  await ui.press(page, "Raise φ");
  await ui.hasLink(page, /phi=3/);
  assert.deepEqual(await page.evaluate(() => [window.writes, history.length]), [1, entries]);
});

test("another link in the same tab loads, and a bad one is explained and left alone", async () => {
  const page = await ui.open(ui.STUCK);
  await page.goto(`${ui.site.url}#v=1&alg=alg1&phi=1&robots=0,1&t=9`);
  await ui.hasStatus(page, /^Loops/);
  const bad = "#v=1&alg=alg2&phi=2&robots=0,1,3&crash=r1.4.lo";
  for (const visit of [() => page.goto(ui.site.url + bad), () => page.reload()]) {
    await visit();
    await ui.hasText(page, "[role=alert]", /crash: found r1.4.lo.*cut off/);
    await page.keyboard.press("End");
    await ui.frames(page, 40);
    await ui.hasLink(page, bad);
  }
  await ui.hasStatus(page, /^Gathered/);
});

test("a table that inflates hugely is refused by name", async () => {
  const page = await ui.open(`#robots=0,1&rules=${ui.packed(" ".repeat(50_000_000))}`);
  await ui.hasText(page, "[role=alert]", /limit of 64 KiB/);
});

test("a run at the limits is computed, scrubbed and scrolled", async () => {
  const robots = Array.from({ length: 1999 }, (_, index) => index * 5);
  const page = await ui.open(`#alg=alg2-repaired&robots=${robots},9990&t=99999`);
  await ui.hasStatus(page, /^Gathered on node 4995/);
  assert.ok((await page.locator(".diagram").evaluate((diagram) => diagram.scrollTop)) > 100_000);
  await page.getByRole("slider").fill("3000");
  await ui.hasText(page, ".counter", /^round 3000 of/);
});

test("groups that walk apart are undecided at the round limit", async () => {
  const table = ui.packed("colors: W\nout: ? [?] ? :: ->");
  const page = await ui.open(`#rules=${table}&robots=0,0&left=r1.1&repeat=1-1&t=100000`);
  await ui.hasStatus(page, /^Undecided/);
});

test("the page says that it is loading, and why it could not", async () => {
  const page = await ui.newPage({ expected: /404|WebAssembly/ });
  await page.route("**/page*.wasm", async (route) => {
    await page.getByText("Loading…").waitFor();
    await route.fulfill({ status: 404 });
  });
  await page.goto(ui.site.url, { waitUntil: "commit" });
  await ui.hasText(page, "[role=alert]", /could not run.*the server answered 404/);
});

test("blocked storage, clipboard and history, and a wrong type for wasm, leave it working", async (t) => {
  const careless = await serveSite({ types: { ".wasm": "text/plain" } });
  t.after(careless.close);
  const init = () => {
    const refuse = () => {
      throw new DOMException("refused", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    history.replaceState = refuse;
  };
  const page = await ui.open(careless.url, { init });
  await ui.tab(page, "Edit");
  await ui.editor(page).fill("colors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->");
  await ui.tab(page, "Check");
  await ui.hasText(page, ".badge .headline", /^Proved/);
  await ui.press(page, "Share");
  await page.getByText("did not let the page copy it").waitFor();
  const selected = ({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd);
  assert.match(await page.locator(":focus").evaluate(selected), /^http.*#v=1&rules=.*robots=[\d,]+$/);
});

test("the first frame needs at most 700 KB gzipped, and no worker", async () => {
  const page = await ui.newPage();
  const loaded = [];
  // The proof asks for its worker, and is kept waiting.
  await page.route("**/checker*", () => {});
  page.on("response", (response) => loaded.push(response.url().slice(ui.site.url.length) || "index.html"));
  await page.goto(ui.site.url);
  await ui.line(page);
  const pageFiles = readdirSync(dist).filter((name) => /^(page-|index|icon)/.test(name));
  assert.ok(loaded.length >= 3 && loaded.every((name) => pageFiles.includes(name)), `${loaded}`);
  const bytes = pageFiles.reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0);
  assert.ok(bytes <= 700_000, `${bytes} bytes: load something later, and keep the code plain`);
});
