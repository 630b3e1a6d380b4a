import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { MARKUP } from "./support/links.js";
import * as ui from "./support/playground.js";

const base64 = (text) => Buffer.from(text).toString("base64url");
const SLIDE = { viewport: { width: 960, height: 540 } };
const hasRound = (page, round) => ui.hasText(page, ".counter", RegExp(`^round ${round} of`));

test("a title and a note are edited in place, and stay text in the link, the tab, an embed and the exports", async () => {
  const page = await ui.open(ui.STUCK, ui.LAPTOP);
  await page.locator(".scenario-heading h2").click();
  await page.keyboard.type("Why φ?");
  await page.getByRole("textbox", { name: "Note" }).fill("x".repeat(401));
  await ui.hasText(page, ".title-form .warning", /401 characters.*at most 400/);
  await page.getByRole("textbox", { name: "Note" }).fill(MARKUP);
  await page.keyboard.press("Enter");
  await ui.hasLink(page, ui.STUCK.replace("&phi", `&title=${base64("Why φ?")}&note=${base64(MARKUP)}&phi`));
  await ui.hasText(page, ".words :is(h2, p)", `Why φ?\n${MARKUP}`);
  assert.equal(await page.title(), "Why φ? · SUIG Playground");

  await ui.share(page, "Figure");
  await ui.chooseFigure(page, "A strip of rounds", "SVG");
  await page.getByLabel("Rounds of the strip").fill("0, 4-5");
  await ui.eventually(() => page.getByLabel("Text", { exact: true }).inputValue(), />round 0<.*>round 4</s);
  const svg = (await ui.download(page, () => ui.press(page, "Save the SVG"))).bytes.toString();
  const words = (svg) =>
    [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")]
      .map((it) => it.textContent)
      .join(" ");
  const shown = await page.evaluate(words, svg);
  assert.ok(
    ["round 0 round 4 round 5", "Why φ?", MARKUP].every((part) => shown.includes(part)),
    shown,
  );
  await page.getByLabel("Rounds of the strip").fill("9");
  await ui.hasText(page, "dialog .state", "Not done: found 9, expected a round from 0 to 5.");

  const embed = await ui.open(`${page.url()}&embed=1&name=1&fired=1&t=3`, SLIDE);
  await ui.hasText(embed, "header > *", `Why φ?\nAlgorithm 2, as printed · φ = 2\n${MARKUP}`);
  await ui.hasText(embed, ".fired :is(b, p)", /^R3a\nA Blue border steps inward.*\nR3b\nA Blue border captures/);
  assert.equal(await embed.locator("#app :is(img, script)").count(), 0);
});

test("two tables play on one timeline, with both verdicts and the first difference", async () => {
  const page = await ui.open(`${ui.STUCK}&speed=8`, { ...ui.LAPTOP, init: ui.recordTexts });
  await ui.choose(page, "Compare with", "Algorithm 2, repaired");
  await ui.hasLink(page, /&vs=alg2-repaired/);
  await ui.hasText(page, ".differences", "R4c, R5a, R5b and R5c differ.");
  await ui.hasText(page, ".list > .rules .label", "R4c\nR5a\nR5b\nR5c");
  assert.ok((await page.locator(".diagram").boundingBox()).height > 150);
  await ui.press(page, "Play");
  const embed = await ui.open(`${page.url()}&embed=1&t=8`, { ...SLIDE, init: ui.recordTexts });
  for (const shown of [page, embed]) {
    await hasRound(shown, 8);
    await ui.hasText(
      shown,
      ".run-label span",
      /^Stuck after round 5.*\nGathered on node 1 after round 8.\ndiffers from round 6$/,
    );
    assert.equal(await shown.locator(".difference-mark").getAttribute("style"), "--at:750");
    const lights = (canvases) =>
      canvases.map(({ texts = [] }) =>
        texts
          .map((it) => it.text)
          .filter((it) => /^[WRB]$/.test(it))
          .sort()
          .join(""),
      );
    await ui.eventually(() => shown.locator(".stage canvas").evaluateAll(lights), ["BBR", "BB"]);
  }
});

test("P presents the lesson on the full screen, and Esc brings the changed scenario back", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,1,3,4,6", ui.LAPTOP);
  await page.mouse.click(...(await ui.line(page)).box(2));
  await page.keyboard.press("p");
  await page.waitForFunction(() => document.fullscreenElement);
  await ui.hasText(page, ".fired b", "R1");
  for (const key of ["PageDown", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await ui.hasStatus(page, /^Gathered/);
  await page.keyboard.press("ArrowRight");
  await ui.hasText(page, "header h2", "A border crashes");
  await page.keyboard.press("PageUp");
  await ui.hasText(page, ".counter", "round 3 of 3");
  await page.keyboard.press("PageDown");
  await page.evaluate(() => document.exitFullscreen());
  await ui.hasStart(page, "0, 1, 3, 4, 6, 2");
});

test("Share and Embed say that others cannot open this address, and remember a public one", async () => {
  const page = await ui.open(ui.STUCK, ui.LAPTOP);
  await ui.share(page, "Embed");
  await ui.hasText(page, ".share-address .warning", /^Others cannot open this address/);
  for (const [typed, warning] of [
    ["localhost:1", /also leads only to this computer/],
    ["example.org/suig/", ""],
  ]) {
    await page.getByLabel("Public address").fill(typed);
    await page.keyboard.press("Enter");
    await ui.hasText(page, ".share-address .warning", warning);
  }
  assert.match(await page.getByLabel("Snippet").inputValue(), /^<iframe src="https:\/\/example.org\/suig\/#v=1/);
  assert.equal(await page.evaluate(() => localStorage["suig-playground.address.v1"]), "https://example.org/suig/");

  await page.reload();
  await ui.press(page, "Share");
  assert.match((await ui.download(page, () => ui.press(page, "Save as SVG"))).bytes.toString(), /^<svg/);
  await ui.press(page, "Fill the screen");
  assert.equal((await page.getByAltText("QR code").boundingBox()).height, 650);
  const { data, width, height } = await ui.pixelsOf(page, await page.screenshot());
  assert.equal(jsQR(data, width, height).data, `https://example.org/suig/${ui.STUCK}`);
});

test("the transparent snippet is transparent on a dark page", async () => {
  const page = await ui.open(ui.STUCK);
  await ui.share(page, "Embed");
  await page.getByRole("combobox", { name: "Theme" }).selectOption("transparent");
  ui.site.pages["dark.html"] =
    `<!doctype html><link rel="icon" href="icon.svg"><meta name="color-scheme" content="dark">
    <body style="margin: 0; background: #123; color-scheme: dark">${await page.getByLabel("Snippet").inputValue()}`;
  await page.goto(`${ui.site.url}dark.html`);
  await page.frameLocator("iframe").getByRole("status").waitFor();
  const { data } = await ui.pixelsOf(page, await page.screenshot({ clip: { x: 5, y: 5, width: 1, height: 1 } }));
  assert.deepEqual([...data], [0x11, 0x22, 0x33, 0xff]);
});
