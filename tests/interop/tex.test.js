import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { HOSTILE, MARKUP, STUCK } from "../browser/support/links.js";
import { suig } from "../browser/support/programs.js";
import { screenshotPath } from "./support/screenshots.js";

const folder = mkdtempSync(join(tmpdir(), "suig-"));
after(() => rmSync(folder, { recursive: true }));

function compile(name) {
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", name], { cwd: folder });
  return readFileSync(join(folder, `${name}.log`), "latin1");
}

test("TikZ and LaTeX compile with pdflatex, alone and inside a paper, whatever a table says", () => {
  const names = [];
  for (const [index, link] of [`${STUCK}&t=3`, HOSTILE].entries()) {
    for (const what of ["frame", "strip", "diagram", "rules"]) {
      names.push(what + index);
      suig("export", link, "--what", what, "-o", join(folder, `${what}${index}.tex`));
      assert.match(compile(what + index), /\(1 page/, what);
    }
  }
  const inputs = names.map((name) => `\\input{${name}}\\par`).join("");
  writeFileSync(
    join(folder, "paper.tex"),
    `\\documentclass{article}\\usepackage{tikz,amsmath}\\begin{document}${inputs}\\typeout{all read}\\end{document}`,
  );
  assert.match(compile("paper"), /all read/);
});

const base64 = (text) => Buffer.from(text).toString("base64url");
const pagesOf = (name) =>
  execFileSync("pdftotext", [`${name}.pdf`, "-"], { cwd: folder, encoding: "utf8" })
    .split("\f")
    .slice(0, -1);

for (const ratio of [169, 43]) {
  test(`every export fits a Beamer slide of aspect ratio ${ratio}, and the run has an overlay for each round`, () => {
    const long = "#v=1&alg=alg2&phi=2&robots=0,2,4,6,8,10,12,13,14&crash=r1.2.look";
    const wordy = `${STUCK}&title=${base64(MARKUP.repeat(2).slice(0, 100))}&note=${base64("Many words. ".repeat(33))}`;
    const figures = [
      [long, "--what", "diagram"],
      [STUCK, "--what", "rules"],
      [long, "--what", "strip"],
      [long, "--rounds", "0-11"],
      ["#alg=alg1&robots=0..60", "--what", "frame"],
      [wordy, "--what", "diagram"],
      [HOSTILE, "--what", "rules"],
    ];
    const slides = figures.map((args, index) => {
      suig("export", ...args, "-o", join(folder, `figure${index}.tex`));
      return `\\begin{frame}{A title}\\centering\\input{figure${index}}\\end{frame}`;
    });
    for (const [name, link] of Object.entries({ run: STUCK, wordy })) {
      suig("export", link, "--format", "beamer", "-o", join(folder, `${name}.tex`));
      slides.push(`\\input{${name}}`);
    }
    const name = `talk${ratio}`;
    const preamble = `\\documentclass[aspectratio=${ratio}]{beamer}\\usepackage{tikz}`;
    writeFileSync(join(folder, `${name}.tex`), `${preamble}\\begin{document}\n${slides.join("\n")}\n\\end{document}`);
    assert.equal(/Overfull.*/.exec(compile(name))?.[0], undefined);
    execFileSync("pdftoppm", ["-png", "-r", "110", `${name}.pdf`, screenshotPath(`beamer-${ratio}`)], { cwd: folder });

    const pages = pagesOf(name);
    assert.equal(pages.length, figures.length + 12);
    assert.match(pages[1], /R0.*R5c/s);
    const overlays = pages.slice(figures.length, figures.length + 6).map((page) => /round (\d) of 5/.exec(page)[1]);
    assert.deepEqual(overlays, [..."012345"]);
  });
}

test("the Beamer frame compiles on its own", () => {
  suig("export", STUCK, "--what", "run", "-o", join(folder, "alone.tex"));
  compile("alone");
  assert.match(pagesOf("alone")[5], /Stuck after round 5/);
});
