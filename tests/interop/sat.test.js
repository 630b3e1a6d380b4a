import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { requiredPath } from "../browser/support/programs.js";

const folder = mkdtempSync(join(tmpdir(), "suig-"));
after(() => rmSync(folder, { recursive: true }));

const rows = JSON.parse(readFileSync(new URL("../expected/searches.json", import.meta.url), "utf8"));
const [SATISFIABLE, UNSATISFIABLE] = [10, 20];

test("CaDiCaL finds the clauses of each `none` unsatisfiable, and those of a table satisfiable", () => {
  const file = join(folder, "question.cnf");
  for (const row of rows) {
    const flags = ["colors", "phi", "assumes", "crashes", "class"].flatMap((key) => [`--${key}`, `${row[key]}`]);
    const search = spawnSync(requiredPath("SUIG"), ["find", ...flags, "--seconds", "600", "--dimacs", file]);
    const solver = spawnSync("cadical", ["--strict", "-q", "-n", file]);
    const expected = row.verdict === "none" ? [1, UNSATISFIABLE] : [0, SATISFIABLE];
    assert.deepEqual([search.status, solver.status], expected, `${flags.join(" ")}\n${solver.stderr}`);
  }
});
