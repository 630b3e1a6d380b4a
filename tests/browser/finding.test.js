import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as ui from "./support/playground.js";
import { dist } from "./support/site.js";

const EVEN = "M, O even, not edge-symmetric";

async function ask(page, choices = {}) {
  await ui.tab(page, "Find");
  for (const [name, label] of Object.entries(choices))
    await page.locator(".find-form").getByRole("combobox", { name }).selectOption({ label });
  await ui.press(page, "Search");
}

test("the solver loads only for a search, whose table is the command line's, and opens, plays and is kept", async () => {
  ui.site.requests.length = 0;
  const page = await ui.open("#robots=0,1,3&speed=16");
  await ui.hasText(page, ".badge .headline", /^Proved/);
  await ui.tab(page, "Find");
  await ui.button(page, "Search").waitFor();
  const solverFiles = () => ui.site.requests.filter((url) => url.includes("finder"));
  assert.deepEqual(solverFiles(), []);

  await ask(page);
  await ui.hasStatus(page, /^Gathered/);
  assert.equal(solverFiles().length, 2);
  const native = ui.suig("find", "--colors", "2", "--phi", "2", "--assumes", "M or O odd, phi >= H", "--json");
  await ui.eventually(() => ui.ruleText(page), JSON.parse(native).rules);
  await ui.hasText(page, ".badge .headline", /^Proved for every length and every φ/);
  await ui.tab(page, "Find");
  await ui.hasText(page, ".headline", /^Found: \d+ rules with two colours/);
  await ui.press(page, "Undo");
  await ui.hasStart(page, "0, 1, 3");
  await ui.choose(page, "Table", "Found with two colours, phi = 2");
});

test("the badge of a table that was found asks about the crashes that the search did", async () => {
  const page = await ui.open();
  await ask(page, { Crashes: "no crash" });
  await ui.hasText(page, ".badge", /^This table Proved with no crash for.*with no crash\.$/);
});

test("an open question fills in the form, and each start of its `none` opens", async () => {
  const page = await ui.open();
  await ui.choose(page, "Lesson", "The paper's open questions");
  for (let step = 0; step < 3; step++) await ui.press(page, "Next");
  await ui.press(page, "Search");
  await ui.eventually(() => ui.button(page, "Open the start 0, 1, 3").locator("circle").count(), 3);
  await ask(page, { Sight: "3" });
  await ui.hasText(page, ".headline", /^None: no table with one colour at φ = 3 gathers from all of these \d+ starts/);
  const starts = page.locator(".starts button");
  assert.match(
    await page.locator(".headline").textContent(),
    RegExp(`these ${await starts.count()} starts, with M ≤ 11`),
  );
  for (const start of [starts.first(), starts.last()]) {
    await start.click();
    await ui.hasStart(page, (await start.getAttribute("aria-label")).replace("Open the start ", ""));
    await ui.hasLink(page, /alg=alg1&phi=3&/);
  }
  await page.getByRole("combobox", { name: "Sight" }).selectOption("4");
  await ui.eventually(() => starts.count(), 0);
});

test("a long search shows progress, outlasts its tab, and Cancel ends its worker", async () => {
  const page = await ui.open();
  await ask(page, { Starts: EVEN, "For up to": "10 minutes" });
  await ui.tab(page, "Rules");
  await ui.more(page, "Go to the end");
  await ui.tab(page, "Find");
  await ui.hasText(page, ".answer", /^This question Searching the class \w+, at M = \d+: \d+ tables tried/);
  assert.ok(await page.getByRole("combobox", { name: "For up to" }).isDisabled());
  await ui.press(page, "Cancel");
  await ui.hasText(page, ".headline", /^Cancelled/);
  await ui.eventually(() => page.workers().length, 0);

  await ask(page, { Sight: "1" });
  await ui.hasText(page, ".headline", /^Not done: no start meets the assumptions at φ = 1/);
});

test("out of time, it offers its best table, which the check under crashes anywhere bears out", async () => {
  const page = await ui.open();
  await ask(page, { Starts: "M odd", Crashes: "any crashes anywhere", "For up to": "10 seconds" });
  await ui.hasText(
    page,
    ".answer",
    /^This question Inconclusive: the time ran out.*borders is ruled out.*holds up to M = 3\.$/,
  );
  await ui.press(page, "Open the best table");
  await ui.hasText(page, ".badge .headline", /^Fails even the weaker goal at φ = 2, from a start with M = 5/);
  await ui.checkUpTo(page, 3);
  await ui.hasText(page, ".answer .headline", /^Holds: all 2 starts meet the weaker goal/);
});

test("the offline file searches too", async () => {
  const page = await ui.open(pathToFileURL(join(dist, "offline.html")).href);
  await ask(page, { Colours: "1", Starts: "O odd" });
  await ui.hasText(page, ".headline", /^None/);
});

test("the tabs and the form fit the narrowest phone", async () => {
  const page = await ui.open(ui.STUCK, { viewport: { width: 320, height: 640 } });
  await ask(page, { Colours: "1", Starts: EVEN });
  await page.locator(".starts button").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
