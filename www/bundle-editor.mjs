// Trunk's hook: bundles editor.js with CodeMirror, whose licence must go with it.
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { scriptTargets } from "./oldest-browsers.mjs";

const licence = readFileSync("www/node_modules/@codemirror/view/LICENSE", "utf8");
buildSync({
  entryPoints: ["www/editor.js"],
  outdir: process.env.TRUNK_STAGING_DIR,
  bundle: true,
  minify: true,
  target: scriptTargets,
  banner: { js: `/*! Includes CodeMirror and its parts.\n${licence}*/` },
});
