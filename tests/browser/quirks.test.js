// What real browsers and real keyboards do, and a script that only clicks would never meet.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const THREE = "#v=1&alg=alg2&phi=2&robots=0,2,4";
const [CONTROL, SHIFT] = [2, 8];

async function keyboard(page) {
  const device = await page.context().newCDPSession(page);
  return async (key, code, modifiers = 0) => {
    const letter = /^[a-z]$/i.test(key) ? key : code.at(-1);
    const windowsVirtualKeyCode = letter.toUpperCase().charCodeAt(0);
    for (const type of ["rawKeyDown", "keyUp"]) {
      await device.send("Input.dispatchKeyEvent", { type, key, code, modifiers, windowsVirtualKeyCode });
    }
  };
}

for (const [layout, z, c, period] of [
  ["Russian", ["я", "KeyZ"], ["с", "KeyC"], ["ю", "Period"]],
  ["AZERTY", ["z", "KeyW"], ["c", "KeyC"], [".", "Comma"]],
]) {
  test(`undo, redo and letter shortcuts work on the ${layout} layout, in the editor too`, async () => {
    const page = await ui.open(THREE);
    const press = await keyboard(page);
    await page.mouse.click(...(await ui.line(page)).disc(0));
    await press(...period);
    await press(...c);
    await ui.hasLink(page, `${THREE}&crash=r1.2.look`);
    await press(...z, CONTROL);
    await ui.hasLink(page, THREE);
    await press(z[0].toUpperCase(), z[1], CONTROL + SHIFT);
    await ui.hasLink(page, /crash/);
    // On AZERTY, this is the key in the place of Z.
    await press("w", "KeyZ", CONTROL);
    assert.equal(await ui.button(page, "Redo").getAttribute("aria-disabled"), "true");

    await ui.tab(page, "Edit");
    await ui.editor(page).pressSequentially("oops");
    await press(...z, CONTROL);
    await ui.eventually(() => ui.ruleText(page), /^# From/);
  });
}

test("a press whose release never comes lets go of the robot, the view and the panel's edge", async () => {
  const page = await ui.open(THREE);
  const device = await page.context().newCDPSession(page);
  const mouse = (type, [x, y], buttons) =>
    device.send("Input.dispatchMouseEvent", { type, x, y, buttons, button: buttons ? "left" : "none", clickCount: 1 });
  const { disc, box } = await ui.line(page);
  const edge = await page.getByRole("separator").boundingBox();
  for (const from of [disc(2), box(1), [edge.x, 300]]) {
    await mouse("mousePressed", from, 1);
    for (const node of [2.5, 3]) await mouse("mouseMoved", disc(node), 0);
  }
  await mouse("mousePressed", disc(2), 1);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await mouse("mouseMoved", disc(3), 1);
  assert.deepEqual([(await ui.line(page)).box(0), await page.getByRole("separator").boundingBox()], [box(0), edge]);
  await ui.hasStart(page, "0, 2, 4");
});

test("Ctrl+click on a Mac is a right click, and nothing follows the pointer afterwards", async () => {
  const page = await ui.open(THREE);
  const { disc, box } = await ui.line(page);
  for (const [clientX, clientY] of [box(1), disc(2)]) {
    await page.mouse.move(clientX, clientY);
    await page.mouse.down();
    const menu = { clientX, clientY, ctrlKey: true, bubbles: true, cancelable: true };
    await page
      .locator(".stage canvas")
      .evaluate((it, menu) => it.dispatchEvent(new MouseEvent("contextmenu", menu)), menu);
    await page.mouse.move(...disc(3), { steps: 4 });
    await page.mouse.up();
  }
  await ui.hasStart(page, "0, 4");
  assert.deepEqual((await ui.line(page)).box(0), box(0));
});

test("a paused canvas is painted again when the browser gives it back", async () => {
  for (const link of [THREE, `${THREE}&embed=1&diagram=1`]) {
    const page = await ui.open(link);
    await ui.line(page);
    for (const canvas of await page.locator("canvas").all()) {
      const picture = () => canvas.evaluate((it) => it.toDataURL());
      const before = await picture();
      await canvas.evaluate((it) => it.getContext("2d").reset());
      assert.notEqual(await picture(), before);
      await canvas.dispatchEvent("contextrestored", { bubbles: false });
      await ui.eventually(async () => (await picture()) === before, true);
    }
  }
});

/** As browsers translate: each text that may be is replaced, here by itself between ‹ and ›. */
function translate(way) {
  const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts.filter((it) => it.parentElement.translate !== false && !it.data.startsWith("‹"))) {
    const font = Object.assign(document.createElement("font"), { textContent: `‹${text.data}›` });
    if (way === "text") text.replaceWith(font.textContent);
    else if (way === "replace") text.replaceWith(font);
    else {
      text.before(font);
      text.remove();
    }
  }
}

