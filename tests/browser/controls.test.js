// Choosing is not doing, a double click acts once, and a clicker or a phone gets what it should.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const THREE = "#v=1&alg=alg2&phi=2&robots=0,2,4";
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const box = (page, selector) => page.locator(selector).boundingBox();

test("the arrow keys go through a menu, and nothing happens until an item is chosen", async () => {
  const page = await ui.open(ui.STUCK);
  await ui.tab(page, "Adversary");
  await ui.menu(page, "r1 in round 4").focus();
  for (const [key, item] of [
    ["ArrowDown", "crashes before its light changes"],
    ["ArrowUp", "is idle"],
    ["Home", "acts"],
    ["ArrowUp", "crashes after its light changes"],
    ["i", "is idle"],
    ["Escape", "r1 in round 4: ✕, crashes before its light changes"],
  ]) {
    await page.keyboard.press(key);
    await ui.eventually(() => focused(page), item);
  }
  assert.equal(await ui.button(page, "Undo").count(), 0);
  for (const key of ["Enter", "End", " "]) await page.keyboard.press(key);
  await ui.hasLink(page, /crash=r1.4.move$/);
  await ui.hasText(page, ".counter", /^round 0/);

  await ui.press(page, "Next");
  await ui.menu(page, "Lesson").focus();
  for (const key of ["Enter", "End", "Enter"]) await page.keyboard.press(key);
  await ui.hasLink(page, /alg=alg2&.*crash=r1.4.move$/);
});

test("a click that closes a menu adds no robot", async () => {
  const page = await ui.open(THREE);
  const line = await ui.line(page);
  await ui.menu(page, "Table").click();
  await page.mouse.click(...line.box(-1));
  assert.deepEqual([await page.getByRole("menu").count(), await ui.startField(page).inputValue()], [0, "0, 2, 4"]);
});

test("a double click on a command acts once, and on a step twice", async () => {
  const page = await ui.open(THREE);
  await page.mouse.click(...(await ui.line(page)).disc(0));
  await ui.button(page, "Crash").dblclick();
  await ui.hasLink(page, /crash=r1.1.look$/);
  await ui.button(page, "Forward one round").dblclick();
  await ui.hasText(page, ".counter", /^round 2/);

  await ui.menu(page, "Lesson").dblclick();
  await ui.menuItems(page).getByText("Add this scenario").dblclick();
  for (const count of [1, 2, 3]) {
    await ui.button(page, "Add").dblclick();
    await ui.eventually(() => page.locator(".scenarios li").count(), count);
  }
  await ui.button(page, "Remove scenario 1").dblclick();
  await ui.eventually(() => page.locator(".scenarios li").count(), 2);
  await page.keyboard.press("Escape");
  await ui.hasStart(page, "0, 2, 4");

  await ui.tab(page, "Find");
  await page.getByRole("combobox", { name: "Colours" }).selectOption("1");
  await ui.button(page, "Search").dblclick();
  await ui.hasText(page, ".headline", /^None/);
});

test("a double tap acts once too", async () => {
  const page = await ui.open(THREE, ui.PHONE);
  await page.touchscreen.tap(...(await ui.line(page)).disc(0));
  const { x, y } = await ui.button(page, "Crash").boundingBox();
  await Promise.all([0, 1].map(() => page.touchscreen.tap(x + 20, y + 10)));
  await ui.hasLink(page, /crash=r1.1.look$/);
});

test("after Enter on Crash the focus stays near", async () => {
  const page = await ui.open(THREE);
  await page.mouse.click(...(await ui.line(page)).disc(0));
  for (const next of ["Undo its crash in round 1", "Crash"]) {
    await page.locator(".selection button").first().press("Enter");
    await ui.eventually(() => focused(page), next);
  }
});

test("a drag in a later round moves the start by as much", async () => {
  const page = await ui.open(`${ui.STUCK}&t=5`);
  const { disc } = await ui.line(page);
  await ui.drag(page, disc(3), disc(4));
  await ui.hasStart(page, "0, 1, 3, 4, 6");
});

test("the start's field shows how it read a picture, and a number is refused as it was typed", async () => {
  const page = await ui.open(THREE);
  await ui.startField(page).fill("WR.W");
  await ui.hasText(page, ".reading", "Read as 0, 1R, 3");
  assert.equal(await ui.startField(page).getAttribute("autocapitalize"), "off");
  for (const text of ["-1", "99999999999", "2.5"]) {
    await page.getByLabel("φ, how far").fill(text);
    await page.keyboard.press("Enter");
    await ui.hasText(page, ".notice p", RegExp(`from 1 to 64, found ${text}\\.$`));
  }
  await ui.hasLink(page, /phi=2&/);
});

test("a clicker's full stop and F5 leave a show alone, and its other keys reach the next scenario", async () => {
  const page = await ui.open();
  await ui.press(page, "Present");
  await page.evaluate(() => addEventListener("keydown", (event) => Object.assign(window, { last: event })));
  for (const key of [".", "F5"]) await page.keyboard.press(key);
  assert.ok(await page.evaluate(() => window.last.defaultPrevented));
  await ui.hasText(page, ".counter", "round 0 of 8");
  for (const [key, title] of [
    ["ArrowRight", "Each robot follows the table"],
    [" ", "A robot may crash"],
  ]) {
    const { x, y, width, height } = await page.getByRole("slider").boundingBox();
    await page.mouse.click(x + width - 2, y + height / 2);
    await page.keyboard.press(key);
    await ui.hasText(page, "header h2", title);
  }
});

test("an embedded lesson with autoplay and loop goes through all its scenarios", async () => {
  const lesson = ui.packed("Two\n#alg=alg1&robots=0,1,2 | One\n#alg=alg1&robots=0,2,4 | Two\n");
  const page = await ui.open(`#lesson=${lesson}&embed=1&autoplay=1&loop=1&speed=16`);
  for (const shown of ["One\nround 1 of 1", "Two\nround 2 of 2", "One\nround 1 of 1"])
    await ui.hasText(page, "header h2, .counter", shown);
});

test("on a phone the task, a long title, a tower's menus and the verdict can all be read", async () => {
  const write = await ui.open("#alg=alg1&phi=2&robots=0,1,2&task=write", ui.PHONE);
  await ui.editor(write).waitFor();
  await ui.frames(write, 10);
  assert.equal(await write.evaluate(() => scrollY), 0);

  const [title, note] = ["A long title ".repeat(8).slice(0, 99), "Look."].map((text) => btoa(text).replace(/=/g, ""));
  const page = await ui.open(`#alg=alg2&title=${title}&note=${note}&phi=2&robots=0,0,0,1,3`, ui.PHONE);
  const heading = await box(page, ".words h2");
  assert.ok(heading.y + heading.height <= (await box(page, ".words p")).y + 1);
  await page.touchscreen.tap(...(await ui.line(page)).disc(0));
  assert.ok((await page.getByLabel("Moment of the crash").boundingBox()).width > 150);
  assert.ok((await page.getByLabel("Colour at the start").boundingBox()).width > 60);

  await page.goto(`${ui.site.url}${ui.STUCK}&oops=1`);
  for (const name of ["Rules", "Edit", "Check"]) {
    await ui.tab(page, name);
    const notice = await box(page, ".notice");
    assert.ok(notice.y >= 0 && notice.y + notice.height < (await box(page, ".transport")).y, name);
  }
});
