// Measures how long a first visit takes, on a throttled connection to a host that compresses, and from a disk.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { launchChromium } from "../browser/support/chromium.js";
import { dist, serveSite } from "../browser/support/site.js";

const BYTES_PER_SECOND = 9e6 / 8;
const LATENCY_MILLISECONDS = 60;
const VISITS = 11;

/** Resolves `window.timings` with the times of the line's first frame and of the badge's verdict. */
function instrument() {
  const firstFrame = new Promise((resolve) => {
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...args) {
      if (this.canvas.closest(".stage")) resolve(performance.now());
      clearRect.apply(this, args);
    };
  });
  const badge = new Promise((resolve) => {
    const observer = new MutationObserver(() => document.querySelector(".badge .fine") && resolve(performance.now()));
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
  window.timings = Promise.all([firstFrame, badge]);
}

/** Each visit has a new browser, so that nothing is cached or compiled. */
async function visit(url) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
  const network = await page.context().newCDPSession(page);
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: LATENCY_MILLISECONDS,
    downloadThroughput: BYTES_PER_SECOND,
    uploadThroughput: BYTES_PER_SECOND,
  });
  await page.addInitScript(instrument);
  // A browser is still busy starting just after its launch.
  await page.waitForTimeout(1000);
  await page.goto(url);
  const [firstFrame, badge] = await page.evaluate(() => window.timings);
  await browser.close();
  return { firstFrame, badge, ratio: badge / firstFrame };
}

const kilobytes = (pattern) => {
  const files = readdirSync(dist).filter((name) => pattern.test(name));
  return (files.reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0) / 1000).toFixed(0);
};

const site = await serveSite({ gzip: true });
// The first visit only lets the host compress its files.
await visit(site.url);
const visits = [];
for (let count = 0; count < VISITS; count++) visits.push(await visit(site.url));
site.close();

const sorted = (key, among = visits) => among.map((it) => it[key]).toSorted((a, b) => a - b);
const median = (key, among) => sorted(key, among)[VISITS >> 1];
console.log(`The first frame: ${Math.round(median("firstFrame"))} ms, ${kilobytes(/^(page-|index|icon)/)} KB gzipped.`);
console.log(`The badge: ${Math.round(median("badge"))} ms, ${kilobytes(/^checker/)} KB more.`);
const [typical, worst] = [median("ratio"), sorted("ratio").at(-1)].map((ratio) => ratio.toFixed(2));
console.log(`The badge takes ${typical} times as long as the first frame, and ${worst} at the most (target: 1.5).\n`);

const packed = readFileSync(join(dist, "offline.html"), "utf8");
const unpack = (_, data) => `;base64,${gunzipSync(Buffer.from(data, "base64")).toString("base64")}`;
const folder = mkdtempSync(join(tmpdir(), "suig-"));
const copies = Object.entries({ packed, unpacked: packed.replace(/;encoding=gzip;base64,([^"]*)/g, unpack) }).map(
  ([name, page]) => ({ name, page, file: join(folder, `${name}.html`), visits: [] }),
);
for (const { file, page } of copies) writeFileSync(file, page);
for (let count = 0; count < VISITS; count++) {
  for (const copy of copies) copy.visits.push(await visit(pathToFileURL(copy.file).href));
}
rmSync(folder, { recursive: true });
for (const { name, page, visits } of copies) {
  const [frame, badge] = ["firstFrame", "badge"].map((key) => Math.round(median(key, visits)));
  console.log(
    `The offline file, ${name}: ${(page.length / 1e6).toFixed(1)} MB, first frame ${frame} ms, badge ${badge} ms.`,
  );
}
