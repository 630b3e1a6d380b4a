import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

export function requiredPath(variable) {
  assert.ok(process.env[variable], `${variable} must hold a program's path; cargo xtask sets it`);
  return process.env[variable];
}

export const suig = (...args) => execFileSync(requiredPath("SUIG"), args, { encoding: "utf8", stdio: "pipe" });
