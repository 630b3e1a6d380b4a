// An answer stands only beside its question.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

test("a verdict on a schedule goes with that schedule, and names its scheduler and crash model", async () => {
  const page = await ui.open("#alg=alg2&phi=2&robots=0,1,3,4,5");
  await ui.tab(page, "Adversary");
  await ui.press(page, "Break this start");
  await ui.hasText(page, ".headline", "Under FSYNC with any crashes on one node, this schedule breaks it.");
  await ui.press(page, "Undo");
  await ui.hasText(page, ".outcome, .headline", /^gathers in \d+ rounds$/);
  await page.getByRole("link", { name: "Play it" }).click();
  await ui.hasText(page, ".outcome, .headline", /^stuck.*\n.*this schedule breaks it/);
});

test("a schedule that is found after an edit is offered, though its tab was hidden meanwhile", async () => {
  const page = await ui.newPage();
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/checker*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(`${ui.site.url}#alg=alg2-repaired&phi=2&robots=0,1,2,3,4`);
  await ui.tab(page, "Adversary");
  await ui.press(page, "Slowest run");
  await ui.choose(page, "r2 in round 1", "is idle");
  await ui.tab(page, "Rules");
  release();
  await ui.hasText(page, ".badge .headline", /^Proved/);
  await ui.eventually(() => page.workers().length, 0);
  await ui.tab(page, "Adversary");
  await page.getByText("The search found another schedule").waitFor();
  await ui.hasLink(page, /idle=r2.1$/);
});

test("a start of a None says which table runs it, after Find and after Mend", async () => {
  const page = await ui.open("#find=1.2.o-odd.node.all");
  await ui.press(page, "Search");
  await page.locator(".starts button").first().click();
  await page.getByText("The line runs one of them under Algorithm 2, repaired.").waitFor();

  const mended = await ui.open(`#rules=${ui.packed("colors: W\nassumes: O odd\n")}&phi=2&robots=0,1,2`);
  await ui.press(mended, "Mend this table");
  await ui.hasText(mended, ".badge p.warning", /^None/);
  await ui.press(mended, "Open the start 0, 1, 3");
  await ui.hasStart(mended, "0, 1, 3");
});

test("a solved exercise has no verdict while its start is refused", async () => {
  const page = await ui.open(`${ui.STUCK}&task=break`);
  await ui.hasText(page, ".standing", /^Solved/);
  await ui.startField(page).fill("0,1,x");
  await ui.hasText(page, ".standing", /^No verdict/);
});

test("a changed scenario's note is marked, and a crash after the end gets no mark", async () => {
  const page = await ui.open();
  await ui.startField(page).fill("0, 1, 2");
  await ui.hasText(page, ".words p", /^About the original: These robots/);
  await page.goto(`${ui.site.url}#alg=alg1&robots=0,1,2&crash=r1.1.move,r3.9.look`);
  await ui.eventually(() => page.locator(".crash-mark").count(), 1);
});

test("a second table of the user's goes with the link, and one that cannot run says why", async () => {
  const page = await ui.openEditor("");
  await ui.press(page, "New");
  await ui.choose(page, "Table", "Algorithm 2, as printed");
  await ui.tab(page, "Rules");
  await ui.choose(page, "Compare with", "My table");
  await ui.hasLink(page, /&vsrules=/);
  const other = await ui.open(page.url());
  await ui.hasText(other, ".run-label b", "Algorithm 2, as printed\nMy table");
  await ui.startField(other).fill("0b, 1B, 2R");
  await ui.hasText(other, ".run-label .warning", "No run: this table lacks the start’s colour B.");
});

test("This frame is the phase that is on screen", async () => {
  const page = await ui.open(`${ui.STUCK}&phases=1`);
  for (const key of "..") await page.keyboard.press(key);
  await ui.share(page, "Figure");
  await ui.chooseFigure(page, "This frame", "SVG");
  const svg = () => page.getByLabel("Text", { exact: true }).inputValue();
  await ui.eventually(svg, /round 1, after Compute/);
  assert.equal((await svg()).match(/>R</g).length, 2, "both borders have turned Red");
});
