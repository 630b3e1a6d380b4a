import assert from "node:assert/strict";
import { chromium } from "playwright-core";

export function requiredPath(variable) {
  assert.ok(process.env[variable], `${variable} must hold a program's path; cargo xtask sets it`);
  return process.env[variable];
}

export const launchChromium = (args = []) => chromium.launch({ executablePath: requiredPath("CHROMIUM"), args });
