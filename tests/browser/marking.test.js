import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const BREAK = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
const WRONG = "#v=1&alg=alg2&phi=2&robots=0,1,2&task=break";
const sample = (name) => join(root, "tests/inputs/answers", name);
const hasResults = (page, results) => ui.hasText(page, ".marks-table td.mark b", results.join("\n"));
const paste = (page, text) => page.getByLabel("Answers", { exact: true }).fill(text);
const openFiles = (page, ...names) => page.locator("dialog input[type=file]").setInputFiles(names.map(sample));

async function openMarking(link) {
  const page = await ui.open(link);
  await ui.choose(page, "Lesson", "Mark answers…");
  return page;
}

test("the marker loads with the first answers, and saves the command line's gradebook", async () => {
  const page = await openMarking(BREAK);
  assert.ok(!ui.site.requests.some((url) => url.includes("marker")));
  await openFiles(page, "teachers-link.csv");
  await hasResults(page, ["solved", "unsolved", "unreadable"]);
  await ui.hasText(page, ".marks-table th.chosen span", "Response 1");
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate(() => window.axe.run())).violations, []);

  const { name, bytes } = await ui.download(page, () => ui.press(page, "Save the gradebook"));
  const gradebook = join(root, "target/gradebook.csv");
  ui.suig("mark", BREAK, sample("teachers-link.csv"), "--gradebook", gradebook);
  assert.deepEqual([name, bytes.toString()], ["gradebook.csv", readFileSync(gradebook, "utf8")]);

  const [answer] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("cell", { name: "b@example.org" }).dblclick(),
  ]);
  await ui.hasStart(answer, "0, 1, 2");
  assert.equal(page.context().pages().length, 2);
});

test("workbooks and Moodle's zip are marked together", async () => {
  const page = await openMarking(BREAK);
  await openFiles(page, "forms.xlsx", "titled.ods", "moodle.zip");
  await ui.hasText(page, ".marking .row > p", "9 answers: 4 solved, 3 unsolved, 2 unreadable.");
});

test("the page asks for the column, and marks nothing against a link with a warning", async () => {
  const page = await openMarking(BREAK);
  await paste(page, `name;draft;final\nA;${WRONG};${ui.STUCK}\nB;${ui.STUCK};${WRONG}`);
  await ui.hasText(page, ".columns .warning", "Which column holds the answers?");
  assert.equal(await page.locator(".marks-table .mark").count(), 0);
  await ui.press(page, "Column 3 “final”");
  await hasResults(page, ["solved", "unsolved"]);
  await page.getByText("Mark another column").click();
  await ui.press(page, "Column 2 “draft”");
  await hasResults(page, ["unsolved", "solved"]);

  await page.getByLabel("The exercise’s link").fill(`${BREAK}&crashes=no`);
  await ui.hasText(page, ".marking > .warning", /^Nothing can be marked: .*crashes is ignored/);
  assert.equal(await page.locator(".marks-table").count(), 0);
});

test("answers are marked against the exercise on show, and a lesson with several has a chooser", async () => {
  const lesson = `Week\n${BREAK} | Printed\n${BREAK.replace("alg2", "alg2-repaired")} | Repaired\n`;
  const page = await openMarking(`#v=1&lesson=${ui.packed(lesson)}&at=1`);
  await paste(page, `A ${ui.STUCK}`);
  await hasResults(page, ["solved"]);
  await page.getByLabel("The exercise to mark").selectOption("2. Repaired");
  await hasResults(page, ["unsolved"]);
  await page.getByLabel("The exercise’s link").fill(BREAK);
  await hasResults(page, ["solved"]);
  await page.keyboard.press("Escape");
  await ui.press(page, "Next");
  await ui.choose(page, "Lesson", "Mark answers…");
  await hasResults(page, ["unsolved"]);
});
