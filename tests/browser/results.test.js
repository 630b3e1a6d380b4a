// Certificates, theorems and charts, saved from the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

async function saved(page, label) {
  const { name, bytes } = await ui.download(page, () => ui.press(page, label));
  return { name, text: bytes.toString() };
}

test("one click saves a certificate, under a name that Coq takes, and its worker loads only then", async () => {
  ui.site.requests.length = 0;
  const page = await ui.open();
  await ui.tab(page, "Check");
  await ui.button(page, "Proof for Coq").waitFor();
  assert.ok(!ui.site.requests.some((url) => url.includes("reporter")));
  const { name, text } = await saved(page, "Proof for Coq");
  assert.match(name, /^[a-z]\w*_every_phi_[0-9a-f]{8}\.v$/);
  assert.match(text, /factor := 2; addend := -2; divisor := 1[\s\S]*Theorem gathers :\s*forall phi/);
  await ui.hasText(page, ".save-result .footnote", RegExp(`coqc ${name}`));

  assert.match((await saved(page, "Theorem in LaTeX")).text, /begin{theorem}[\s\S]*within \$2M - 2\$ rounds/);
  assert.match((await saved(page, "Chart as SVG")).text, /the bound 2M − 2/);
  assert.match((await saved(page, "Chart as TikZ")).text, /begin{tikzpicture}/);
});

test("files that differ have different names, and a statement can be had alone", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,1,2");
  await ui.tab(page, "Check");
  const first = await saved(page, "Proof for Coq");
  assert.equal((await saved(page, "Proof for Coq")).name, first.name);
  await page.getByLabel("Crash model").selectOption({ index: 0 });
  assert.notEqual((await saved(page, "Proof for Coq")).name, first.name);
  const { text } = await saved(page, "Statement alone");
  assert.match(text, /% #v=1&alg=alg1[\s\S]*begin{theorem}[\s\S]*no crash/);
  assert.doesNotMatch(text, /The model is|localhost|127\.0\.0\.1/);
});

test("the buttons stay where they are when the chart comes after the verdict", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=64&robots=0,1,2");
  await ui.tab(page, "Check");
  await page.locator(".plot-to-come").waitFor();
  const top = async () => Math.round((await ui.button(page, "Proof for Coq").boundingBox()).y);
  const before = await top();
  await page.locator(".plot").waitFor();
  assert.equal(await top(), before);
});

test("a bounded check is saved as a proposition that names its span", async () => {
  const page = await ui.open("#v=1&alg=alg1&phi=2&robots=0,1,2");
  await ui.tab(page, "Check");
  await page.getByText("Count the starts up to a span").click();
  await page.locator(".up-to-span").getByRole("button", { name: "Check" }).click();
  assert.match((await saved(page, "Proposition in LaTeX")).text, /M \\leq 12\$[\s\S]*nothing of starts with \$M > 12/);
});

test("the chart shows and exports random runs of both tables, and a failing one is a click away", async () => {
  const page = await ui.open("#v=1&alg=alg2-repaired&phi=2&robots=0,1,2&vs=alg2");
  await ui.tab(page, "Check");
  await page.getByLabel("Show random runs").check();
  await ui.hasText(page, ".sample-switch", /All 3800 runs meet the goal.*\d+ of 3800 runs fail/);
  assert.equal(await page.locator(".plot .sample").count(), 6);
  assert.match((await saved(page, "Chart as SVG")).text, /mean and range of 100 random runs; × where some fail/);
  await page.getByRole("link", { name: "Play one that fails" }).click();
  await page
    .getByText(/Stuck after round/)
    .first()
    .waitFor();
  await page.getByLabel("Show random runs").uncheck();
  await page.locator(".plot .sample").first().waitFor({ state: "detached" });
});

test("a proof without a certificate says why", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=1&robots=0,1,2&crashes=one");
  await ui.tab(page, "Check");
  await ui.press(page, "Proof for Coq");
  await ui.hasText(page, ".save-result .warning", /with crashes on one node the table is not proved/);
});

test("a failure and a search's None are saved as propositions", async () => {
  const page = await ui.open(ui.STUCK);
  await ui.tab(page, "Check");
  assert.match((await saved(page, "Proposition in LaTeX")).text, /does not ensure[\s\S]*at most one crash/);
  assert.equal(await ui.button(page, "Proof for Coq").count(), 0);

  const search = await ui.open("#find=1.2.o-odd.node.all");
  await ui.press(search, "Search");
  const { text } = await saved(search, "Proposition in LaTeX");
  assert.match(text, /No table with one colour[\s\S]*\$O\$ is odd/);
  const again = await ui.open(/^% (#.*)$/m.exec(text)[1]);
  await ui.press(again, "Search");
  assert.equal((await saved(again, "Proposition in LaTeX")).text, text);
});

test("the Help has BibTeX for the paper, and for this version of the playground", async () => {
  const page = await ui.open();
  await ui.press(page, "Help");
  await page.getByText("Cite the paper").click();
  assert.match(
    await page.getByLabel("BibTeX").inputValue(),
    /2312\.12698[\s\S]*SUIG Playground[\s\S]*Version \d+\.\d+/,
  );
});
