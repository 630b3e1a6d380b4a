// Puts a hash into the name of each file that loads later, and the build into the page.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";

/** @param {string} name @returns {string} */
const staged = (name) => join(process.env.TRUNK_STAGING_DIR ?? "", name);

/** Renames a file that Trunk has made, and gives its name. @param {string} file @returns {string} */
function withHash(file) {
  if (!existsSync(staged(file))) return file;
  const { name, ext } = parse(file);
  const hashed = `${name}-${createHash("sha256")
    .update(readFileSync(staged(file)))
    .digest("hex")
    .slice(0, 16)}${ext}`;
  renameSync(staged(file), staged(hashed));
  return hashed;
}

/** The version and the commit, as `suig --version` gives them. @returns {string} */
function build() {
  const version = /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1];
  const describe = ["describe", "--always", "--abbrev=10", "--exclude=*", "--dirty=-modified"];
  const commit = existsSync(".git") && spawnSync("git", describe, { encoding: "utf8" }).stdout?.trim();
  return `${version} (${commit || "unknown commit"})`;
}

const page = readFileSync(staged("index.html"), "utf8")
  .replace(/(?<=<meta name="suig-[\w-]+" content=")\w+\.\w+(?=")/g, withHash)
  .replace("{build}", build());
writeFileSync(staged("index.html"), page);
