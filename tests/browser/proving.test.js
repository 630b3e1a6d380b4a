import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const hasBadge = (page, expected) => ui.hasText(page, ".badge :is(.headline, .scope, p.warning)", expected);
const input = (name) => ui.packed(readFileSync(join(root, "tests/inputs", name)));
const strip = (page) =>
  page.locator(".verdicts-by-phi button").evaluateAll((cells) => cells.map((it) => it.className).join(" "));

test("the badge follows each edit without a click, and plays a failure", async () => {
  const page = await ui.open("#speed=16");
  const scope = "It gathers from each start with 1 ≤ H ≤ φ that it allows, under FSYNC with any crashes on one node.";
  await hasBadge(page, `Proved for every length and every φ: at most 2M − 2 rounds.\n${scope}`);
  await ui.press(page, "Raise φ");
  await hasBadge(page, /^Proved for every length and every φ/);
  await page.getByRole("checkbox", { name: "R4c" }).uncheck();
  await hasBadge(page, /^Fails at φ = 3.*\n.*runs fail in/);
  await page.getByRole("link", { name: "Play the counterexample" }).click();
  await ui.hasStatus(page, /^(Stuck|Loops)/);
  await ui.hasLink(page, /off=9&phi=3/);

  await ui.tab(page, "Edit");
  await ui.editor(page).fill("colors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->\n");
  await hasBadge(page, /^Proved for every length and every φ: at most M − 1 rounds/);
  await page.keyboard.type("oops");
  await ui.hasText(page, ".badge .subject", "The last good table");
});

test("the Check tab opens on the proof, with a strip of φ, and a point loads a slowest run", async () => {
  const page = await ui.open("#alg=alg2&phi=2&robots=0,1,3");
  await ui.tab(page, "Check");
  await page.getByLabel("Crash model").selectOption("at most one crash");
  await ui.eventually(() => strip(page), `fine${" failed".repeat(7)}`);
  await page.locator(".verdicts-by-phi button").first().click();
  await ui.hasText(
    page,
    ".badge .headline",
    "Proved with at most one crash for every length at φ = 1: at most 2M − 2 rounds.",
  );
  await ui.hasText(page, ".side .footnote", /Covered: FSYNC at φ = 1, .* at most one crash/);
  await page.getByText("the bound 2M − 2").waitFor();
  await ui.press(page, "M = 39: 76 rounds");
  await ui.hasText(page, ".outcome", "gathers in 76 rounds");
  await ui.hasText(page, ".measures", /^span M 39 /);
  await ui.button(page, "M = 5: 8 rounds").press("Enter");
  await ui.hasText(page, ".outcome", "gathers in 8 rounds");
});

test("a proof for every φ needs no row of φ, and still has the worst rounds at the one on show", async () => {
  const page = await ui.open("#alg=alg2-repaired&phi=3&robots=0,1,3");
  await ui.tab(page, "Check");
  await ui.press(page, "M = 5: 8 rounds");
  await ui.hasText(page, ".outcome", "gathers in 8 rounds");
  await ui.hasText(page, ".side .footnote", /Covered: FSYNC at every φ/);
  assert.equal(await strip(page), "");
});

test("a table that fails at φ = 1 says from which φ on it is proved, and an exercise keeps its one φ", async () => {
  const table = ui.packed("colors: W\nassumes: M odd\nrest: . [W] W :: stay\nin: .^phi [W] ~(.^phi) :: ->");
  const page = await ui.open(`#rules=${table}&phi=1&robots=0,1,2`);
  await hasBadge(page, /^Fails at φ = 1.*\n.*It is proved at every φ from 2 on/);
  await ui.press(page, "Raise φ");
  await hasBadge(page, /^Proved for every length at φ = 2.*\n.*It is proved at every φ from 2 on/);
  await hasBadge(await ui.open("#alg=alg1&phi=2&robots=0,1,2&task=write"), /^Proved for every length at φ = 2/);
});

test("the colours of crashes give the paper's lemmas, and outlast a reload", async () => {
  const page = await ui.open("#alg=alg2&phi=2&robots=0,1,3");
  const color = (name) => page.getByRole("checkbox", { name, exact: true });
  await ui.tab(page, "Check");
  await page.getByText("Limit the crashes by colour").click();
  await color("B").uncheck();
  await hasBadge(
    page,
    /^Proved with any crashes on one node \(crashed robots show R or W\) for every length and every φ/,
  );
  await ui.hasLink(page, /crashcolors=R,W/);
  await page.reload();
  await color("B").check();
  await color("W").uncheck();
  await color("R").uncheck();
  await hasBadge(page, /^Fails at φ = 2, from a start with M = 6.*\n.*crashed robots show B/);
  assert.ok(await color("B").isDisabled());
});

