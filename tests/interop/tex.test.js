import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { HOSTILE, STUCK } from "../browser/support/links.js";
import { suig } from "../browser/support/programs.js";

const folder = mkdtempSync(join(tmpdir(), "suig-"));
after(() => rmSync(folder, { recursive: true }));

test("TikZ and LaTeX compile with pdflatex, alone and inside a paper, whatever a table says", () => {
  const compile = (name) => {
    execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", name], { cwd: folder });
    return readFileSync(join(folder, `${name}.log`), "latin1");
  };
  const names = [];
  for (const [index, link] of [`${STUCK}&t=3`, HOSTILE].entries()) {
    for (const what of ["frame", "diagram", "rules"]) {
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
