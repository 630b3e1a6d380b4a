import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { HOSTILE, MARKUP, packed, STUCK } from "../browser/support/links.js";
import { requiredPath, suig } from "../browser/support/programs.js";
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
  test(`every export fits a Beamer slide of aspect ratio ${ratio}, and the run has a frame for each round`, () => {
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
    const rounds = pages.slice(figures.length, figures.length + 6).map((page) => /round (\d) of 5/.exec(page)[1]);
    assert.deepEqual(rounds, [..."012345"]);
  });
}

test("the Beamer frame compiles on its own", () => {
  suig("export", STUCK, "--what", "run", "-o", join(folder, "alone.tex"));
  compile("alone");
  assert.match(pagesOf("alone")[5], /Stuck after round 5/);
});

const exportTo = (name, ...args) => suig("export", ...args, "-o", join(folder, `${name}.tex`));

/** Compiles a document of this class, and fails if anything passes the line or the page. */
function compileFitting(name, documentClass, body) {
  const source = `\\documentclass${documentClass}\\usepackage{tikz,amsmath}\\begin{document}\n${body}\n\\end{document}`;
  writeFileSync(join(folder, `${name}.tex`), source);
  assert.equal(/Overfull.*|too large.*/.exec(compile(name))?.[0], undefined, documentClass);
}

function tableFile(name, rules) {
  writeFileSync(join(folder, `${name}.rules`), `name: ${"中".repeat(30)}\ncolors: W R B\n${rules.join("\n")}`);
  return ["--what", "rules", "--rules", join(folder, `${name}.rules`)];
}
const wordyRules = (count) =>
  Array.from(
    { length: count },
    (_, index) => `r${index}: (W & ~R & B)^phi [R B [W]] ?^phi :: R, -> # ${"x".repeat(60)}`,
  );

test("every figure fits the line and the page of llncs, article and two columns", () => {
  const figures = [
    [STUCK],
    ["#alg=alg2&phi=1&robots=0..200"],
    ["#alg=alg1&phi=1&robots=0..60", "--what", "frame"],
    ["#alg=alg2&phi=1&robots=0..14", "--rounds", "0-11"],
  ];
  const body = figures.map((args, index) => {
    exportTo(`fit${index}`, ...args);
    return `\\begin{figure}\\centering\\input{fit${index}}\\caption{A caption.}\\end{figure}\\clearpage`;
  });
  exportTo("fitTable", ...tableFile("fit", wordyRules(20)));
  for (const documentClass of ["{llncs}", "{article}", "[twocolumn]{article}"]) {
    compileFitting("fit", documentClass, `${body.join("\n")}\nText.\n\n\\input{fit0}\n\n\\input{fitTable}`);
  }
  execFileSync("pdftoppm", ["-png", "-r", "60", "fit.pdf", screenshotPath("two-columns")], { cwd: folder });
});

test("the longest Beamer run compiles, under one frame number, and a handout has its last frame", () => {
  exportTo("longest", "#alg=alg1&phi=1&robots=0..120", "--what", "run");
  const numbered = "{beamer}\\setbeamertemplate{footline}{number \\insertframenumber.}";
  const numbers = (name) => pagesOf(name).map((page) => /number (\d+)\./.exec(page)[1]);
  compileFitting("deck", numbered, "\\frame{a}\\input{longest}\\frame{b}");
  assert.deepEqual(numbers("deck"), ["1", ...Array(61).fill("2"), "3"]);
  compileFitting("handout", `[handout]${numbered}`, "\\frame{a}\\input{longest}\\frame{b}");
  assert.deepEqual(numbers("handout"), ["1", "2", "3"]);
  assert.match(pagesOf("handout")[1], /round 60 of 60/);
  assert.throws(() => exportTo("longer", "#alg=alg1&phi=1&robots=0..122", "--what", "run"), /limit for Beamer is 60/);
});

