import { chromium } from "playwright-core";
import { requiredPath } from "./programs.js";

export const launchChromium = (args = []) => chromium.launch({ executablePath: requiredPath("CHROMIUM"), args });
