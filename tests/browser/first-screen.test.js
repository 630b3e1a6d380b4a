// What a newcomer meets, and that nothing is lost or stale.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const box = (page, selector) => page.locator(selector).boundingBox();

function controlsInView() {
  const all = document.querySelectorAll("button, select, input, textarea, a[href], summary, [role=separator]");
  const isInView = (control) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  return [...all].filter((control) => !control.closest(".rules") && isInView(control)).length;
}

test("the first screen has few controls, gives the robots the room, and has one verdict of each kind", async () => {
  const page = await ui.open("", { ...ui.LAPTOP, init: ui.recordTexts });
  await ui.hasText(page, ".badge .fine", /^Proved/);
  await ui.line(page);
  const controls = await page.evaluate(controlsInView);
  assert.ok(controls > 15 && controls <= 28, `${controls} controls`);
  const [line, diagram] = [await box(page, ".stage canvas"), await box(page, ".diagram")];
  assert.ok(line.height + diagram.height >= 0.6 * 650, `${line.height} and ${diagram.height}`);
  const lastRow = (await ui.drawn(page, ".diagram")).find(({ text, x }) => x < 50 && text === "8");
  assert.ok(lastRow.y < diagram.height - 6);
  await ui.hasText(page, ".subject", "This run\nThis table");
  await ui.hasText(page, "[role=tab]", "Rules\nEdit\nAdversary\nCheck\nFind");
  assert.match(await page.getByRole("link", { name: "Bramas et al." }).getAttribute("href"), /2312\.12698$/);
});

test("a shared proof and a shared question open as they were", async () => {
  const page = await ui.open("#alg=alg2&phi=1&robots=0,1,2");
  const shared = async () => {
    await ui.press(page, "Share");
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await page.keyboard.press("Escape");
    return ui.open(link);
  };
  await ui.tab(page, "Check");
  await page.getByLabel("Crash model").selectOption("at most one crash");
  await ui.hasText(await shared(), ".badge", /Proved with at most one crash for every length at φ = 1/);
  await ui.tab(page, "Find");
  await page.getByLabel("Colours").selectOption("1");
  await ui.hasLink(page, /&crashes=one&find=1.2.m-or-o-odd.node.all$/);
  await ui.hasText(await shared(), ".question .word > span", "1\n2\nM or O odd\nany crashes on one node");
});

test("Esc drops a title, and a scenario with one is among the recent ones after a reload", async () => {
  const page = await ui.open("#robots=0,1,3");
  for (const [title, key] of [
    ["Mine", "Enter"],
    ["Oops", "Escape"],
  ]) {
    await ui.press(page, "Edit the title and the note");
    await page.getByRole("textbox", { name: "Title" }).fill(title);
    await page.keyboard.press(key);
    await ui.hasText(page, ".words h2", "Mine");
  }
  await ui.press(page, "Back to the lesson");
  await page.reload();
  await ui.hasText(page, ".words h2", "Meet on one node");
  await ui.choose(page, "Lesson", "Mine (0, 1, 3)");
  await ui.hasStart(page, "0, 1, 3");
});

test("a click beside a robot in a run selects it, its crash is marked at once, and the example stays", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,1,3,4,6&t=1", ui.LAPTOP);
  const { disc, pitch } = await ui.line(page);
  const [x, y] = disc(3);
  const armOfCross = () => page.screenshot({ clip: { x: x + 8, y: y + 8, width: 8, height: 8 } });
  const working = await armOfCross();
  await page.mouse.click(x - 0.6 * pitch, y);
  await ui.hasText(page, ".who, .counter", "White on node 3\nround 1 of 3");
  await ui.press(page, "Crash");
  await page.keyboard.press("Escape");
  await ui.line(page);
  assert.ok(!working.equals(await armOfCross()));
  await ui.hasText(page, ".words h2, .steps .count", "Walk inward\n1 / 4");
  await ui.press(page, "Undo your changes");
  await ui.hasLink(page, /robots=0,1,3,4,6$/);
});

