import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../browser/support/site.js";

/** Where to leave a picture, to be looked at. */
export function screenshotPath(name) {
  mkdirSync(join(root, "target/screenshots"), { recursive: true });
  return join(root, "target/screenshots", name);
}
