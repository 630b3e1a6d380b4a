// Measures the release build in Chromium. `cargo xtask bench` passes the native check's seconds.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { launchChromium } from "../browser/support/chromium.js";
import { serveSite } from "../browser/support/site.js";

const nativeSeconds = Number(process.argv[2]);
const site = await serveSite();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Records the time spent in each animation frame, and the page's WebAssembly memory. */
function instrument() {
  const request = window.requestAnimationFrame.bind(window);
  window.nextFrame = () => new Promise(request);
  window.painted = [];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      window.painted.push({ time, cost: performance.now() - start });
    });
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiate(...args);
    window.memory = result.instance.exports.memory;
    return result;
  };
  window.until = async (isDone) => {
    while (!isDone()) await new Promise((resolve) => setTimeout(resolve));
  };
  window.isComputed = () => /^(?!Computing)./.test(document.querySelector("[role=status]")?.textContent ?? "");
  /** The main thread's time from an input to its picture, without the wait for the screen. */
  window.costOf = async (input, isShown) => {
    await window.nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    window.painted.length = 0;
    const start = performance.now();
    input();
    for (let microtask = 0; microtask < 20; microtask++) await null;
    await window.until(isShown);
    document.body.offsetHeight;
    const updated = performance.now() - start;
    await window.nextFrame();
    return updated + (window.painted.at(-1)?.cost ?? 0);
  };
}

async function withPage(link, measure) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(instrument);
  await page.goto(site.url + link);
  await page.waitForFunction(() => window.isComputed(), null, { timeout: 300_000 });
  const result = await measure(page, browser);
  await browser.close();
  return result;
}

/** From the click until the table is in the editor with its badge. */
async function timeSearch(page) {
  await page.getByRole("tab", { name: "Find" }).click();
  await page.getByRole("button", { name: "Search" }).waitFor();
  return page.evaluate(async () => {
    const start = performance.now();
    document.querySelector(".find-form button").click();
    await window.until(() => document.querySelector(".cm-line") && document.querySelector(".editor .badge .fine"));
    return (performance.now() - start) / 1000;
  });
}

/** From switching a rule to the new case diagram, once its worker has loaded; and from Mend to the proof. */
async function timeCasesAndMend(page) {
  await page.locator(".case-drawing .part").first().waitFor();
  const edits = await page.evaluate(async () => {
    const summary = () => document.querySelector(".cases-bar p")?.textContent ?? "";
    const times = [];
    for (let edit = 0; edit < 10; edit++) {
      const [before, start] = [summary(), performance.now()];
      // The page keeps its answers, so each table must be a new one. A Gray code switches one rule at a time.
      const rule = 9 + Math.log2((edit + 1) & -(edit + 1));
      document.querySelectorAll(".rules input[type=checkbox]")[rule % 12].click();
      await window.until(() => summary() !== before);
      await window.until(() => /cases/.test(summary()));
      times.push(performance.now() - start);
    }
    for (const off of document.querySelectorAll(".rules input[type=checkbox]:not(:checked)")) off.click();
    return times;
  });
  const mend = await page.getByRole("button", { name: "Mend this table" }).evaluate(async (button) => {
    const start = performance.now();
    button.click();
    await window.until(() => document.querySelector(".badge .fine"));
    return performance.now() - start;
  });
  return { cases: median(edits), mend };
}

async function timeCheck(page, span) {
  await page.getByRole("tab", { name: "Check" }).click();
  await page.getByText("Count the starts").click();
  await page.getByLabel("Largest span M").fill(String(span));
  await page.keyboard.press("Tab");
  return page.evaluate(async () => {
    const start = performance.now();
    document.querySelector(".up-to-span button").click();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => document.querySelector(".answer .headline") && resolve());
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    if (!document.querySelector(".answer .headline.fine")) throw new Error("the check did not hold");
    return (performance.now() - start) / 1000;
  });
}

/** From a key in the editor to the new badge. */
async function timeProofs(page) {
  await page.getByRole("tab", { name: "Edit" }).click();
  await page.locator(".badge .fine").waitFor();
  await page.getByRole("textbox", { name: "Rule table" }).press("Control+End");
  await page.evaluate(() => {
    window.timeUntil = (event, isShown) =>
      new Promise((resolve) => {
        const begin = ({ timeStamp }) => {
          const observer = new MutationObserver(() => isShown() && resolve(performance.now() - timeStamp));
          observer.observe(document.body, { subtree: true, childList: true, attributes: true });
        };
        addEventListener(event, begin, { once: true, capture: true });
      });
  });
  const badges = [];
  for (let key = 0; key < 15; key++) {
    await page.evaluate(() => {
      let hasGone = false;
      window.timing = window.timeUntil("keydown", () => {
        const isProved = Boolean(document.querySelector(".badge .fine"));
        hasGone ||= !isProved;
        return hasGone && isProved;
      });
    });
    await page.keyboard.press("#");
    badges.push(await page.evaluate(() => window.timing));
    await page.waitForTimeout(150);
  }
  return badges;
}

