// Minifies the scripts and styles of the first load, and lowers them for the oldest browsers.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { transform } from "lightningcss";
import { scriptTargets, styleTargets } from "./oldest-browsers.mjs";

const folder = process.env.TRUNK_STAGING_DIR ?? "";

/** @param {string} name @param {(text: string) => string} change @returns {void} */
const rewrite = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name), "utf8")));

/** @param {string} code @param {"esm"} [format] @returns {string} */
const script = (code, format) =>
  // `trunk serve` fills in its own script's blanks by their exact spelling.
  code.includes("__TRUNK_") ? code : transformSync(code, { minify: true, target: scriptTargets, format }).code;

/** @param {string} code @returns {string} */
const style = (code) =>
  String(transform({ filename: "index.html", code: Buffer.from(code), minify: true, targets: styleTargets }).code);

for (const name of readdirSync(folder).filter((name) => /^page-.*\.js$/.test(name))) {
  rewrite(name, (code) => script(code, "esm"));
}
rewrite("index.html", (page) =>
  page.replace(
    /(<(style|script)[^>]*>)(.*?)(?=<\/\2>)/gs,
    (_, opening, tag, code) => opening + (tag === "style" ? style(code) : script(code)),
  ),
);
