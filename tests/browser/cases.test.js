// Starts in the middle of a run, the case diagram, and the ways from a failure to a fix.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const PRINTED = "#v=1&alg=alg2&phi=2&robots=0,1,3";
const hasSummary = (page, expected) => ui.hasText(page, ".cases-bar p", expected);
const labelOf = (page, selector) => page.locator(selector).getAttribute("aria-label");

test("a picture is a start, outside every proof, and a change of table loses none of it", async () => {
  const page = await ui.open(PRINTED);
  await ui.startField(page).fill("b B R");
  await ui.hasLink(page, /robots=0b,1B,2R$/);
  await ui.hasText(page, ".outcome", /stuck/);
  await ui.hasText(page, ".start-advice", /No proof covers/);
  await ui.choose(page, "Table", "Algorithm 1");
  await ui.hasStatus(page, /colour B, which this table lacks/);
  await ui.choose(page, "Table", "Algorithm 2, repaired");
  await ui.hasText(page, ".outcome", /gathers/);
});

test("a robot's colour is set on the line, and Start from here keeps colours and crashes", async () => {
  const page = await ui.open(PRINTED);
  await page.mouse.click(...(await ui.line(page)).disc(3));
  await page.getByLabel("Colour at the start").selectOption("Blue");
  await ui.hasLink(page, /robots=0,1,3B$/);
  const stuck = await ui.open(`${ui.STUCK}&t=5`);
  await ui.more(stuck, "Start from here");
  await ui.hasLink(stuck, /robots=1b,2B,3R,3R,3R$/);
});

test("the cases load on first use, and a box plays a run through it", async () => {
  ui.site.requests.length = 0;
  const page = await ui.open(`${PRINTED}&crashes=none`);
  await ui.hasText(page, ".badge .fine", /^Proved/);
  assert.ok(!ui.site.requests.some((url) => url.includes("cases")));
  await ui.press(page, "Cases");
  await hasSummary(page, "15 cases. With no crash, there is no dead end or loop.");
  await ui.hasLink(page, /&cases=3$/);
  await page.getByRole("button", { name: /^(B R|R B)$/ }).click();
  await ui.hasStatus(page, /^Gathered/);
  assert.equal(await labelOf(page, ".part[aria-current]"), "gathered");
  await ui.press(page, "Back one round");
  await ui.eventually(() => labelOf(page, ".part[aria-current]"), /^(B R|R B)$/);
});

test("with crashes the ways into the dead ends show, and the keyboard opens and plays a box", async () => {
  const page = await ui.open(`${PRINTED}&cases=3&speed=16`);
  await hasSummary(page, /^\d+ of \d+ cases: the ways into what fails. Runs fail in 2 dead ends/);
  const boxes = await page.locator(".part").count();
  await page
    .getByRole("button", { name: /Plus shows/ })
    .first()
    .focus();
  await page.keyboard.press("+");
  await ui.eventually(async () => (await page.locator(".part").count()) > boxes, true);
  const before = await labelOf(page, ":focus");
  await page.keyboard.press("ArrowRight");
  assert.notEqual(await labelOf(page, ".part:focus"), before);
  await page
    .getByRole("button", { name: /a dead end/ })
    .first()
    .press("Enter");
  await ui.hasStatus(page, /^Stuck/);
});

test("the cases follow the table, export as the command line does, and say when they are too many", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=2&robots=0,1,3&crashes=none&cases=3");
  await hasSummary(page, /no dead end/);
  await page.getByRole("checkbox", { name: "R3a" }).uncheck();
  await hasSummary(page, /Runs fail in more than 20 dead ends/);
  await ui.share(page, "Figure");
  await ui.chooseFigure(page, "The case diagram", "DOT");
  const { bytes } = await ui.download(page, () => ui.press(page, "Save the DOT"));
  const withoutLink = (dot) => dot.replace(/^.*#v=1.*$/m, "");
  const flags = "cases --alg alg2-repaired --off 5 --phi 2 --crashes none --format dot";
  assert.equal(withoutLink(bytes.toString()), withoutLink(ui.suig(...flags.split(" "))));
  const wide = await ui.open("#v=1&alg=alg2&phi=4&robots=0,1,3&crashes=anywhere&cases=8");
  await ui.hasText(wide, ".cases > .warning", /smaller width/);
});

test("a rule for the view at a dead end takes the verdict one step on", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=2&robots=0b,1B,2R");
  await ui.hasText(page, ".badge .scope", /^Proved with no crash.*2 dead ends/);
  await page.mouse.click(...(await ui.line(page)).disc(2));
  await ui.press(page, "Add a rule for this view");
  await ui.eventually(() => page.evaluate(() => getSelection().toString()), "stay");
  await page.keyboard.type("B");
  assert.match(await ui.ruleText(page), /\nnew1: \.\^\(phi-2\) B! B! \[R!\] \.\^phi :: B\n/);
  await ui.hasText(page, ".badge .scope", /^Proved with at most one crash.*1 dead end/);
});

test("Mend this table appends rules to a copy, which is then proved", async () => {
  const page = await ui.open(ui.STUCK, ui.LAPTOP);
  await ui.press(page, "Mend this table");
  await ui.hasText(page, ".badge .headline", /^Proved for every length and every φ/);
  await ui.hasText(page, "[role=alert]", /^Appended /);
  await ui.hasText(page, ".outcome", /gathers/);
  const bottom = async (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom);
  const lastRule = page.locator(".cm-line", { hasText: /^A\d/ }).last();
  await ui.eventually(async () => (await bottom(lastRule)) <= (await bottom(page.locator(".cm-scroller"))) + 1, true);
  await ui.press(page, "Undo that");
  await ui.hasLink(page, ui.STUCK);
});