/** The largest count that `exportWith` is not refused, whose file is then the one on the disk. */
function largestAllowed(exportWith, tooMany, refusal) {
  let [allowed, refused] = [1, tooMany];
  assert.throws(() => exportWith(refused), refusal);
  while (refused - allowed > 1) {
    const count = (allowed + refused) >> 1;
    try {
      exportWith(count);
      allowed = count;
    } catch (error) {
      assert.match(error.message, refusal);
      refused = count;
    }
  }
  return allowed;
}

test("the largest diagram and the largest tables that are allowed compile and fit, and a refusal names the limit", () => {
  const zigzag = packed("colors: W R\na: ? [W] ? :: R, ->\nb: ? [R] ? :: W, ->");
  const ties = Array.from({ length: 400 }, (_, round) => `r1.${round + 1}`).filter((_, round) => round % 2);
  const diagram = (robots) =>
    exportTo(
      "dense",
      `#rules=${zigzag}&phi=1&robots=${Array.from({ length: robots + 1 }, (_, index) => 4 * index)}&left=${ties}`,
    );
  assert.ok(largestAllowed(diagram, 256, /limit for TeX's memory is 1 MB/) > 40);
  const long = (count) => exportTo("long", ...tableFile("long", wordyRules(count)));
  assert.ok(largestAllowed(long, 256, /limit for LaTeX is 1,000/) > 100);
  const wide = (count) =>
    exportTo("wide", ...tableFile("wide", [`a: (${"W ".repeat(count)} & ?^phi) [W] ?^phi :: ->`]));
  assert.ok(largestAllowed(wide, 64, /limit of 26 symbols/) > 20);
  const inputs = ["dense", "long", "wide"].map((name) => `\\input{${name}}`);
  compileFitting("limits", "{beamer}", inputs.map((input) => `\\begin{frame}{A title}${input}\\end{frame}`).join("\n"));
  compileFitting("limits", "{llncs}", inputs.join("\n\n"));
});

test("the case diagram compiles, with and without crashes, and names its rules", () => {
  for (const crashes of ["none", "node"]) {
    suig("cases", "--alg", "alg2", "--phi", "2", "--crashes", crashes, "-o", join(folder, `cases-${crashes}.tex`));
    assert.match(compile(`cases-${crashes}`), /\(1 page/);
    assert.match(pagesOf(`cases-${crashes}`)[0], /R3a/);
  }
});

test("a case diagram that is too wide wraps, with every round and no text under 5 pt, and names its question", () => {
  const question = ["cases", "--alg", "two-colors", "--phi", "2"];
  suig(...question, "-o", join(folder, "wrapped.tex"));
  compileFitting("paper", "{article}", "\\input{wrapped}");
  assert.doesNotMatch(compile("paper") + readFileSync(join(folder, "wrapped.tex"), "utf8"), /suig Warning|% Warning/);
  const [page] = pagesOf("paper");
  assert.match(page, /= 2, with any crashes on one node/);
  assert.equal(page.match(/→/g).length, JSON.parse(suig(...question, "--json")).rounds.length);
});

test("theorems, propositions and charts compile alone and fit a paper, whatever a table says", () => {
  const proved = `#rules=${packed(`name: ${MARKUP}\ncolors: W\nassumes: M odd\nin: .^phi [W] ~(.^phi) :: ->`)}&phi=2`;
  const at = (name) => join(folder, `${name}.tex`);
  const questions = {
    theorem: ["prove", "--alg", "alg2-repaired", "--phi", "2", "--chart", at("chart")],
    markup: ["prove", proved],
    failure: ["prove", STUCK],
    none: ["find", "--colors", "1", "--phi", "3", "--assumes", "O odd"],
  };
  // A failure and a None end with status 1.
  for (const [name, args] of Object.entries(questions))
    spawnSync(requiredPath("SUIG"), [...args, "--theorem", at(name)]);
  const names = [...Object.keys(questions), "chart"];
  for (const name of names) assert.doesNotMatch(compile(name), /Overfull \\hbox/, name);
  assert.match(pagesOf("theorem").join("").replace(/\s/g, ""), /Theorem1.*#v=1&alg=alg2-repaired&phi=2&robots=0,1,2/);

  const inputs = names.map((name) => `\\input{${name}}\\par`).join("");
  for (const documentClass of ["{llncs}", "[twocolumn]{article}"]) {
    const paper = `\\documentclass${documentClass}\\usepackage{tikz,amsmath}\\begin{document}${inputs}\\end{document}`;
    writeFileSync(at("cited"), paper);
    assert.doesNotMatch(compile("cited"), /Overfull \\hbox/, documentClass);
    assert.match(pagesOf("cited").join(""), /Theorem 2.*Proposition 2/s);
  }
});

test("a paper with five results has the model once and each table once, and a statement alone adds neither", () => {
  const questions = ["alg1 --phi all", "alg1 --phi 2", "alg1 --phi 3", "alg2 --phi 2", "alg2-repaired --phi all"];
  const inputs = (flag) =>
    questions.map((question, index) => {
      const file = join(folder, `result${index}.tex`);
      spawnSync(requiredPath("SUIG"), ["prove", "--alg", ...question.split(" "), flag, file]);
      return `\\input{result${index}}`;
    });
  const count = (pattern) => pagesOf("five").join("").replace(/\s+/g, " ").match(pattern)?.length ?? 0;
  const counts = () => [/(Theorem|Proposition) \d/g, /The model is/g, /Colours:/g, /is on page \d/g].map(count);
  compileFitting("five", "{article}", inputs("--theorem").join("\n"));
  compile("five");
  assert.deepEqual(counts(), [5, 1, 3, 2]);
  compileFitting("five", "{article}", inputs("--statement").join("\n"));
  assert.deepEqual([pagesOf("five").length, ...counts()], [1, 5, 0, 0, 0]);
});

test("Latin letters, combining accents, dollars and quotes print, and any other character gives a warning", () => {
  const latin = Array.from({ length: 0x17f - 0xc0 }, (_, index) => String.fromCodePoint(0xc0 + index)).join(" ");
  const rule = (index, words) => `r${index}: ?^phi [W] ?^phi :: stay # ${words}`;
  const warningsOf = (name, ...meanings) => {
    writeFileSync(join(folder, "letters.rules"), `colors: W\n${meanings.map((it, at) => rule(at, it)).join("\n")}`);
    const flags = ["--what", "rules", "--rules", join(folder, "letters.rules"), "-o", join(folder, `${name}.tex`)];
    const { stderr } = spawnSync(requiredPath("SUIG"), ["export", ...flags], { encoding: "utf8" });
    assert.doesNotMatch(compile(name), /Missing character/);
    return stderr;
  };
  assert.equal(warningsOf("printed", 'Łukasz paid $5 for "Mu\u0308ller" and Dvor\u030ca\u0301k'), "");
  assert.match(pagesOf("printed")[0].normalize(), /ukasz paid[^£]*\$5 for “Müller” and Dvořák/);
  assert.match(warningsOf("latin", ...latin.match(/.{1,80}/g)), /warning: .* prints Ð as \[U\+00D0\]/);
});

test("TeX warns of a figure whose text it has shrunk below 5 pt, and so does the export", () => {
  for (const [robots, isSmall] of [
    ["0..4", false],
    ["0..40", true],
  ]) {
    const flags = [`#alg=alg1&phi=1&robots=${robots}`, "-o", join(folder, "sized.tex")];
    const { stderr } = spawnSync(requiredPath("SUIG"), ["export", ...flags], { encoding: "utf8" });
    compileFitting("paper", "{article}", "\\input{sized}");
    const warned = [/smallest text of the figure is \d\.\d pt/.test(stderr), /text under 5 pt/.test(compile("paper"))];
    assert.deepEqual(warned, [isSmall, isSmall], robots);
  }
});

test("a built-in lesson compiles as Beamer frames", () => {
  const lesson = fileURLToPath(new URL("../../crates/suig-session/lessons/start-here.lesson", import.meta.url));
  suig("export", lesson, "--what", "lesson", "-o", join(folder, "lesson.tex"));
  assert.doesNotMatch(compile("lesson"), /Overfull/);
  assert.match(pagesOf("lesson").join(""), /Meet on one node.*What will happen.*Your turn/s);
});