for (const way of ["replace", "insert and remove", "text"]) {
  test(`a translated page keeps saying what an untouched one does (${way})`, async () => {
    const [page, twin] = [await ui.open(ui.STUCK), await ui.open(ui.STUCK)];
    const words = async (page) => (await page.locator("#app").textContent()).replace(/[‹›]/g, "");
    const differences = async () =>
      (await words(page)) === (await words(twin)) ? [] : [await words(page), await words(twin)];
    const named = (role, name) => (page) =>
      page
        .getByRole(role, { name: new RegExp(`^‹?${name}`) })
        .first()
        .click();
    const step = named("button", "Forward one");
    for (const act of [
      ...Array(5).fill(step),
      named("button", "Why"),
      named("button", "Next robot"),
      named("button", "Lower φ"),
      named("button", "Speed, zoom"),
      named("button", "Clear the line"),
      named("button", "Undo"),
      named("tab", "Adversary"),
      named("button", "Speed, zoom"),
      named("button", "Go to the start"),
      named("checkbox", "Step by phases"),
      step,
      step,
      named("tab", "Rules"),
      named("button", "Undo your changes"),
      named("button", "Next"),
    ]) {
      await page.evaluate(translate, way);
      await act(page);
      await act(twin);
      await ui.frames(twin, 2);
      await ui.eventually(differences, []);
    }
  });
}

test("notation is not translated", async () => {
  const page = await ui.openEditor(`${ui.STUCK}&t=3`);
  for (const name of ["Rules", "Adversary", "Edit"]) {
    await page.locator(".stage canvas").press("ArrowRight");
    await ui.tab(page, name);
    const translatable = await page.evaluate(() => {
      const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) if (walker.currentNode.parentElement.translate) texts.push(walker.currentNode.data);
      return texts;
    });
    assert.ok(translatable.length > 20);
    assert.deepEqual(
      translatable.filter((text) => /[∅φ¬]|::|\b([Rr]\d\w?|[MOHWRB])\b/.test(text)),
      [],
      name,
    );
  }
});

test("Safari's Enter that confirms a word leaves the title form open", async () => {
  const page = await ui.open(ui.STUCK);
  await page.locator(".scenario-heading h2").click();
  const title = page.getByRole("textbox", { name: "Title" });
  await title.fill("集合");
  await title.dispatchEvent("keydown", { key: "Enter", keyCode: 229, isComposing: false });
  await ui.frames(page, 3);
  assert.ok(await title.isVisible());
  await title.press("Enter");
  await title.waitFor({ state: "detached" });
});

test("the first table that is kept asks for lasting storage, once, and the page says what lasts", async () => {
  const countRequests = () => {
    window.requests = 0;
    navigator.storage.persist = async () => ++window.requests > 0;
  };
  const page = await ui.openEditor(ui.STUCK, { init: countRequests });
  assert.equal(await page.evaluate(() => window.requests), 0);
  await ui.press(page, "New");
  await ui.press(page, "Copy");
  await ui.hasText(page, ".keeping", /may forget it\. A file or a link lasts/);
  assert.equal(await page.evaluate(() => window.requests), 1);
});

/** The share of an element's pixels that are light. */
async function lightShare(page, selector) {
  const { data } = await ui.pixelsOf(page, await page.locator(selector).first().screenshot());
  return data.filter((green, index) => index % 4 === 1 && green > 150).length / (data.length / 4);
}

test("under forced colours on black, the slider, the repair's marks and a light embed can be read", async () => {
  const forced = { forcedColors: "active", colorScheme: "dark" };
  const page = await ui.open(`${ui.STUCK}&vs=alg2-repaired&t=3`, forced);
  assert.ok((await lightShare(page, ".timeline input")) > 0.04);
  const mark = page.locator(".math mark").first();
  assert.equal(await mark.evaluate((it) => getComputedStyle(it).color), "rgb(255, 255, 255)");
  assert.ok((await lightShare(page, ".math mark")) < 0.5);
  const [light, dark] = await Promise.all(
    ["light", "dark"].map(async (theme) => {
      const embed = await ui.open(`${ui.STUCK}&embed=1&theme=${theme}`, forced);
      await ui.line(embed);
      return lightShare(embed, ".stage canvas");
    }),
  );
  assert.equal(light, dark);
});
