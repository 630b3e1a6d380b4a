// The recipes of docs/slides.md, each built with its tool and then played.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import * as ui from "../browser/support/playground.js";
import { dist, root } from "../browser/support/site.js";
import { screenshotPath } from "./support/screenshots.js";

// Slidev looks for its packages above the deck.
const folder = mkdtempSync(join(root, "tests/interop/.decks-"));
after(() => rmSync(folder, { recursive: true }));

const SCREEN = { viewport: { width: 1280, height: 720 } };
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, input: "", stdio: "pipe" });

function place(name, source) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  copyFileSync(source, join(folder, name));
}

/** The Embed dialog's snippet with these boxes checked, for the offline file beside the slides. */
async function snippet(...boxes) {
  const page = await ui.open(pathToFileURL(join(dist, "offline.html")) + ui.STUCK);
  await ui.share(page, "Embed");
  for (const box of boxes) await page.getByLabel(box).check();
  return page.getByLabel("Snippet").inputValue();
}

async function playsOnItsSlide(page, name) {
  const embed = page.frameLocator("iframe[title^=SUIG]").first();
  await ui.frames(page, 60);
  await page.keyboard.press("PageDown");
  await ui.hasText(embed, ".counter", "round 1 of 5");
  await ui.hasStatus(embed, /^Stuck/);
  await page.screenshot({ path: screenshotPath(`${name}.png`) });
}

test("Marp", async () => {
  place("offline.html", join(dist, "offline.html"));
  writeFileSync(join(folder, "marp.md"), `# Before\n\n---\n\n## Stuck\n\n${await snippet("Autoplay")}\n`);
  run("marp", "--html", "marp.md");
  const page = await ui.newPage(SCREEN);
  await page.goto(pathToFileURL(join(folder, "marp.html")).href);
  await playsOnItsSlide(page, "marp");
});

test("Slidev", async () => {
  place("public/offline.html", join(dist, "offline.html"));
  const head = "---\nrouterMode: hash\nfavicon: data:,\nwakeLock: false\nfonts:\n  provider: none\n---";
  writeFileSync(join(folder, "slides.md"), `${head}\n\n# Before\n\n---\n\n## Stuck\n\n${await snippet("Autoplay")}\n`);
  run("slidev", "build", "--base", "./", "--out", "built");
  for (const name of readdirSync(join(folder, "built"), { recursive: true })) {
    const path = join(folder, "built", name);
    if (statSync(path).isFile()) ui.site.pages[`slidev/${name}`] = readFileSync(path);
  }
  const page = await ui.newPage(SCREEN);
  await page.goto(`${ui.site.url}slidev/`);
  await page.getByRole("heading", { name: "Before" }).waitFor();
  await playsOnItsSlide(page, "slidev");
});

test("pandoc's reveal.js output with its resources embedded, stepped by a clicker", async () => {
  place("offline.html", join(dist, "offline.html"));
  place("suig-reveal.js", join(dist, "deck/suig-reveal.js"));
  const embed = await snippet("Step with the clicker", "Show the rules");
  writeFileSync(join(folder, "pandoc.md"), `## Before\n\n## Stuck\n\n${embed}\n\n## After\n`);
  const after = `<script src="suig-reveal.js"></script>\n<script>addEventListener("load", () => Reveal.registerPlugin(RevealSuig()))</script>`;
  writeFileSync(join(folder, "plug-in.html"), after);
  const embedding = String(run("pandoc", "--help")).includes("--embed-resources")
    ? "--embed-resources"
    : "--self-contained";
  const reveal = `revealjs-url=${join(root, "tests/interop/node_modules/reveal.js")}`;
  run(
    "pandoc",
    "-s",
    "-t",
    "revealjs",
    embedding,
    "-V",
    reveal,
    "-V",
    "theme=serif",
    "-M",
    "pagetitle=Talk",
    "-A",
    "plug-in.html",
    "pandoc.md",
    "-o",
    "pandoc.html",
  );
  const page = await ui.newPage(SCREEN);
  await page.goto(pathToFileURL(join(folder, "pandoc.html")).href);
  await page.evaluate(() => addEventListener("message", ({ data }) => Object.assign(window, { [data.suig]: true })));
  await page.waitForFunction(() => window.Reveal.isReady());
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => window.entered);
  for (const round of [1, 2, 3]) {
    await page.keyboard.press("PageDown");
    await ui.hasText(page.frameLocator("iframe"), ".counter", `round ${round} of 5`);
  }
  await ui.frames(page, 60);
  await page.screenshot({ path: screenshotPath("pandoc.png") });
});

test("printed by reveal.js, each embed of the deck shows its diagram and its verdict", async () => {
  const page = await ui.newPage(SCREEN);
  await page.goto(`${ui.site.url}deck/?print-pdf`);
  await page.locator(".pdf-page").first().waitFor();
  for (const frame of page.frames().slice(1)) await frame.waitForSelector(".printed svg", { state: "attached" });
  await page.pdf({ path: join(folder, "deck.pdf"), preferCSSPageSize: true });
  const pages = String(run("pdftotext", "deck.pdf", "-"))
    .split("\f")
    .slice(1, 11);
  for (const text of pages) {
    assert.match(text, /rules fired.*(Gathered|Stuck|Loops)/s);
    assert.doesNotMatch(text, /round 0 of/);
  }
  run("pdftoppm", "-png", "-r", "50", "deck.pdf", screenshotPath("printed"));
});
