// Lessons, exercises and marking, as a lecturer and a student meet them.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const BREAK = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
const TEXT = "Parity\n#alg=alg1&robots=0,1,2 | $M_{init}$ is <b>odd\n#alg=alg1&robots=0,1,2,3,4 | Longer\n";
const LESSON = `#v=1&lesson=${ui.packed(TEXT)}&at=1`;
const hasNames = (page, expected) => ui.hasText(page, ".scenarios .name", expected);
const linkIn = (page) => page.getByRole("dialog").getByLabel("Link", { exact: true }).inputValue();
const tabNames = (page) => page.getByRole("tab").allTextContents();

async function addToLesson(page, title) {
  await ui.press(page, "Edit the title and the note");
  await page.getByRole("textbox", { name: "Title" }).fill(title);
  await page.keyboard.press("Enter");
  await ui.choose(page, "Lesson", "Add this scenario to a lesson…");
  await ui.press(page, "Add");
  await page.keyboard.press("Escape");
}

test("a lecturer builds a lesson, a student solves its exercise elsewhere, and the lecturer marks it", async () => {
  const lecturer = await ui.open("#v=1&alg=alg2&phi=2&robots=0,1,2", ui.LAPTOP);
  for (const [title, start] of Object.entries({ One: "0, 1, 2", Two: "0, 2, 4", Three: "0, 1, 3" })) {
    await ui.startField(lecturer).fill(start);
    await addToLesson(lecturer, title);
  }
  await ui.choose(lecturer, "Lesson", "Make it an exercise…");
  await ui.press(lecturer, "Break");
  await lecturer.keyboard.press("Escape");
  await addToLesson(lecturer, "Yours");
  await ui.press(lecturer, "4 / 4");
  await hasNames(lecturer, "One\nTwo\nThree\nYours");
  await lecturer.getByRole("dialog").getByRole("button", { name: "Share" }).click();
  const link = await linkIn(lecturer);
  await lecturer.keyboard.press("Escape");

  const student = await ui.open(link, ui.LAPTOP);
  for (let step = 0; step < 3; step++) await ui.press(student, "Next");
  await ui.hasText(student, ".exercise .standing", /^Not yet\. Gathered/);
  assert.deepEqual([await tabNames(student), await student.locator(".badge").count()], [["Rules", "Adversary"], 0]);
  await ui.startField(student).fill("0, 1, 3, 4");
  await ui.hasText(student, ".exercise .standing", /^Not yet\..*O/);
  await ui.startField(student).fill("0, 1, 3, 4, 5");
  await ui.tab(student, "Adversary");
  await ui.choose(student, "r1 in round 4", "crashes before its light changes");
  await ui.press(student, "Copy your answer’s link");
  const answer = await linkIn(student);

  await ui.choose(lecturer, "Lesson", "Mark answers…");
  await lecturer.getByLabel("Answers", { exact: true }).fill(`name;link\n=Ada;${answer}\nBob;${BREAK}\nCy;none`);
  await ui.hasText(lecturer, ".marks-table td.mark b", "solved\nunsolved\nunreadable");
  const { bytes } = await ui.download(lecturer, () => ui.press(lecturer, "Save the gradebook"));
  assert.match(bytes.toString(), /'=Ada,.*,1,solved/);

  await lecturer.getByLabel("The exercise’s link").fill(BREAK);
  await lecturer.keyboard.press("Escape");
  await ui.choose(lecturer, "Lesson", "Mark answers…");
  assert.equal(await lecturer.getByLabel("The exercise’s link").inputValue(), BREAK);
  assert.match(await lecturer.getByLabel("Answers", { exact: true }).inputValue(), /^name;link\n=Ada/);
});

test("a lesson is reordered by keyboard, kept across a reload, and saved as a file that opens again", async () => {
  const page = await ui.open(LESSON);
  await ui.hasText(page, ".words h2 sub", "init");
  await ui.hasText(page, ".words h2", /is <b>odd$/);
  await ui.press(page, "1 / 2");
  await ui.button(page, "Move scenario 2 up").press("Enter");
  await hasNames(page, /^Longer\n/);
  await ui.press(page, "Remove scenario 1");
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  const { name, bytes } = await ui.download(page, () => ui.press(page, "Save the file"));
  assert.equal(name, "parity.lesson");
  await page.goto(ui.site.url);
  await ui.choose(page, "Lesson", "Parity");
  await ui.hasText(page, ".words h2", "Longer");

  const other = await ui.open();
  await ui.press(other, "1 / 6");
  const buffer = Buffer.concat([bytes, Buffer.from("#robots=x\n")]);
  await other.locator("dialog input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  await hasNames(other, /^Longer\n/);
  await ui.hasText(other, "dialog .warning", /Line 4 of the lesson is left out/);
});

test("a change to a scenario of one's lesson survives Next, and one click saves it", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=2&robots=0,1,2");
  await addToLesson(page, "One");
  await ui.startField(page).fill("0, 2, 4");
  await addToLesson(page, "Two");
  await ui.press(page, "Previous scenario");
  await ui.startField(page).fill("0, 1, 3");
  await ui.press(page, "Next");
  await ui.hasStart(page, "0, 2, 4");
  await ui.press(page, "Previous scenario");
  await ui.press(page, "Save to the lesson");
  await ui.press(page, "Next");
  await ui.hasStart(page, "0, 2, 4");
  await ui.press(page, "Previous scenario");
  await ui.hasStart(page, "0, 1, 3");
});

test("one embed steps through a whole lesson, and the offline file opens on it", async () => {
  const embed = await ui.open(`${LESSON}&embed=1&step=1`, { viewport: { width: 960, height: 540 } });
  for (let step = 0; step < 9; step++) await embed.keyboard.press("PageDown");
  await ui.hasText(embed, "header h2, .counter", "Longer\nround 2 of 2");

  const page = await ui.open(LESSON);
  await ui.press(page, "Share");
  const { file } = await ui.download(page, () => ui.press(page, "Save the offline file"));
  const path = `${await file.path()}.html`;
  await file.saveAs(path);
  const offline = await ui.open(`file://${path}`);
  await ui.press(offline, "Next");
  await ui.hasText(offline, ".words h2", "Longer");
  await ui.choose(offline, "Lesson", "Mark answers…");
  await offline.getByLabel("The exercise’s link").fill(BREAK);
  await offline.getByLabel("Answers", { exact: true }).fill(`Ada ${ui.STUCK}`);
  await ui.hasText(offline, ".marks-table td.mark b", "solved");
});

test("a run to predict shows nothing of its end until it has been played", async () => {
  const page = await ui.open(`${ui.STUCK}&predict=1&speed=16`);
  assert.doesNotMatch(await page.locator("body").innerText(), /stuck|Fails|of 5/i);
  assert.equal(await page.locator(".diagram canvas").count(), 0);
  await ui.press(page, "Play");
  await ui.hasStatus(page, /^Stuck/);
  await page.locator(".diagram canvas").waitFor();
});

test("a built-in caption waits with the outcome that it tells", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,2,3,5,6&crash=r1.2.look&predict=1&speed=16");
  await ui.hasText(page, ".words h2", "Predict the run");
  assert.doesNotMatch(await page.locator("body").innerText(), /border crashes/);
  await ui.press(page, "Play");
  await ui.hasText(page, ".words h2", "A border crashes");
});

test("a table is written in an embed, with counterexamples as feedback and without Find or Mend", async () => {
  const starter = "colors: W\nassumes: M odd\n";
  const link = `#v=1&rules=${ui.packed(starter)}&phi=2&robots=0,1,2&task=write&embed=1&edit=1`;
  const page = await ui.open(link, { viewport: { width: 960, height: 540 } });
  await ui.hasText(page, ".exercise .standing", /^Not yet\./);
  await page.getByRole("link", { name: "Play the counterexample" }).first().waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /Find|Mend/);
  await ui.editor(page).fill("colors: W\nassumes: M odd, O odd\nin: .^phi [W] ~(.^phi) :: ->");
  await ui.hasText(page, ".exercise .standing", /the exercise fixes the line/);
  await ui.editor(page).fill(`${starter}in: .^phi [W] ~(.^phi) :: ->`);
  await ui.hasText(page, ".exercise .standing", /^Solved\./);
});

test("setting an exercise that the prover shows to be impossible gets a warning", async () => {
  const page = await ui.open();
  await ui.share(page, "Exercise");
  await ui.press(page, "Break");
  await ui.hasText(page, ".exercise-section .warning", /impossible: the table is proved/);
});
