import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const TABLE = "name: Mine\ncolors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->\n";
const editor = (page) => page.getByLabel("Rule table");

async function openEditor(link, options) {
  const page = await ui.open(link, options);
  await ui.tab(page, "Rule editor");
  return page;
}

test("a typed table runs, travels in the link, and survives being broken and reloaded", async () => {
  const page = await openEditor("#v=1&alg=alg2&phi=2&robots=0,2,4");
  await editor(page).fill(TABLE);
  await ui.hasText(page, ".rules .label", "in, fires now");
  await editor(page).pressSequentially("oops: . [G");
  await ui.hasText(page, ".report", /line 5, column 10: found G, expected one of the table's colours: W/);
  await ui.press(page, "Go there");
  assert.equal(await editor(page).evaluate((area) => area.value[area.selectionStart]), "G");
  await ui.hasText(page, ".counter", "round 0 of 2");
  await ui.tab(page, "Check");
  await ui.hasText(page, "#right .warning", /has an error/);
  await ui.hasLink(page, /^#v=1&rules=/);
  await page.reload();
  await ui.tab(page, "Rule editor");
  assert.equal(await editor(page).inputValue(), TABLE);
  await ui.press(page, "Restore what you last typed");
  await ui.eventually(() => editor(page).inputValue(), `${TABLE}oops: . [G`);
});

test("text that was stored under the version-1 key is offered again", async () => {
  const page = await openEditor("", { init: () => localStorage.setItem("suig-playground.rules.v1", "colors: Q") });
  await ui.press(page, "Restore what you last typed");
  await ui.hasText(page, ".discs", "Q");
});

test("rule files are opened in any encoding, and saved", async () => {
  const page = await openEditor("");
  const choose = async (buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ui.press(page, "Open…")]);
    await chooser.setFiles({ name: "mine.rules", mimeType: "text/plain", buffer });
  };
  await choose(readFileSync(join(root, "tests/frozen/pasted.rules")));
  await ui.hasText(page, ".rules .label", /^in, fires now\non, fires now\nend$/);
  await choose(Buffer.from("colors: W\n\xAC", "latin1"));
  await ui.hasText(page, "[role=alert]", /mine.rules was not opened: line 2.*UTF-8/);
  const { name, bytes } = await ui.download(page, () => ui.press(page, "Save"));
  assert.deepEqual([name, bytes.toString()], ["pasted-from-a-pdf.rules", await editor(page).inputValue()]);
});

test("the check follows the table as it is typed, and its counterexample plays", async () => {
  const page = await openEditor("#v=1&alg=alg2&phi=2&robots=0,1,3&speed=16");
  await ui.tab(page, "Check");
  await ui.press(page, "Check");
  await ui.hasText(page, ".headline", /^Fails/);
  await page.getByRole("link", { name: "Play the counterexample" }).click();
  await ui.hasStatus(page, /^Stuck after round 3/);
  await ui.hasLink(page, /robots=0,0,0,1,3&crash=r1.2.look,r2.2.move/);

  await editor(page).fill(`${TABLE}spare: .^phi [W] W ?^(phi-1) :: <-\nwide: .^3 [W] .^3 :: W`);
  await ui.hasText(page, ".headline", /^Holds: all 87 starts/);
  await ui.hasText(page, "#right .footnote", /M ≤ 12.*no proof for longer lines/);
  await ui.hasText(page, "table.figures tr:last-child td", "11\n51\n0\n10");
  await page.getByRole("img", { name: /10 rounds at M = 11/ }).waitFor();
  await ui.tab(page, "Rules");
  await ui.hasText(page, ".note", "Never fired in the last check.\nDoes not fit φ = 2.");
});

test("a long check shows progress, leaves the page usable, and Cancel ends its worker", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=3&robots=0,1,3");
  await ui.tab(page, "Check");
  await page.getByLabel("Largest span M").fill("60");
  await ui.press(page, "Check");
  await ui.hasText(page, ".answer", /^Checking M = \d+/);
  await ui.press(page, "Go to the end");
  await ui.press(page, "Cancel");
  await ui.hasText(page, ".headline", /^Cancelled/);
  await ui.eventually(() => page.workers().length, 0);
  await page.getByLabel("Largest span M").fill("5");
  await ui.press(page, "Check");
  await ui.hasText(page, ".headline", /^Holds: all 5 starts/);
});

test("for this start it loads the slowest schedule, or a fair one that breaks it", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=2&robots=0,1,2,3,4");
  await ui.tab(page, "Check");
  await ui.press(page, "This start");
  await ui.press(page, "Find a schedule that breaks it");
  await ui.hasText(page, ".headline", "No schedule breaks it.");
  await ui.press(page, "Find the slowest schedule");
  await ui.hasText(page, ".counter", "round 0 of 8");
  await ui.hasText(page, ".headline", /slowest after round 8/);
  await page.getByLabel("Scheduler to try").selectOption("fair SSYNC");
  await ui.press(page, "Find a schedule that breaks it");
  await ui.hasLink(page, /robots=0,1,2,3,4&idle=/);
  await ui.press(page, "Go to the end");
  await ui.hasStatus(page, /^(Loops|Stuck)/);
});
