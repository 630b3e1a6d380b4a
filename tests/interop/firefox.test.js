import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { STUCK } from "../browser/support/links.js";
import { requiredPath } from "../browser/support/programs.js";
import { serveSite } from "../browser/support/site.js";
import { pointOnLine } from "./support/line.js";

const launch = (extraPrefsFirefox) =>
  puppeteer.launch({
    browser: "firefox",
    executablePath: requiredPath("FIREFOX"),
    // Puppeteer sets a viewport with a command that Firefox 140 lacks, so the window gets the size instead.
    defaultViewport: null,
    args: ["--width=1440", "--height=1100"],
    extraPrefsFirefox,
  });
const press = (page, name) => page.locator(`::-p-xpath(//button[.="${name}" or @aria-label="${name}"])`).click();

test("the main flow works in Firefox: build, crash, play, share, check, type", async (t) => {
  const site = await serveSite();
  t.after(site.close);
  const browser = await launch();
  t.after(() => browser.close());
  const errors = [];
  const open = async (url) => {
    const page = await (await browser.createBrowserContext()).newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(url);
    return page;
  };
  const waitForText = (page, selector, text) =>
    page.waitForFunction(
      (selector, text) => document.querySelector(selector)?.textContent.startsWith(text),
      {},
      selector,
      text,
    );
  const clickLine = async (page, node, row) => {
    const point = await page.waitForFunction(pointOnLine, {}, node, row);
    await page.mouse.click(...(await point.jsonValue()));
  };

  const page = await open(`${site.url}#v=1&alg=alg2&phi=2&robots=0,1,3`);
  for (const node of [4, 5]) await clickLine(page, node, 0);
  for (let round = 0; round < 3; round++) await page.keyboard.press(".");
  await clickLine(page, 1, 1);
  await press(page, "Crash");
  await press(page, "Play");
  await waitForText(page, "[role=status]", "Stuck after round 5");
  await press(page, "Share");
  await page.waitForSelector(".qr img");
  const link = await page.$eval("dialog textarea", (field) => field.value);
  assert.equal(link, `${site.url}#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look`);

  const other = await open(`${link}&t=5`);
  await waitForText(other, "[role=status]", "Stuck after round 5");
  await press(other, "Check");
  await waitForText(other, ".headline", "Fails");
  await press(other, "Edit");
  await other.locator(".cm-line").click();
  await other.keyboard.type("\noops");
  await waitForText(other, ".report .warning", "In line 2");
  assert.deepEqual(errors, []);
});

for (const [setting, expected] of [
  ["privacy.resistFingerprinting", /^Not done: a canvas gives back other pixels .*privacy\.resistFingerprinting/],
  ["privacy.fingerprintingProtection", /^Save/],
]) {
  test(`under ${setting}, a PNG and a GIF are right or refused with the cause`, async (t) => {
    const site = await serveSite();
    t.after(site.close);
    const browser = await launch({ [setting]: true });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${site.url}${STUCK}&t=5`);
    await press(page, "Share");
    await press(page, "Figure");
    for (const [figure, format] of [
      ["This frame", "PNG"],
      ["An animation", "GIF"],
    ]) {
      await page.select("select[aria-label=Figure]", figure);
      await press(page, format);
      const state = await page.waitForSelector(
        `::-p-xpath(//dialog//button[.="Save the ${format}"] | //dialog//p[@class="warning"])`,
      );
      assert.match(await state.evaluate((element) => element.textContent), expected);
      if (expected.test("Save")) {
        const size = await page.$eval(".figure-preview img", async ({ src }) => (await (await fetch(src)).blob()).size);
        // Noise does not compress.
        assert.ok(size < 2e6, `${size}`);
      }
    }
  });
}
