import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const THREE = "#v=1&alg=alg2&phi=2&robots=0,2,4";

test("a scenario built by hand gives the same frames from its link in a new browser", async () => {
  const page = await ui.open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await ui.more(page, "Clear the line");
  await ui.hasStatus(page, /^Place two or more/);
  const { box } = await ui.line(page);
  for (const node of [0, 1, 3, 4, 5]) await page.mouse.click(...box(node));
  await ui.choose(page, "Table", "Algorithm 2, as printed");
  for (let round = 0; round < 3; round++) await ui.press(page, "Forward one round");
  await page.mouse.click(...(await ui.line(page)).disc(1));
  await ui.press(page, "Crash");
  await ui.press(page, "Play");
  await ui.hasStatus(page, "Stuck after round 5: no robot has an enabled rule.");
  await ui.hasLink(page, ui.STUCK);
  assert.equal(await page.locator(".crash-mark").count(), 1);

  await ui.press(page, "Share");
  await page.getByLabel("Open at round 5").check();
  await ui.eventually(() => page.evaluate(() => navigator.clipboard.readText()), `${ui.site.url}${ui.STUCK}&t=5`);
  const other = await ui.open(await page.evaluate(() => navigator.clipboard.readText()));
  await ui.hasStatus(other, /^Stuck after round 5/);
  const run = (page) => page.evaluate(() => window.suig.run(location.href));
  assert.deepEqual(await run(other), await run(page));
  assert.deepEqual(await run(other), JSON.parse(ui.suig("run", ui.STUCK, "--json")));
});

test("clicks stack, drags move, right clicks remove, and all of it can be undone", async () => {
  const page = await ui.open(THREE);
  const { box, disc } = await ui.line(page);
  await page.mouse.click(...box(6));
  await ui.frames(page, 30);
  await page.mouse.click(...box(6));
  await ui.hasStart(page, "0, 2, 4, 6, 6");
  await ui.drag(page, disc(2), disc(-1));
  await ui.hasStart(page, "0, -1, 4, 6, 6");
  await page.keyboard.down("Shift");
  await ui.drag(page, disc(6), disc(5));
  await page.keyboard.up("Shift");
  await page.mouse.click(...disc(4), { button: "right" });
  await ui.hasStart(page, "0, -1, 5, 5");
  for (const start of ["0, -1, 4, 5, 5", "0, -1, 4, 6, 6", "0, 2, 4, 6, 6"]) {
    await page.keyboard.press("Control+z");
    await ui.hasStart(page, start);
  }
  await ui.press(page, "Redo");
  await ui.hasStart(page, "0, -1, 4, 6, 6");
});

test("the line pans, zooms and fits again", async () => {
  const page = await ui.open(THREE);
  const fitted = await ui.line(page);
  await ui.drag(page, fitted.box(1), fitted.box(3));
  assert.ok((await ui.line(page)).box(0)[0] > fitted.box(1)[0]);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 200);
  await page.keyboard.up("Control");
  await ui.eventually(async () => (await ui.line(page)).pitch < fitted.pitch, true);
  await ui.more(page, "Fit the robots");
  assert.deepEqual((await ui.line(page)).box(0), fitted.box(0));
  await ui.hasStart(page, "0, 2, 4");
});

test("the keyboard alone builds, moves, crashes and plays", async () => {
  const page = await ui.open(THREE);
  const isOnLine = () => page.evaluate(() => document.activeElement.matches("canvas:focus-visible"));
  for (let tabs = 0; !(await isOnLine()); tabs++) {
    assert.ok(tabs < 30);
    await page.keyboard.press("Tab");
  }
  const right = "ArrowRight";
  for (const key of [right, right, "Enter", right, "Delete", right, right, "Shift+ArrowLeft", ".", "c", " "]) {
    await page.keyboard.press(key);
  }
  await ui.hasLink(page, "#v=1&alg=alg2&phi=2&robots=0,3,1&crash=r2.2.look");
  await ui.hasStatus(page, /^Gathered on node 3/);
  await ui.hasText(page, ".verdict .visually-hidden", /^After round \d: .*1 crashed Red on node 3/);
});

test("touch adds, drags, pinches and crashes on a phone, with nothing wider than the screen", async () => {
  const page = await ui.open(THREE, ui.PHONE);
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const { box, disc, pitch } = await ui.line(page);
  await page.touchscreen.tap(...box(1));
  await touch("touchStart", disc(4));
  for (const node of [3.7, 3.4, 3]) await touch("touchMove", disc(node));
  await touch("touchEnd");
  await ui.hasStart(page, "0, 2, 3, 1");
  await touch("touchStart", box(0), box(4));
  for (const inset of [0.3, 0.6, 1]) await touch("touchMove", box(inset), box(4 - inset));
  await touch("touchEnd");
  const pinched = await ui.line(page);
  assert.ok(pinched.pitch < pitch * 0.7);
  await page.touchscreen.tap(...pinched.disc(0));
  await ui.button(page, "Crash").tap();
  await ui.hasLink(page, /robots=0,2,3,1&crash=r1.1.look$/);
  for (const name of ["Rules", "Adversary", "Check", "Find", "Edit"]) {
    await ui.tab(page, name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, name);
  }
  assert.equal(await page.locator(".stage canvas").evaluate((canvas) => canvas.width / canvas.clientWidth), 3);
});

