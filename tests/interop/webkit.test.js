import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { STUCK } from "../browser/support/links.js";
import { serveSite } from "../browser/support/site.js";
import { pointOnLine } from "./support/line.js";
import { screenshotPath } from "./support/screenshots.js";
import { launchWebKit } from "./support/webkit.js";

const LAPTOP = [1366, 650];
const webkit = await launchWebKit();
const site = await serveSite();
after(() => webkit.close().finally(site.close));

async function screenshot(name) {
  await webkit.run(async () => {
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
  });
  writeFileSync(screenshotPath(`webkit-${name}.png`), await webkit.screenshot());
}

const waitForText = (selector, text) =>
  webkit.waitFor((selector, text) => document.querySelector(selector)?.textContent.startsWith(text), selector, text);

async function press(name, selector = "button") {
  const middle = (name, selector) => {
    const isNamed = (it) => !name || [it.textContent, it.getAttribute("aria-label")].includes(name);
    const element = [...document.querySelectorAll(selector)].find(isNamed);
    element?.scrollIntoView({ block: "nearest" });
    const box = element?.getBoundingClientRect();
    return box?.width && [box.x + box.width / 2, box.y + box.height / 2];
  };
  await webkit.click(await webkit.waitFor(middle, name, selector));
}

async function clickLine(node, row) {
  await webkit.click(await webkit.waitFor(pointOnLine, node, row));
}

test("the main flow works in WebKit, which fetches the page's wasm once", async () => {
  await webkit.open(`${site.url}#v=1&alg=alg2&phi=2&robots=0,1,3`, LAPTOP);
  for (const node of [4, 5]) await clickLine(node, 0);
  await webkit.type("...");
  await clickLine(1, 1);
  await press("Crash");
  await press("Play");
  await waitForText("[role=status]", "Stuck after round 5");
  await press("Why?");
  await waitForText(".summary", "No rule is enabled");
  await screenshot("why");
  await press("Share");
  await webkit.waitFor(() => document.querySelector(".qr img")?.complete);
  assert.equal(await webkit.run(() => document.querySelector("dialog textarea").value), site.url + STUCK);
  await screenshot("share");
  assert.equal(site.requests.filter((url) => /page-.*\.wasm/.test(url)).length, 1);
});

test("proofs, checks and the editor work in WebKit", async () => {
  await webkit.open(`${site.url}${STUCK.replace("alg2", "alg2-repaired")}&theme=dark`, LAPTOP);
  await press("Check");
  await waitForText(".headline", "Proved for every length");
  await screenshot("proof");
  await press("Count the starts up to a span", "summary");
  await press("Check", ".panel button");
  await waitForText(".answer .headline", "Holds");
  await press("Edit");
  await press("", ".cm-line");
  await webkit.type("\uE010\uE007oops");
  await waitForText(".report .warning", "In line 2");
  await screenshot("editor");
});

test("WebKit exports a PNG with the robots' colours", async () => {
  await webkit.open(`${site.url}${STUCK}&t=5`, LAPTOP);
  await webkit.run(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.saved = this.href;
    };
  });
  await press("Share");
  await press("Figure");
  await press("PNG");
  await press("Save the PNG");
  const hasRedAndBlue = await webkit.run(async () => {
    const image = await createImageBitmap(await (await fetch(window.saved)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.includes(0xff2b36d9) && pixels.includes(0xffc24f1e);
  });
  assert.equal(hasRedAndBlue, true);
  await screenshot("export");
});

test("an embed plays to its verdict in WebKit", async () => {
  const source = `./${STUCK}&embed=1&autoplay=1&speed=4`;
  site.pages["slide.html"] =
    `<body style="margin:0"><iframe src="${source}" width="960" height="540" style="border:0">`;
  await webkit.open(`${site.url}slide.html`, [1000, 560]);
  await webkit.enterFrame(0);
  await waitForText(".embed [role=status]", "Stuck after round 5");
  await screenshot("embed");
});
