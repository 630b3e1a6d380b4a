// The user's work outlasts a typo, Next, Present, a reload, Back and a full storage.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const BREAK = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
const LESSON = `#v=1&lesson=${ui.packed(`Week 1\n${BREAK}\n#alg=alg1&robots=0,2,4&t=1\n`)}&at=1`;
const hasRound = (page, round) => ui.hasText(page, ".counter", RegExp(`^round ${round} of`));
const hasTab = (page, name) => ui.hasText(page, "[role=tab][aria-selected=true]", name);
const isSolved = (page) => ui.hasText(page, ".standing", /^Solved\./);

test("a typo in the start leaves the scenario from before the typing", async () => {
  const link = "#v=1&alg=alg2-repaired&phi=2&robots=0,1,3,4,5&crash=r5.2.look";
  const page = await ui.open(link);
  await ui.startField(page).press("Control+a");
  await page.keyboard.type("0, 1, 3, 4.5, 7");
  await ui.press(page, "Share");
  assert.equal(await page.getByRole("textbox", { name: "Link" }).inputValue(), ui.site.url + link);
  await ui.hasStart(page, "0, 1, 3, 4.5, 7");
});

test("a random start is a recent scenario of its own, and no two have one label", async () => {
  const page = await ui.open(`#title=TWluZQ&phi=2&robots=0,1,3`);
  await ui.press(page, "Random start");
  await page.goto(`${ui.site.url}#title=TWluZQ&phi=3&robots=0,1,3&crash=r2.1.look`);
  await ui.hasStart(page, "0, 1, 3");
  await ui.press(page, "Back to the lesson");
  await ui.menu(page, "Lesson").click();
  await ui.hasText(
    page,
    "[aria-label='Your recent scenarios'] [role=menuitem]",
    /^Mine \(0, 1, 3\), φ = 3, r2 crashes in round 1\nMine \(.*\)\nMine \(0, 1, 3\), φ = 2, no crash$/,
  );
});

test("an attempt outlasts Next, a reload and the tab, until the student starts again", async () => {
  const page = await ui.open(LESSON);
  await ui.startField(page).fill("0, 1, 3, 4, 5");
  await ui.tab(page, "Adversary");
  await ui.choose(page, "r1 in round 4", "crashes before its light changes");
  await isSolved(page);
  await ui.press(page, "Next");
  await page.reload();
  await ui.press(page, "Previous scenario");
  await isSolved(page);

  const later = await page.context().newPage();
  await later.goto(ui.site.url + LESSON);
  await isSolved(later);
  await ui.press(later, "Start again");
  await later.reload();
  await ui.hasStart(later, "0, 1, 3");
});

for (const viewport of [
  { width: 360, height: 360 },
  { width: 700, height: 540 },
  { width: 960, height: 360 },
]) {
  test(`both kinds of exercise are solved in a frame of ${viewport.width}×${viewport.height}, and stay so`, async () => {
    const page = await ui.open("#alg=alg2&phi=2&robots=0,1,3,4&task=break&embed=1&edit=1", { viewport });
    assert.ok((await page.locator(".stage canvas").boundingBox()).height > 120);
    await page.mouse.click(...(await ui.line(page)).box(5));
    await ui.tab(page, "Adversary");
    await ui.choose(page, "r1 in round 4", "crashes before its light changes");
    await isSolved(page);
    await page.reload();
    await isSolved(page);

    const starter = "colors: W\nassumes: M odd\n";
    await page.goto(`${ui.site.url}#rules=${ui.packed(starter)}&phi=2&robots=0,1,2&task=write&embed=1&edit=1`);
    await ui.editor(page).click();
    assert.ok((await page.locator(".cm-scroller").boundingBox()).height > 60);
    await ui.editor(page).fill(`${starter}in: .^phi [W] ~(.^phi) :: ->`);
    await page.reload();
    await isSolved(page);
    assert.doesNotMatch(await page.locator(".keeping").textContent(), /Table menu/);
    await ui.press(page, "Start again");
    await ui.hasText(page, ".standing", /^Not yet/);
  });
}

test("a note that is too long keeps its form open, even across a reload", async () => {
  const page = await ui.open("#robots=0,1,3");
  await ui.press(page, "Edit the title and the note");
  const note = page.getByRole("textbox", { name: "Note" });
  await note.fill("x".repeat(449));
  await ui.press(page, "Done");
  await page.reload();
  await ui.hasText(page, ".title-form .warning", /449 characters/);
  await ui.choose(page, "Lesson", "Start here");
  await ui.press(page, "Undo that");
  assert.equal((await note.inputValue()).length, 449);
});