test("a late failure is found, where the bounded check holds", async () => {
  const table = readFileSync(join(root, "tests/expected/late-failure.rules"));
  const page = await ui.open(`#rules=${ui.packed(table)}&phi=4&robots=0,1,2`);
  await ui.tab(page, "Check");
  await page.getByLabel("Crash model").selectOption("no crash");
  await ui.hasText(page, ".headline", "Fails at φ = 4, from a start with M = 29.");
  await ui.checkUpTo(page, 15);
  await ui.hasText(page, ".answer .headline", /^Holds/);
});

test("an inconclusive proof says why, and gives what the bounded check and the random runs found", async () => {
  const page = await ui.open(`#rules=${input("waves/pulses.rules")}&phi=2&robots=0,1,2`);
  await ui.tab(page, "Check");
  await page.getByLabel("Crash model").selectOption("no crash");
  await ui.hasText(
    page,
    ".badge",
    /^This table Inconclusive at φ = 2: .*edge-symmetric starts.*bounded check holds up to M = \d+.* All \d+ random runs passed/,
  );
  assert.equal(await page.locator(".plot").count(), 0);
});

test("a proof with automata has the bounded check's rounds, and says why it has no certificate", async () => {
  const page = await ui.open(`#rules=${input("waves/wake-up.rules")}&phi=2&robots=0,1,2`);
  await hasBadge(page, /^Proved for every length at φ = 2, by a method that gives no bound on the rounds/);
  await ui.tab(page, "Check");
  await page.getByText("The worst rounds are from the bounded check").waitFor();
  await ui.press(page, "M = 7: 7 rounds");
  await ui.hasText(page, ".outcome", "gathers in 7 rounds");
  await ui.press(page, "Proof for Coq");
  await ui.hasText(page, ".save-result .footnote", /Coq has no checker for that method yet/);
});

test("a bounded check that cannot end says how many starts it needs, and offers the proof", async () => {
  const page = await ui.open("#alg=alg2-repaired&phi=64&robots=0,1,3");
  await ui.checkUpTo(page, 10_000);
  await ui.hasText(page, ".answer .headline", /^Inconclusive: this check would need about 2.4 × 10\^3009 starts/);
  await ui.hasText(page, ".badge .headline", "Proved for every length and every φ: at most 2M − 2 rounds.");
});

test("the first answer shows while random runs go on, and their failure replaces it", async () => {
  const init = () => {
    window.badges = new Set();
    const note = () => window.badges.add(document.querySelector(".badge")?.textContent);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  };
  const page = await ui.open(`#rules=${input("blinking-middle.rules")}&phi=4&robots=0,1,2&speed=16`, { init });
  await hasBadge(page, /^Fails at φ = 4, from a start with M = 17/);
  await page.getByRole("link", { name: "Play the counterexample" }).click();
  await ui.hasStatus(page, /^Stuck/);
  const badges = await page.evaluate(() => [...window.badges].join("\n"));
  assert.match(badges, /^This table Inconclusive at φ = 4.*Trying random runs…/m);
  await ui.tab(page, "Check");
  await page.getByLabel("Crash model").selectOption("no crash");
  await ui.hasText(page, ".badge .headline", "Fails at φ = 4, from a start with M = 29.");
});

test("a proof warns of the start on one node, and so does that run", async () => {
  const page = await ui.open(`#rules=${input("one-node.rules")}&phi=2&robots=0,1,2&speed=16`);
  await hasBadge(page, /^Proved for every length.*\n.*\nThe start on one node \(H = 0\) is outside the verdict, and/);
  await ui.tab(page, "Check");
  await page.getByRole("link", { name: "Play that run" }).click();
  await ui.hasStatus(page, /^Loops/);
  await ui.hasText(page, ".start-advice .warning", /^No proof covers this start: it is on one node/);
});

test("a run across a gap wider than φ says that no proof covers it, and offers the φ that would", async () => {
  const table = ui.packed("colors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->");
  const page = await ui.open(`#rules=${table}&phi=2&robots=0,4`);
  await ui.hasText(page, ".start-advice .warning", /^No proof covers this start: it has H > φ/);
  await ui.press(page, "Raise φ to 4");
  await ui.hasText(page, ".outcome", "gathers in 2 rounds");
});

test("a proof or a check of no start gets no tick", async () => {
  const page = await ui.open(`#rules=${ui.packed("colors: W\nassumes: O odd, phi >= H+2")}&phi=2&robots=0,1,2`);
  await ui.hasText(page, ".badge .headline.warning", /^Proved, but of nothing/);
  await ui.tab(page, "Check");
  await ui.eventually(() => strip(page), `warning warning${" failed".repeat(6)}`);
  await ui.checkUpTo(page, 9);
  await ui.hasText(page, ".answer .headline.warning", /^Holds, but of nothing/);
});