test("the start field takes lists and pictures, and keeps a text that it cannot read", async () => {
  const page = await ui.open(`${THREE}&crash=r2.1.look`);
  await ui.startField(page).fill("");
  await ui.startField(page).pressSequentially("WW.W");
  await ui.hasLink(page, /robots=0,1,3&crash=r2.1.look$/);
  await ui.startField(page).fill("0, 1, x");
  await ui.hasText(page, ".start-refusal", /found x, expected whole numbers/);
  await ui.hasStart(page, "0, 1, x");
  await ui.hasText(page, ".run-verdict", "");
  await ui.startField(page).fill("[0,1,4]");
  await ui.hasText(page, ".measures", /M 5 .*O 3 .*H 3/);
  await ui.press(page, "Raise φ to 3");
  await ui.hasText(page, ".start-advice", "");
  for (const text of ["0..59", "W^60"]) {
    await ui.startField(page).fill("");
    await ui.startField(page).pressSequentially(text);
    await ui.hasText(page, ".measures", /M 60 .*O 60 .*H 1/);
  }
  await ui.press(page, ui.MORE);
  await page.getByLabel("Robots in a random start").fill("31");
  await ui.press(page, "Random start");
  await ui.hasLink(page, /phi=3&robots=(\d+,){30}\d+$/);
});

test("an edit at round 4 says that it changed the start, and Undo returns to round 4", async () => {
  const page = await ui.open(`${ui.STUCK}&t=4`);
  await ui.hasText(page, ".outcome", "stuck after 5 rounds");
  await page.mouse.click(...(await ui.line(page)).box(6));
  await ui.hasText(page, "[role=alert]", "That changed the start, so the run went back from round 4.");
  await ui.hasText(page, ".counter", /^round 0 /);
  await page.keyboard.press("Control+z");
  await ui.hasText(page, ".counter", "round 4 of 5");
});

test("part of a tower crashes, and the list changes and removes crashes", async () => {
  const page = await ui.open("#v=1&alg=alg2&phi=2&robots=0,0,0,1,3&t=1");
  await page.mouse.click(...(await ui.line(page)).disc(0));
  await page.getByLabel("Robots to crash").fill("2");
  await ui.press(page, "Crash");
  await ui.hasLink(page, /crash=r1.2.look,r2.2.look$/);
  await ui.tab(page, "Adversary");
  await page.getByText("All crashes (2)").click();
  await page.locator(".crashes select").last().selectOption("after its light changes");
  await ui.hasLink(page, /crash=r1.2.look,r2.2.move$/);
  await ui.press(page, "Remove the crash of r1");
  await page.getByLabel("Round of the crash").fill("3");
  await page.keyboard.press("Enter");
  await ui.hasLink(page, /crash=r2.3.move$/);
});

test("after a seeded random user, the link still reproduces the page", async () => {
  for (let seed of [1, 2, 3]) {
    const random = (below) => {
      seed = (seed * 1103515245 + 12345) % 2 ** 31;
      return (seed >> 8) % below;
    };
    const pick = (options) => options[random(options.length)];
    const page = await ui.open(ui.STUCK);
    const keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "Shift+ArrowRight", "Enter", "Delete", "c", " ", ".", "End"];
    const controls = page.locator("main button:visible:not([aria-disabled]):not(.editor *)");
    const somewhere = async () => {
      await page.evaluate(() => scrollTo(0, 0));
      const { x, y, width, height } = await page.locator(".stage canvas").boundingBox();
      return [x + width * (0.25 + random(500) / 1000), y + height * (0.45 + random(350) / 1000)];
    };
    const deeds = [
      async () => page.mouse.click(...(await somewhere())),
      async () => ui.drag(page, await somewhere(), await somewhere()),
      () => page.locator(".stage canvas").press(pick(keys)),
      () => page.locator(".stage canvas").press(pick(keys)),
      () => page.keyboard.press(pick(["Control+z", "Control+Shift+z"])),
      async () => {
        const control = pick(await controls.elementHandles());
        const bounds = await control.evaluate((it) => {
          it.scrollIntoView({ block: "center" });
          return it.getBoundingClientRect().toJSON();
        });
        await page.mouse.click(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
      },
    ];
    for (let deed = 0; deed < 150; deed++) await pick(deeds)();
    // The last deed may have opened a menu or a dialog.
    await ui.frames(page, 2);
    if (await page.locator("dialog[open]").count()) await page.keyboard.press("Escape");
    if (await page.locator(".menu-backdrop").count()) await page.mouse.click(1, 1);

    const ending = async (page) => {
      await page.locator(".stage canvas").press("End");
      return page.locator("[role=status], .measures, .verdict .visually-hidden, .counter").allTextContents();
    };
    await ui.press(page, "Share");
    const shared = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await page.keyboard.press("Escape");
    await ui.eventually(() => page.url().replace(/&t=\d+/, ""), shared);
    const other = await ui.open(shared);
    await ui.eventually(() => ending(other), await ending(page));
  }
});
