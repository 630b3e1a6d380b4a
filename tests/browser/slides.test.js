import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

async function openDeck() {
  const page = await ui.newPage({ viewport: { width: 1920, height: 1080 }, init: ui.countPaints });
  await page.goto(`${ui.site.url}deck/`);
  const embeds = await Promise.all((await page.locator("iframe").elementHandles()).map((it) => it.contentFrame()));
  for (const embed of embeds) await embed.waitForSelector("[role=status]", { state: "attached" });
  const slide = async (index) => {
    await page.evaluate((index) => window.Reveal.slide(index), index);
    await page.waitForFunction(() => document.getAnimations().every((it) => !it.effect.target.matches("section")));
  };
  return { page, embeds, slide };
}

const counter = (embed) => embed.locator(".counter").textContent();
const isPlaying = (embed) => embed.evaluate(() => Boolean(document.querySelector("[aria-label=Pause]")));

test("in a scaled slide, clicks land on the right node, the canvas is sharp, and the presenter keeps the keys", async () => {
  const { page, embeds, slide } = await openDeck();
  await slide(1);
  const scale = await page.evaluate(() => window.Reveal.getScale());
  assert.ok(scale > 1.5);
  await page.mouse.click(...(await ui.line(embeds[0])).box(5));
  await ui.eventually(() => embeds[0].locator(".open a").getAttribute("href"), /robots=0,1,3,4,6,5$/);
  const density = await embeds[0].locator(".stage canvas").evaluate((canvas) => canvas.width / canvas.clientWidth);
  assert.ok(Math.abs(density - scale) < 0.01, `${density} for ${scale}`);

  const current = () => page.evaluate(() => window.Reveal.getIndices().h);
  for (const [key, index] of [
    ["PageDown", 2],
    ["ArrowLeft", 1],
  ]) {
    await page.keyboard.press(key);
    await ui.eventually(current, index);
  }
  await embeds[0].locator(".stage canvas").press("PageUp");
  await ui.eventually(current, 0);
});

test("ten embeds are independent, play only on their slide, and leave focus and history alone", async () => {
  const { page, embeds, slide } = await openDeck();
  assert.equal(embeds.length, 10);
  const entries = await page.evaluate(() => history.length);
  assert.equal(await embeds[8].evaluate(() => document.querySelector("canvas").clientWidth), 0);
  await slide(9);
  await ui.eventually(() => counter(embeds[8]), /^round 1 /);
  const isDrawn = (canvas) =>
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  assert.ok(await embeds[8].locator("canvas").evaluate(isDrawn));
  await slide(11);
  await ui.eventually(() => isPlaying(embeds[8]), false);
  await ui.frames(page, 40);
  const paints = () => Promise.all(embeds.map((embed) => embed.evaluate(() => window.paints)));
  const resting = await paints();
  await ui.frames(page, 60);
  assert.deepEqual(await paints(), resting);
  for (const other of embeds.toSpliced(8, 1)) assert.match(await counter(other), /^round 0 /);

  await slide(9);
  await ui.hasStatus(embeds[8], /^Stuck/);
  assert.deepEqual(await page.evaluate(() => [history.length, document.activeElement.tagName]), [entries, "BODY"]);
});

/** A page of another origin that holds the embed below a tall gap, and records its messages. */
async function openHost(options, gap = 0) {
  const source = `${ui.site.url.replace("127.0.0.1", "localhost")}${ui.STUCK}&embed=1${options}`;
  ui.site.pages["host.html"] = `<!doctype html><link rel="icon" href="icon.svg"><body style="height:5000px">
    <script>window.heard = []; onmessage = (event) => heard.push(event.data)</script>
    <div style="height:${gap}px"></div><iframe width="480" height="200" src="${source}"></iframe>`;
  const page = await ui.newPage();
  await page.goto(`${ui.site.url}host.html`);
  const embed = await (await page.locator("iframe").elementHandle()).contentFrame();
  await embed.getByRole("status").waitFor();
  return { page, embed };
}

