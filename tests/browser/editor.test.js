import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const TABLE = "name: Mine\ncolors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->\n";

test("the editor is fetched when it is first opened, and again if that failed", async () => {
  const page = await ui.newPage({ expected: /ERR_FAILED/ });
  let requests = 0;
  await page.route("**/editor-*.js", (route) => (++requests === 1 ? route.abort() : route.continue()));
  await page.goto(ui.site.url);
  await ui.line(page);
  assert.equal(requests, 0);
  await ui.tab(page, "Edit");
  await ui.press(page, "Try again");
  await ui.eventually(() => ui.ruleText(page), /name: A copy of Algorithm 2, repaired/);
  assert.equal(requests, 2);
});

test("a typed table runs, and the parser marks, colours and typesets it", async () => {
  const page = await ui.openEditor("#v=1&alg=alg2&phi=2&robots=0,2,4");
  await ui.editor(page).fill(TABLE);
  await ui.hasStatus(page, "Next: Both borders step to nodes 1 and 3 (in).");
  await ui.hasText(page, ".cm-content :is(.label, .light, .action)", "W\nin\nW\n::\n->");
  await page.keyboard.type("oops: . [G");
  await page.keyboard.insertText("\nalso wrong");
  await ui.hasText(page, ".cm-lintRange-error", "G\nalso wrong");
  await ui.editor(page).fill(`${TABLE}oops: . [G`);
  await ui.hasText(page, ".report", /line 5, column 10: found G, expected one of the table's colours: W/);
  await ui.press(page, "Go there");
  assert.equal(await page.evaluate(() => getSelection().toString()), "G");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  await page.locator(".at-caret").getByRole("img", { name: "∅^φ [W] ¬(∅^φ) :: →" }).waitFor();
  await ui.hasText(page, ".counter", "round 0 of 2");
  await ui.tab(page, "Check");
  await ui.hasText(page, ".panel:not(.editor) .warning", /has an error/);
});

test("completions write a whole rule, and Enter after it is a line break", async () => {
  const page = await ui.openEditor("");
  await ui.editor(page).fill("colors: W\n");
  for (const [keys, choice] of [
    ["in: .", ".^phi"],
    [" [", "[W]"],
    [" ~", "~(.^phi)"],
    [" :: ", "->"],
  ]) {
    await page.keyboard.type(keys);
    await page
      .getByRole("option")
      .filter({ has: page.getByText(choice, { exact: true }) })
      .click();
  }
  await page.keyboard.type("\n# Done, as keys such as ? and . are text here");
  await ui.eventually(() => ui.ruleText(page), /^colors: W\nin: .\^phi \[W\] ~\(.\^phi\) :: ->\n# Done.*here$/);
  await ui.hasText(page, ".counter", /^round 0 /);
  assert.equal(await page.locator("dialog[open]").count(), 0);
});

test("while typing on a small screen, long lines wrap and the rule, the card and the verdict are in view", async () => {
  const page = await ui.openEditor("", ui.SMALL);
  await ui.editor(page).fill(`${TABLE}# ${"A long comment. ".repeat(20)}`);
  await page.locator(".cm-content .label").click();
  await ui.hasText(page, ".badge .headline", /^Proved/);
  await page.locator(".notation summary").click();
  for (const selector of [".at-caret .math", ".notation pre", ".headline"]) {
    const { y, height } = await page.locator(selector).boundingBox();
    assert.ok(y > 0 && y + height <= 600, selector);
  }
  const scroller = await page
    .locator(".cm-scroller")
    .evaluate((it) => [it.scrollWidth - it.clientWidth, it.clientHeight]);
  assert.ok(scroller[0] === 0 && scroller[1] > 200, `${scroller}`);
  await ui.editor(page).fill(await page.locator(".notation pre").textContent());
  await ui.hasStatus(page, /\(walk: “A border steps toward the others”\)/);
});

test("the editor's undo outlasts a visit to another tab, and never reaches into another table", async () => {
  const page = await ui.openEditor("");
  await ui.press(page, "New");
  await ui.editor(page).press("Control+End");
  await page.keyboard.type("# more");
  await ui.tab(page, "Rules");
  await ui.tab(page, "Edit");
  await ui.editor(page).press("Control+z");
  await ui.eventually(() => ui.ruleText(page), /->\n$/);
  await ui.choose(page, "Table", "Algorithm 1");
  await ui.editor(page).press("Control+z");
  await ui.editor(page).press("Control+y");
  await ui.eventually(() => ui.ruleText(page), /name: A copy of Algorithm 1/);
  await ui.hasLink(page, /alg=alg1/);
});

test("a rule that never fires stays marked, with its remedy, until φ or the rule changes", async () => {
  const table = "colors: W\nwalk: .^phi [W] W :: ->\n# The end.";
  const page = await ui.openEditor(`#rules=${ui.packed(table)}&phi=2&robots=0,1,2`);
  const marked = async () => (await page.locator(".cm-lintRange-warning").allTextContents()).join("");
  await ui.eventually(marked, "walk: .^phi [W] W :: ->");
  await ui.hasText(page, ".report", /^Rule walk does not fit φ = 2.*add \?\^\(phi-1\) at the outer end of its right/);
  await ui.press(page, "Lower φ");
  await ui.eventually(marked, "");
  await ui.press(page, "Raise φ");
  await ui.eventually(marked, /^walk/);
  await ui.press(page, "Go there");
  await page.keyboard.insertText("walk: .^phi [W] W ?^(phi-1) :: ->");
  await ui.eventually(marked, "");
  await ui.hasText(page, ".report", "");
});
