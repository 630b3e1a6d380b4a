import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

test("Why? shows that R2a and R4c just miss, and one click runs the repaired table", async () => {
  const page = await ui.open(`${ui.STUCK}&t=5`);
  await ui.press(page, "Why?");
  await ui.hasText(page, ".sight .cell", "B\nB\nR\n∅\n∅");
  await ui.hasText(
    page,
    ".near",
    /^R2a.*¬B! fails \(mirrored\): node 2 has only Blue.\n.*\nR4c.*node 1 has only Blue.$/,
  );
  await ui.hasText(page, ".folded summary", "Rules that do not apply (9)");
  await ui.press(page, "Show all rules");
  await ui.hasText(page, ".rules li:has(mark) .label", "R4c\nR5a\nR5b\nR5c");
  await ui.press(page, "Same schedule, repaired table");
  await ui.hasText(page, ".firing .label", "R4c, fires now");
  await page.keyboard.press("End");
  await ui.hasStatus(page, "Gathered on node 1 after round 8.");
});

test("a click on a row of the diagram goes to that round", async () => {
  const page = await ui.open(ui.STUCK);
  await page.locator(".diagram canvas").click({ position: { x: 200, y: 26 + 3.5 * 40 } });
  await ui.hasText(page, ".counter", "round 3 of 5");
  await ui.hasText(page, ".firing :is(.label, .count)", "R3a, fires now\n1×\nR3b, fires now\n2×");
  await page.keyboard.press("ArrowDown");
  await ui.hasText(page, ".counter", "round 4 of 5");
});

test("phase steps show a crash between Compute and Move", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=1&robots=0,1,2&crash=r1.2.move&t=1");
  const { disc } = await ui.line(page);
  const hueOfR1 = async () => {
    await ui.line(page);
    return page.locator(".stage canvas").evaluate((canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      const [red, , blue] = canvas.getContext("2d").getImageData(x - left - 21, y - top, 1, 1).data;
      return red > blue ? "red" : "blue";
    }, disc(0));
  };
  await ui.more(page, "Step by phases");
  await ui.press(page, "Forward one phase");
  await ui.hasStatus(page, /^Round 2, after Look/);
  await ui.hasText(page, ".counter", /^round 2 of/);
  assert.equal(await hueOfR1(), "red");
  await ui.press(page, "Forward one phase");
  await ui.hasStatus(page, /after Compute.*r1 crashes before Move/);
  assert.equal(await hueOfR1(), "blue");
  await ui.press(page, "Forward one phase");
  await ui.hasText(page, ".verdict .visually-hidden", /^After round 2: 1 crashed Blue on node 0/);
});

test("the adversary's idle robots, ties and repeats go into the link", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=1&robots=0,1,2");
  await ui.tab(page, "Adversary");
  await ui.choose(page, "r3 in round 1", "is idle");
  await page.getByLabel("Repeat for ever").check();
  await ui.hasLink(page, /idle=r3.1&repeat=1-2$/);
  await ui.hasText(page, ".start-advice .warning", /^The schedule is SSYNC/);
  await ui.press(page, "Back to FSYNC");
  await ui.hasLink(page, /robots=0,1,2$/);

  await page.goto(`${ui.site.url}#rules=${ui.packed("colors: W R\nhop: . [W] . :: R, ->")}&robots=0,0`);
  await ui.hasStart(page, "0, 0");
  await ui.choose(page, "r2 in round 1", "acts, and its tie goes left");
  await ui.hasLink(page, /left=r2.1$/);
  await ui.more(page, "Go to the end");
  await ui.hasStatus(page, /^Stuck/);
});

test("Space plays after a click on Next, and the adversary's grid shows a crash in its round", async () => {
  const page = await ui.open("#speed=16");
  await ui.press(page, "Next");
  await ui.press(page, "Next");
  await page.keyboard.press(" ");
  await ui.hasStatus(page, /^Gathered on node 1/);
  await ui.tab(page, "Adversary");
  await ui.hasText(page, ".schedule td:nth-child(2) .menu-button > span", /^R1\n✕\n\n/);
  await ui.choose(page, "r1 in round 3", "crashes after its light changes");
  await ui.hasLink(page, /crash=r1.3.move/);
});

test("nothing is painted while paused, and with reduced motion only whole rounds are", async () => {
  for (const [reducedMotion, isSmooth] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,2,4", { init: ui.countPaints, reducedMotion });
    const paints = () => page.evaluate(() => window.paints);
    await ui.press(page, "Play");
    await ui.hasStatus(page, /^Gathered/);
    await ui.line(page);
    const played = await paints();
    assert.equal(played > 18, isSmooth, `${played} paints`);
    await ui.frames(page, 30);
    assert.equal(await paints(), played);
  }
});

test("Crash takes the phase that is on show", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=2&robots=0,2,4");
  await ui.more(page, "Step by phases");
  await page.mouse.click(...(await ui.line(page)).disc(0));
  for (const _ of ["Look", "Compute"]) await ui.press(page, "Forward one phase");
  await ui.hasText(page, ".who", "Red on node 0");
  await ui.press(page, "Crash");
  await ui.hasLink(page, /crash=r1.1.move&phases=1$/);
});
