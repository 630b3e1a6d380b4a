// Trunk's hook: bundles editor.js with CodeMirror, whose licence must go with it.
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";

const licence = readFileSync("www/node_modules/@codemirror/view/LICENSE", "utf8");
buildSync({
  entryPoints: ["www/editor.js"],
  outdir: process.env.TRUNK_STAGING_DIR,
  bundle: true,
  minify: true,
  banner: { js: `/*! Includes CodeMirror and its parts.\n${licence}*/` },
});
