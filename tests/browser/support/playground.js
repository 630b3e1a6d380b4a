import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach } from "node:test";
import { launchChromium } from "./chromium.js";
import { serveSite } from "./site.js";

export { packed, STUCK } from "./links.js";
export { suig } from "./programs.js";

export const LAPTOP = { viewport: { width: 1366, height: 650 } };
export const SMALL = { viewport: { width: 1024, height: 600 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 3 };

export const site = await serveSite();
export const browser = await launchChromium();
const complaints = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(complaints.splice(0), [], "the console has errors, or another host was asked");
});
after(async () => {
  await browser.close();
  site.close();
});

/** A page in a new context. Console errors other than `expected`, and requests to other hosts, fail the test. */
export async function newPage({ expected, init, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(20_000);
  if (init) await context.addInitScript(init);
  const page = await context.newPage();
  const complain = (text) => expected?.test(text) || complaints.push(text);
  page.on("console", (message) => message.type() === "error" && complain(message.text()));
  page.on("pageerror", (error) => complain(error.message));
  context.on(
    "request",
    (request) => /^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()) && complain(request.url()),
  );
  return page;
}

export async function open(link = "", options = {}) {
  const page = await newPage(options);
  await page.goto(/^(http|file)/.test(link) ? link : site.url + link);
  await page.getByRole("status").waitFor();
  return page;
}

/** Waits until `read` gives a value that equals or matches `expected`. A read may throw while a page navigates. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + 30_000; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      const value = await read();
      return expected instanceof RegExp ? assert.match(value, expected) : assert.deepEqual(value, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const hasText = (page, selector, expected) =>
  eventually(async () => (await page.locator(selector).allTextContents()).join("\n"), expected);
export const hasStatus = (page, expected) => hasText(page, "[role=status]", expected);
export const hasLink = (page, expected) => eventually(() => page.evaluate(() => location.hash), expected);
export const hasStart = (page, expected) => eventually(() => startField(page).inputValue(), expected);
export const startField = (page) => page.getByRole("textbox", { name: "Start", exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const tab = (page, name) => page.getByRole("tab", { name }).click();
export const editor = (page) => page.getByRole("textbox", { name: "Rule table" });
export const ruleText = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
/** The button of the menu that has this label. Its name goes on with the present choice. */
export const menu = (page, label) => page.getByRole("button", { name: RegExp(`^${label}: `) });
export const menuItems = (page) => page.locator("[role^=menuitem]");
export async function choose(page, label, item) {
  await menu(page, label).click();
  await menuItems(page).getByText(item, { exact: true }).click();
}
export const MORE = "Speed, zoom and more";
/** Clicks a control in the run's menu, and closes the menu again. */
export async function more(page, name) {
  await press(page, MORE);
  await page.locator(".popover-controls").getByLabel(name).or(button(page, name)).click();
  await press(page, MORE);
}
export async function share(page, section) {
  await press(page, "Share");
  await press(page, section);
}
/** In the Figure section of Share: chooses a figure and its format. */
export async function chooseFigure(page, figure, format) {
  await page.getByRole("combobox", { name: "Figure" }).selectOption(figure);
  await press(page, format);
}
export async function openEditor(link, options) {
  const page = await open(link, options);
  await tab(page, "Edit");
  await editor(page).waitFor();
  return page;
}
export async function checkUpTo(page, span) {
  await tab(page, "Check");
  if (!(await page.getByLabel("Largest span M").isVisible())) await page.getByText("Count the starts").click();
  await page.getByLabel("Largest span M").fill(String(span));
  await press(page, "Check");
}
export const frames = (page, count) =>
  page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);

/** Once the line is still: where on the screen a node's box and its lowest disc are. */
export async function line(page) {
  await frames(page, 3);
  const canvas = page.locator('.stage canvas[data-geometry]:not([data-geometry=""])');
  const [zero, one, boxes, discs] = (await canvas.getAttribute("data-geometry")).split(" ").map(Number);
  const bounds = await canvas.boundingBox();
  const scale = bounds.width / (await canvas.evaluate((element) => element.clientWidth));
  const at = (y) => (node) => [bounds.x + (zero + node * (one - zero)) * scale, bounds.y + y * scale];
  return { box: at(boxes), disc: at(discs), pitch: one - zero };
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
}

export async function download(page, click) {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()), file };
}

/** The pixels of a screenshot, as `page` decodes them. */
export async function pixelsOf(page, png) {
  const { base64, width, height } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return { base64: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join("")), width, height };
  }, png.toString("base64"));
  return { data: Uint8ClampedArray.from(Buffer.from(base64, "base64")), width, height };
}

/** An init script that keeps the texts that each canvas last showed, with their x. */
export function recordTexts() {
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...args) {
    this.canvas.texts = [];
    clearRect.apply(this, args);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    this.canvas.texts.push({ text, x, y });
    fillText.call(this, text, x, y);
  };
}
export const drawn = (page, figure) => page.locator(`${figure} canvas`).evaluate((canvas) => canvas.texts ?? []);

/** An init script that counts the times that any canvas is painted. */
export function countPaints() {
  window.paints = 0;
  const clear = CanvasRenderingContext2D.prototype.clearRect;
  CanvasRenderingContext2D.prototype.clearRect = function (...args) {
    window.paints++;
    clear.apply(this, args);
  };
}

/** A script that leaves no room in `localStorage`. The key `fill-0` is the largest. */
export function fillStorage() {
  let count = 0;
  for (let size = 1 << 22; size >= 1; size >>= 1) {
    try {
      for (;;) localStorage.setItem(`fill-${count++}`, "x".repeat(size));
    } catch {}
  }
}