test("a presenter sees the diagram and crashes a robot, but cannot add one", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,2,4", ui.LAPTOP);
  await ui.press(page, "Present");
  await page.locator(".embed .diagram").waitFor();
  await page.waitForFunction(() => document.fullscreenElement);
  const { disc, box } = await ui.line(page);
  await page.mouse.click(...box(1));
  await page.mouse.click(...disc(0));
  await page.keyboard.press("c");
  await page.keyboard.press("ArrowRight");
  await ui.hasText(page, ".counter", "round 1 of 4");
  await ui.press(page, "Stop presenting");
  await ui.hasText(page, ".counter, .crash-mark", "round 1 of 2");
  await ui.hasLink(page, /robots=0,2,4$/);
});

test("Why? for a loop says that the robots met, and by which rule they left", async () => {
  const table = ui.packed(readFileSync(join(root, "tests/inputs/leaves-again.rules")));
  const page = await ui.open(`#rules=${table}&robots=0,2,4&t=9`);
  await ui.press(page, "Why?");
  await ui.hasText(page, ".explanation", "They met on node 2 after round 2, but left by the rule on.");
  await ui.hasText(page, ".firing .label", "on, fires now");
});

test("a reload right after a key opens the last text, even one with an error", async () => {
  const page = await ui.openEditor("");
  for (const text of ["0, 2, 4", "0, 2, x"]) {
    await ui.startField(page).fill(text);
    await page.reload();
    await ui.hasStart(page, text);
  }
  await ui.tab(page, "Edit");
  for (const text of ["colors: W\n# one", "colors: W\nhalf: ."]) {
    await ui.editor(page).fill(text);
    await page.reload();
    await ui.tab(page, "Edit");
    await ui.eventually(() => ui.ruleText(page), text);
  }
});

test("a phone has the tabs and Present in sight, and keeps the line while a panel is read", async () => {
  const page = await ui.open(`${ui.STUCK}&t=5`, ui.PHONE);
  const isInSight = async (selector) => {
    const { y, height } = await box(page, selector);
    return y >= -1 && y + height <= 845;
  };
  assert.ok((await isInSight("[role=tablist]")) && (await isInSight(".icon-present")));
  assert.ok((await box(page, ".diagram")).y < 700);
  await ui.button(page, "Why?").tap();
  await ui.eventually(() => isInSight(".summary"), true);
  assert.ok((await isInSight(".stage canvas")) && (await isInSight("[role=tablist]")));
  assert.ok((await box(page, "[role=tablist]")).y >= (await box(page, ".player")).height - 1);
});

test("the tutorial's table fails, and is proved once it is mended as the tutorial says", async () => {
  const tutorial = readFileSync(join(root, "docs/tutorial.md"), "utf8");
  const [table, mended] = [...tutorial.matchAll(/```text\n([^`]*)```/g)].map((block) => block[1]);
  const page = await ui.open("#speed=16");
  await ui.choose(page, "Table", "New table…");
  await ui.editor(page).fill(table);
  await ui.hasText(page, ".badge .headline", "Fails at φ = 2, from a start with M = 3.");
  await page.getByRole("link", { name: "Play the counterexample" }).click();
  await ui.press(page, "Why?");
  await ui.hasText(page, ".summary", /walk misses by one part of its guard/);
  await ui.tab(page, "Edit");
  await ui.editor(page).fill(table.replace(/^walk.*\n/m, mended));
  await ui.hasText(page, ".badge .headline", "Proved for every length and every φ: at most M − 1 rounds.");
});

test("every link of the Help and of the manual leads to a page, and to its heading", async () => {
  const page = await ui.open();
  await ui.press(page, "Help");
  await page.locator(".prose").waitFor();
  const links = (selector) => page.locator(selector).evaluateAll((all) => all.map((link) => link.href ?? link.src));
  const addresses = new Set(await links(".prose a"));
  const visited = new Set();
  for (const address of addresses) {
    if (!address.startsWith(ui.site.url)) continue;
    const [file, anchor] = address.split("#");
    const response = await fetch(file);
    assert.ok(response.ok, address);
    if (!/manual\/.*html$/.test(file)) continue;
    assert.ok(!anchor || (await response.text()).includes(`id="${anchor}"`), address);
    if (visited.has(file)) continue;
    visited.add(file);
    await page.goto(file);
    for (const link of await links("a, img")) addresses.add(link);
  }
  assert.ok(visited.size > 12 && addresses.has(`${ui.site.url}deck/`));
});
