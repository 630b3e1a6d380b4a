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
  assert.match(name, /^[a-z]\w*_every_phi\.v$/);
  assert.match(text, /factor := 2; addend := -2; divisor := 1[\s\S]*Theorem gathers :\s*forall phi/);
  await ui.hasText(page, ".save-result .footnote", RegExp(`coqc ${name}`));

  assert.match((await saved(page, "Theorem in LaTeX")).text, /begin{theorem}[\s\S]*within \$2M - 2\$ rounds/);
  assert.match((await saved(page, "Chart as SVG")).text, /the bound 2M − 2/);
  assert.match((await saved(page, "Chart as TikZ")).text, /begin{tikzpicture}/);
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
  assert.match((await saved(search, "Proposition in LaTeX")).text, /No table with one colour[\s\S]*\$O\$ is odd/);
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
