import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const TABLE = "name: Mine\ncolors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->\n";

test("the check follows the table as it is typed, and its counterexample plays", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=2&robots=0,1,3&speed=16");
  await ui.checkUpTo(page, 12);
  await ui.hasText(page, ".answer .headline", /^Fails/);
  await page.locator(".answer").getByRole("link", { name: "Play the counterexample" }).click();
  await ui.hasStatus(page, /^Stuck after round 3/);
  await ui.hasLink(page, /robots=0,0,0,1,3&crash=r1.2.look,r2.2.move/);

  await ui.tab(page, "Edit");
  await ui.hasText(page, ".badge .headline", /^Fails/);
  await ui
    .editor(page)
    .fill(`${TABLE.replace("colors: W", "colors: W R")}spare: ?^phi [R!] ?^phi :: <-\nwide: .^3 [W] .^3 :: W`);
  await ui.tab(page, "Check");
  await ui.hasText(page, ".answer .headline", /^Holds: all 87 starts/);
  await ui.hasText(page, ".side .footnote", /M ≤ 12.*nothing of longer lines/);
  await ui.hasText(page, "table.figures tr:last-child td", "11\n51\n0\n10");
  await page.getByRole("img", { name: /10 rounds at M = 11/ }).waitFor();
  await ui.tab(page, "Rules");
  await ui.hasText(page, ".rules .note", "Never fired in the last check.\nDoes not fit φ = 2.");
});

test("a long check shows progress, leaves the page usable, and Cancel ends its worker", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=3&robots=0,1,3");
  await ui.checkUpTo(page, 27);
  await ui.hasText(page, ".answer", /^These starts Checking M = \d+/);
  await ui.more(page, "Go to the end");
  await ui.press(page, "Cancel");
  await ui.hasText(page, ".answer .headline", /^Cancelled/);
  await ui.eventually(() => page.workers().length, 0);
  await page.getByLabel("Largest span M").fill("5");
  await ui.press(page, "Check");
  await ui.hasText(page, ".answer .headline", /^Holds: all 5 starts/);
});

test("for this start it loads the slowest schedule, or a fair one that breaks it", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=2&robots=0,1,2,3,4");
  await ui.tab(page, "Adversary");
  await ui.press(page, "Break this start");
  await ui.hasText(page, ".answer .headline", "Under FSYNC with any crashes on one node, no schedule breaks it.");
  await ui.press(page, "Slowest run");
  await ui.hasText(page, ".counter", "round 0 of 8");
  await ui.hasText(page, ".answer .headline", /slowest after round 8/);
  await page.getByLabel("Scheduler to try").selectOption("under fair SSYNC");
  await ui.press(page, "Break this start");
  await ui.hasLink(page, /robots=0,1,2,3,4&idle=/);
  await ui.more(page, "Go to the end");
  await ui.hasStatus(page, /^(Loops|Stuck)/);
});

test("a rule that is switched off stays off in the run, the link, the check and the exports", async () => {
  const page = await ui.open(ui.STUCK.replace("alg2", "alg2-repaired"));
  await ui.hasText(page, ".outcome", "gathers in 8 rounds");
  await page.getByRole("checkbox", { name: "R4c" }).uncheck();
  await ui.hasText(page, ".outcome", "stuck after 5 rounds");
  await page.getByRole("checkbox", { name: "R0" }).uncheck();
  await ui.hasLink(page, /^#v=1&alg=alg2-repaired&off=1,9&phi=2/);
  await page.reload();
  await ui.eventually(() => page.getByRole("checkbox", { checked: false }).count(), 2);
  await ui.more(page, "Go to the end");
  await ui.press(page, "Why?");
  await ui.hasText(page, ".summary", "No rule is enabled. R4c would be, but it is switched off.");

  await ui.checkUpTo(page, 12);
  await ui.eventually(() => page.locator(".answer a").getAttribute("href"), /&off=1,9&/);
  await ui.share(page, "Figure");
  await ui.chooseFigure(page, "The rule table", "LaTeX");
  const { bytes } = await ui.download(page, () => ui.press(page, "Save the LaTeX"));
  assert.match(bytes.toString(), /without R0, R4c/);
  await page.keyboard.press("Escape");
  await ui.press(page, "Switch on");
  await ui.hasText(page, ".answer .headline", /^Holds/);
});
