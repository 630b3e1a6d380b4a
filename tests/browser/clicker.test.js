import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const SHORT = "#v=1&alg=alg1&phi=2&robots=0,2,4&embed=1";
const elsewhere = ui.site.url.replace("127.0.0.1", "localhost");

async function openDeck(slides, options = "") {
  ui.site.pages["notes.js"] = readFileSync(join(root, "www/node_modules/reveal.js/dist/plugin/notes.js"));
  const section = (slide) => (slide.startsWith("<section") ? slide : `<section>${slide}</section>`);
  ui.site.pages["talk.html"] =
    `<!doctype html><link rel="icon" href="icon.svg"><link rel="stylesheet" href="deck/reveal.css">
    <div class="reveal"><div class="slides">${slides.map(section).join("")}</div></div>
    <script src="deck/reveal.js"></script><script src="deck/suig-reveal.js"></script><script src="notes.js"></script>
    <script>
      addEventListener("message", ({ data }) => { window.entered ||= data.suig === "entered" });
      Reveal.initialize({ plugins: [RevealSuig, RevealNotes], transition: "none", ${options} });
    </script>`;
  const page = await ui.newPage({ expected: /404/ });
  await page.goto(`${ui.site.url}talk.html`);
  await page.waitForFunction(() => window.Reveal.isReady());
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  const counter = page.frameLocator("iframe").locator(".counter");
  /** Presses `key`, and waits for this slide and round. */
  const click = async (key, index, round) => {
    await page.keyboard.press(key);
    await ui.eventually(slide, index);
    if (round === undefined) return;
    await page.waitForFunction(() => window.entered);
    await ui.eventually(() => counter.textContent(), `round ${round} of 2`);
  };
  return { page, click, counter };
}

for (const [where, attribute] of [
  ["of the deck's origin", `src="./${SHORT}&step=1"`],
  ["of another origin, loaded late", `data-src="${elsewhere}${SHORT}&step=1"`],
]) {
  test(`a clicker steps an embed ${where}, with no click first, and changes the slide only past its ends`, async () => {
    const { page, click } = await openDeck([
      "Before",
      `<iframe ${attribute} width="900" height="400"></iframe>`,
      "After",
    ]);
    for (const step of [
      ["PageDown", 1, 0],
      ["PageDown", 1, 1],
      ["ArrowRight", 1, 2],
      ["PageDown", 2],
    ])
      await click(...step);
    await page.evaluate(() => Object.assign(window, { entered: false }));
    for (const step of [
      ["PageUp", 1, 2],
      ["ArrowLeft", 1, 1],
      ["PageUp", 1, 0],
      ["PageUp", 0],
    ])
      await click(...step);
    assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  });
}

test("an embed that is a fragment plays when it appears, and not before", async () => {
  const { page, click, counter } = await openDeck([
    "Before",
    `<iframe class="fragment" src="./${SHORT}&autoplay=1&speed=8"></iframe>`,
  ]);
  await click("PageDown", 1, 0);
  await ui.frames(page, 40);
  assert.equal(await counter.textContent(), "round 0 of 2");
  await click("PageDown", 1, 2);
});

test("an embed that does not load leaves the keys to the deck", async () => {
  const { click } = await openDeck([`<iframe src="missing/${SHORT}&step=1"></iframe>`, "After"]);
  await click("PageDown", 1);
});

const STEPPING = `<iframe src="./${SHORT}&step=1" width="900" height="400"></iframe>`;

test("a clicker in the speaker view or in the main window steps both", async () => {
  const { page, counter } = await openDeck(["Before", STEPPING, "After"]);
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const preview = speaker.frameLocator("#current-slide iframe");
  await preview.locator(".reveal.ready").waitFor();
  const previewCounter = preview.frameLocator("iframe").locator(".counter");
  for (const [window, key, slide, round] of [
    [speaker, "PageDown", 1, 0],
    [speaker, "PageDown", 1, 1],
    [page, "PageDown", 1, 2],
    [speaker, "PageDown", 2],
    [speaker, "PageUp", 1, 2],
    [speaker, "ArrowLeft", 1, 1],
  ]) {
    await window.keyboard.press(key);
    for (const deck of [page, preview]) {
      await ui.eventually(() => deck.locator("body").evaluate(() => globalThis.Reveal.getIndices().h), slide);
    }
    if (round === undefined) continue;
    await page.waitForFunction(() => globalThis.entered);
    for (const shown of [counter, previewCounter])
      await ui.eventually(() => shown.textContent(), `round ${round} of 2`);
  }
});

for (const condition of ['"focused"', "() => window.isOurs === true"]) {
  test(`a deck with the keyboardCondition ${condition} takes keys only while that holds`, async () => {
    const { page, click, counter } = await openDeck([STEPPING], `embedded: true, keyboardCondition: ${condition}`);
    await page.waitForFunction(() => window.entered);
    await page.addStyleTag({ content: ".reveal { height: 500px } body { height: 5000px }" });
    await page.keyboard.press("PageDown");
    await page.waitForFunction(() => scrollY > 0);
    assert.equal(await counter.textContent(), "round 0 of 2");
    await page.locator(".reveal").dispatchEvent("pointerdown");
    await page.evaluate(() => Object.assign(window, { isOurs: true }));
    await click("PageDown", 0, 1);
  });
}

test("going back to an uncounted slide lands on its last round", async () => {
  const { click } = await openDeck(["Before", `<section data-visibility="uncounted">${STEPPING}</section>`, "After"]);
  for (const round of [0, 1, 2]) await click("PageDown", 1, round);
  await click("PageDown", 2);
  await click("PageUp", 1, 2);
  await click("PageUp", 1, 1);
});
