import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const input = (name) => join(root, "tests/inputs", name);
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const START = "#v=1&alg=alg1&phi=2&robots=0,2,4";

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function openFile(page, name) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ui.press(page, "Open…")]);
  await chooser.setFiles(input(name));
}

test("LaTeX that is pasted anywhere becomes the command line's plain table, with its comments as meanings", async () => {
  const page = await ui.open(START, CLIPBOARD);
  await paste(page, readFileSync(input("table-in-latex.tex"), "utf8"));
  await ui.hasText(
    page,
    "[aria-label^='Table: '] > span, .rules li:first-child .meaning",
    "Two colours\nA border crosses a gap.",
  );
  await ui.hasText(page, ".outcome", /^gathers/);
  await ui.tab(page, "Edit");
  const plain = ui.suig("export", "--format", "rules", "--rules", input("table-in-latex.tex"));
  await ui.eventually(() => ui.ruleText(page), plain);
});

test("our own export is pasted for its table, and not for the link in its comment", async () => {
  const page = await ui.open(START, CLIPBOARD);
  await paste(page, ui.suig("export", ui.STUCK, "--what", "rules"));
  await ui.hasLink(page, /^#v=1&rules=[^&]+&phi=2&robots=0,2,4$/);
  await ui.hasText(page, "[aria-label^='Table: '] > span", "Algorithm 2, as printed");
});

test("a whole paper offers its tables, and says which colour was taken as the first", async () => {
  const page = await ui.openEditor(START);
  await openFile(page, "paper.tex");
  await ui.hasText(page, "dialog li p", "paper.tex, line 18: 2 rules in W\npaper.tex, line 33: 12 rules in W, R, B");
  await ui.button(page, "Open").first().click();
  await ui.hasText(page, ".notice p", /^The LaTeX lists no colours, so W was taken as the first/);
  await ui.eventually(() => ui.ruleText(page), /# Walk inward.\nR1: \.\^phi \[W!\] ~\(\.\^phi\) :: ->/);
  assert.equal(await page.locator("dialog[open]").count(), 0);
});

test("in the editor, a lone rule goes to the caret, and bad LaTeX changes nothing", async () => {
  const page = await ui.openEditor(START, CLIPBOARD);
  const mine = "colors: W R\na: . [R] . :: W";
  await ui.editor(page).fill(mine);
  await paste(page, String.raw`b: $\varnothing [W] \lnot R!$ :: $R, \to$`);
  const both = `${mine}\nb: . [W] ~R! :: R, ->`;
  await ui.eventually(() => ui.ruleText(page), both);
  await paste(page, `% First line.\n${String.raw`c: $? [W] \overline{R}$ :: $\to$`}`);
  await ui.hasText(page, ".notice p", /^The pasted LaTeX was not opened: line 2: found the unknown command \\overline/);
  assert.equal(await ui.ruleText(page), both);
  await page.keyboard.press("ControlOrMeta+z");
  await ui.eventually(() => ui.ruleText(page), mine);
});

test("the page tells of a legacy comment, a negated power, a slip and a covered rule", async () => {
  const page = await ui.openEditor(START);
  await openFile(page, "comment-in-cp932.rules");
  await ui.hasText(page, ".start-advice", /line 3 was not saved as UTF-8/);
  await openFile(page, "negated-power.rules");
  await ui.hasText(page, ".start-advice", /every node is occupied; ¬\(∅\^φ\) means that somebody is in sight/);
  await ui.editor(page).fill("colors: W B\nin: .^phi [?] ?^phi :: ->\nout: !B ?^phi-1 [W] .^phi :: B");
  await ui.hasText(page, ".report", /perhaps you mean out: ~B \?\^\(phi-1\) \[W\] \.\^phi :: B/);
  await ui.editor(page).fill("colors: W B\nin: .^phi [?] ?^phi :: ->\nout: ~B ?^(phi-1) [W] .^phi :: B");
  const note = "Rule out never fires at φ = 2: rule in matches all its views first.";
  await ui.hasText(page, ".report", `${note}Go there`);
  await ui.tab(page, "Rules");
  await ui.hasText(page, ".rules .note", note);
});

test("the assumption in a table's caption is offered, and one click adds it", async () => {
  const table = "name: For the case where O_init is odd\ncolors: W\nin: .^phi [W] ~(.^phi) :: ->";
  const page = await ui.open(`#v=1&rules=${ui.packed(table)}&phi=2&robots=0,1,2`);
  await ui.press(page, "Assume O odd");
  await ui.tab(page, "Edit");
  await ui.eventually(() => ui.ruleText(page), table.replace("\n", "\nassumes: O odd\n"));
  assert.equal(await ui.button(page, "Assume O odd").count(), 0);
});