test("outside a deck, autoplay goes by visibility, loops, and leaves the wheel to the page", async () => {
  const { page, embed } = await openHost("&autoplay=1&loop=1&speed=8&diagram=1", 2000);
  await ui.frames(page, 30);
  assert.deepEqual([await counter(embed), await page.evaluate(() => scrollY)], ["round 0 of 5", 0]);
  await page.evaluate(() => scrollTo(0, 1800));
  await page.waitForFunction(() => window.heard.filter((message) => message.suig === "outcome").length >= 2);
  await page.mouse.move(100, 260);
  await page.mouse.wheel(0, -1800);
  await ui.eventually(() => page.evaluate(() => scrollY), 0);
  await ui.eventually(() => isPlaying(embed), false);
  const fits = () => [document.body.scrollWidth <= innerWidth, document.body.scrollHeight <= innerHeight];
  assert.deepEqual(await embed.evaluate(fits), [true, true]);
});

test("the parent's messages are obeyed and answered, and nobody else's are", async () => {
  const { page, embed } = await openHost("&speed=16");
  const post = (message) => page.evaluate((message) => frames[0].postMessage(message, "*"), message);
  const answer = async (message, expected) => {
    await post(message);
    await ui.eventually(() => page.evaluate(() => window.heard.at(-1)), expected);
  };
  await ui.eventually(
    () => page.evaluate(() => window.heard),
    [{ suig: "ready" }, { suig: "round", round: 0, last: 5 }],
  );
  await answer({ suig: "seek", round: 3 }, { suig: "round", round: 3, last: 5 });
  await answer({ suig: "step", by: -1 }, { suig: "round", round: 2, last: 5 });
  await embed.evaluate(() => postMessage({ suig: "seek", round: 0 }, "*"));
  await post(null);
  await answer({ suig: "step" }, { suig: "round", round: 3, last: 5 });
  await answer(
    { suig: "seek", round: "2" },
    { suig: "error", message: "`round` must be a whole number from 0 to 100000" },
  );
  await answer(
    { suig: "load", link: "#robots=0,x" },
    { suig: "error", message: "`robots`: found `x`, expected a whole number" },
  );
  await answer({ suig: "load", link: "#alg=alg1&robots=0,2" }, { suig: "round", round: 0, last: 1 });
  await answer(
    { suig: "play" },
    { suig: "outcome", outcome: "gathered", round: 1, verdict: "Gathered on node 1 after round 1." },
  );
  await post({ suig: "load", link: "#alg=alg1&robots=0,1&crash=r1.900.look" });
  await post({ suig: "play" });
  await ui.eventually(() => isPlaying(embed), true);
  await post({ suig: "pause" });
  await ui.eventually(() => isPlaying(embed), false);
});

test("the Embed dialog's options reach its preview and its snippet, and add no history", async () => {
  const page = await ui.open(ui.STUCK);
  const entries = await page.evaluate(() => history.length);
  await ui.share(page, "Embed");
  await page.getByLabel("Show the diagram").check();
  await page.getByRole("combobox", { name: "Theme" }).selectOption("transparent");
  await page.getByRole("spinbutton", { name: "Start at round" }).fill("5");
  await page.keyboard.press("Enter");
  const preview = page.frameLocator(".preview iframe");
  await ui.hasStatus(preview, /^Stuck/);
  await preview.locator(".diagram").waitFor();
  assert.equal(
    await preview.locator("html").evaluate((it) => getComputedStyle(it).backgroundColor),
    "rgba(0, 0, 0, 0)",
  );
  assert.match(
    await page.getByLabel("Snippet").inputValue(),
    /^<iframe src=".*t=5&amp;embed=1&amp;diagram=1&amp;theme=transparent"/,
  );
  assert.equal(await page.evaluate(() => history.length), entries);
});