async function measureRun(page, browser) {
  const measured = await page.evaluate(async () => {
    const [edits, seeks, tasks] = [[], [], [0]];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((it) => it.duration))).observe({
      type: "longtask",
    });
    const text = (selector) => document.querySelector(selector).textContent;
    const slider = () => document.querySelector("[type=range]");
    const isLong = Number(slider().max) > 50_000;
    for (let edit = 0; edit < (isLong ? 1 : 15); edit++) {
      const change = () => document.querySelector(`[aria-label="${edit % 2 ? "Lower" : "Raise"} φ"]`).click();
      edits.push(await window.costOf(change, window.isComputed));
    }
    // Yew may render the slider later than the status.
    await window.until(() => Number(slider().max) > 0);
    const rounds = Number(slider().max);
    for (let seek = 1; seek <= 30; seek++) {
      const round = (seek * 7919) % rounds;
      const scrub = () => {
        slider().value = round;
        slider().dispatchEvent(new Event("input", { bubbles: true }));
      };
      seeks.push(await window.costOf(scrub, () => text(".counter").startsWith(`round ${round} `)));
    }
    document.querySelector("[aria-label='Go to the start']").click();
    await window.nextFrame();
    document.querySelector("[aria-label=Play]").click();
    window.painted.length = 0;
    await new Promise((resolve) => setTimeout(resolve, 4000));
    const played = window.painted.slice();
    document.querySelector("[aria-label=Pause]").click();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    window.painted.length = 0;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const rate = (1000 * (played.length - 1)) / (played.at(-1).time - played[0].time);
    const bytes = window.memory.buffer.byteLength + performance.memory.usedJSHeapSize;
    return { rounds, edits, seeks, rate, bytes, paused: window.painted.length, longest: Math.max(...tasks) };
  });
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const privateKibibytes = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]);
  const tabBytes = 1024 * Math.max(...processInfo.filter((it) => it.type === "renderer").map(privateKibibytes));
  return { ...measured, tabBytes };
}

const seconds = async (link, span) => {
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await withPage(link, (page) => timeCheck(page, span)));
  return median(runs);
};
const worker = await seconds("#alg=alg2-repaired&phi=3&robots=0,1,3", 20);
console.log(`The worker: ${worker.toFixed(2)} s, ${(worker / nativeSeconds).toFixed(1)} times native (target: 2.5).`);
console.log(`The page's default check: ${(await seconds("", 12)).toFixed(2)} s (target: 1).\n`);

const { cases, mend } = await withPage("#v=1&alg=alg2&phi=2&robots=0,1,3&cases=3", timeCasesAndMend);
console.log(
  `The cases follow an edit in ${cases.toFixed(0)} ms (target: 500). Mend takes ${mend.toFixed(0)} ms (target: 5000).`,
);
for (const phi of [2, 64]) {
  const badges = await withPage(`#alg=alg2-repaired&phi=${phi}&robots=0,1,3`, timeProofs);
  const [typical, slowest] = [median(badges), Math.max(...badges)].map(Math.round);
  console.log(`The badge at φ = ${phi}: ${typical} ms after a key, and ${slowest} at the most (target: 100).`);
}
for (const [name, crashes] of [
  ["wake-up", "node"],
  ["paint", "node"],
  ["waves-meet", "none"],
  ["leader", "none"],
]) {
  const table = deflateRawSync(readFileSync(new URL(`../inputs/waves/${name}.rules`, import.meta.url)));
  const badges = await withPage(
    `#rules=${table.toString("base64url")}&phi=2&robots=0,1,2&crashes=${crashes}`,
    timeProofs,
  );
  console.log(`The badge for ${name}: ${median(badges).toFixed(0)} ms after a key (target: 1000).`);
}
console.log();

const searches = [];
for (let run = 0; run < 3; run++) searches.push(await withPage("", timeSearch));
console.log(`Two colours at φ = 2, found, shortened and proved: ${median(searches).toFixed(2)} s (target: 2).\n`);

// Robots five nodes apart, with two on the first node so that O is odd, and one crash.
const spread = (count) =>
  Array.from({ length: count }, (_, index) => (index === count - 1 ? 5 * count - 1 : Math.max(0, 5 * index - 5)));
const restless = deflateRawSync("colors: W R\nw: ?^phi [W] ?^phi :: R, ->\nr: ?^phi [R] ?^phi :: W, ->").toString(
  "base64url",
);
row(
  "robots",
  "M",
  "rounds",
  "edit ms",
  "longest task ms",
  "slowest seek ms",
  "frames/s",
  "frames paused",
  "heaps MB",
  "tab MB",
);
row(...Array(10).fill("---:"));
for (const [name, count, table] of [
  ["20", 20, "alg=alg2-repaired"],
  ["200", 200, "alg=alg2-repaired"],
  ["2,000", 2000, "alg=alg2-repaired"],
  ["2,000, all moving", 2000, `rules=${restless}`],
]) {
  const run = await withPage(`#${table}&phi=14&robots=${spread(count)}&crash=r1.3.look&speed=4`, measureRun);
  const megabytes = [run.bytes, run.tabBytes].map((bytes) => (bytes / 1e6).toFixed(0));
  const times = [median(run.edits).toFixed(1), run.longest || "< 50", Math.max(...run.seeks).toFixed(1)];
  row(name, 5 * count, run.rounds, ...times, run.rate.toFixed(0), run.paused, ...megabytes);
}
site.close();