test("a new lesson has the one scenario, and keeps a title that was typed before Esc", async () => {
  const page = await ui.open();
  await ui.choose(page, "Lesson", "Add this scenario to a lesson…");
  await page.getByRole("dialog").getByRole("textbox").fill("Домашка");
  await page.keyboard.press("Enter");
  await ui.hasText(page, ".scenarios .name", "Meet on one node");
  await page.getByLabel("The lesson’s title").press("End");
  await page.keyboard.type(" 1");
  await page.keyboard.press("Escape");
  await page.reload();
  await ui.press(page, "1 / 1");
  assert.equal((await ui.download(page, () => ui.press(page, "Save the file"))).name, "Домашка-1.lesson");
});

test("a change outlasts a show of its lesson, and a search goes on through it", async () => {
  const page = await ui.open(LESSON.replace("at=1", "at=2"));
  await ui.startField(page).fill("0, 1, 2, 3, 4");
  await ui.tab(page, "Find");
  await page.getByRole("combobox", { name: "Starts" }).selectOption("M, O even, not edge-symmetric");
  await ui.press(page, "Search");
  await ui.hasText(page, ".answer", /tables tried/);
  const [worker] = page.workers();
  await ui.press(page, "2 / 2");
  await page.getByRole("dialog").getByRole("button", { name: "Present" }).click();
  await ui.press(page, "Stop presenting");
  await ui.hasStart(page, "0, 1, 2, 3, 4");
  await ui.hasText(page, ".answer", /tables tried/);
  assert.ok(page.workers().includes(worker));
  await page.reload();
  await ui.hasText(page, ".answer .headline", /^Interrupted/);
});

test("a search's answer outlasts another question and a reload", async () => {
  const page = await ui.open("#find=1.2.o-odd.node.all");
  await ui.press(page, "Search");
  await ui.hasText(page, ".headline", /^None/);
  await page.getByRole("combobox", { name: "Colours" }).selectOption("2");
  await page.reload();
  await page.getByText("Your other questions (1)").click();
  await ui.press(page, "1 colour; φ = 2; O odd; any crashes on one node");
  await ui.hasText(page, ".headline", /^None/);
});

test("with a full storage, Save to the lesson says that it is not kept, until there is room", async () => {
  const page = await ui.open(LESSON.replace("at=1", "at=2"));
  await ui.press(page, "2 / 2");
  await ui.press(page, "Keep it");
  await page.keyboard.press("Escape");
  await ui.startField(page).fill("0..20");
  await page.evaluate(ui.fillStorage);
  await ui.press(page, "Save to the lesson");
  await ui.hasText(page, ".not-kept", /storage is full/);
  await page.evaluate(() => localStorage.removeItem("fill-0"));
  await ui.press(page, "Raise φ");
  await ui.hasText(page, ".not-kept", "");
});

test("a reload, Back and Forward keep the round, the tab and the show", async () => {
  const page = await ui.open(ui.STUCK);
  await ui.tab(page, "Check");
  for (const key of "...") await page.keyboard.press(key);
  await page.goto(`${ui.site.url}#alg=alg1&robots=0,2,4`);
  await hasRound(page, 0);
  await ui.tab(page, "Adversary");
  for (const leaveAndReturn of [() => page.goBack(), () => page.reload(), () => page.reload()]) {
    await leaveAndReturn();
    await hasRound(page, 3);
    await hasTab(page, "Check");
  }
  await page.goForward();
  await hasTab(page, "Adversary");
  await ui.press(page, "Present");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("PageDown");
  await page.reload();
  await hasRound(page, 1);
  await ui.press(page, "Stop presenting");
  await page.goto("about:blank");
  await page.goBack();
  await hasTab(page, "Adversary");
});

test("Ctrl+Z takes back a rule that the page has added, and leaves no copy of the table", async () => {
  const page = await ui.open(`${ui.STUCK}&t=5`);
  await ui.press(page, "Why?");
  await ui.press(page, "Add a rule for this view");
  await ui.eventually(() => page.evaluate(() => getSelection().toString()), "stay");
  await page.keyboard.type("B");
  await ui.hasText(page, ".outcome", /gathers/);
  for (const expected of [/new1: .* stay/, /R5c[^\n]*\n$/]) {
    await page.keyboard.press("Control+z");
    await ui.eventually(() => ui.ruleText(page), expected);
  }
  await ui.hasLink(page, ui.STUCK);
  await ui.menu(page, "Table").click();
  await ui.hasText(page, "[aria-label='Your tables'] [role^=menuitem]", "New table…");
});
