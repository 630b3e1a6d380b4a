import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as ui from "./support/playground.js";
import { root } from "./support/site.js";

const table = (name) => `name: ${name}\ncolors: W\nin: .^phi [W] ~(.^phi) :: ->\n`;
async function hasTables(page, ...names) {
  await ui.menu(page, "Table").click();
  await ui.hasText(page, "[aria-label='Your tables'] [role^=menuitem]", [...names, "New table…"].join("\n"));
  await page.keyboard.press("Escape");
}
const stored = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => !key.includes(".recent."))
      .map(([, text]) => text)
      .sort(),
  );

async function secondTab(page, link = "") {
  const other = await page.context().newPage();
  await other.goto(ui.site.url + link);
  await ui.tab(other, "Edit");
  return other;
}

test("a broken table survives another algorithm, one more key and a reload", async () => {
  const page = await ui.openEditor("");
  await ui.editor(page).fill(table("Mine"));
  await page.keyboard.type("oops");
  await ui.choose(page, "Table", "Algorithm 1");
  await ui.editor(page).press("#");
  await ui.hasLink(page, /rules=/);
  await page.reload();
  await hasTables(page, "Mine", "A copy of Algorithm 1");
  await ui.choose(page, "Table", "Mine");
  await ui.eventually(() => ui.ruleText(page), `${table("Mine")}oops`);
});

test("tables are renamed, copied and deleted", async () => {
  const page = await ui.open("");
  await ui.choose(page, "Table", "New table…");
  await ui.editor(page).fill(table("<b>Idea</b>"));
  await ui.press(page, "Copy");
  await hasTables(page, "<b>Idea</b>", "A copy of <b>Idea</b>");
  await ui.choose(page, "Table", "<b>Idea</b>");
  await ui.press(page, "Delete the table");
  await hasTables(page, "A copy of <b>Idea</b>");
  await ui.press(page, "Undo that");
  await hasTables(page, "A copy of <b>Idea</b>", "<b>Idea</b>");
});

test("two tabs see each other's tables, and neither they nor a link overwrite one", async () => {
  const page = await ui.openEditor("");
  await ui.editor(page).fill(table("Shared"));
  await ui.hasLink(page, /rules=/);
  const oldLink = await page.evaluate(() => location.hash);
  const other = await secondTab(page, oldLink);
  await ui.editor(page).pressSequentially("# one");
  await ui.hasText(other, ".menus .field:last-child button", "Shared (not kept)");
  await ui.editor(other).press("Control+End");
  await other.keyboard.type("# two");
  await hasTables(page, "Shared", "Shared (2)");
  const third = await secondTab(page, oldLink);
  await ui.eventually(() => ui.ruleText(third), table("Shared"));
  assert.deepEqual(await stored(third), [`${table("Shared")}# one`, `${table("Shared")}# two`]);
});

test("what earlier releases stored is in the menu", async () => {
  const page = await ui.open("");
  const frozen = JSON.parse(readFileSync(join(root, "tests/frozen/storage.json"), "utf8"));
  await page.evaluate((frozen) => void Object.assign(localStorage, frozen), frozen);
  await page.reload();
  await hasTables(page, "From the first release", "Walk", "Untitled table");
  await ui.choose(page, "Table", "From the first release");
  await ui.eventually(() => ui.ruleText(page), "name: From the first release\ncolors: Q\nbroken: . [");
});

function blockStorage() {
  const get = () => {
    throw new DOMException("refused", "SecurityError");
  };
  Object.defineProperty(window, "localStorage", { get });
}

for (const [state, init] of Object.entries({ blocked: blockStorage, full: ui.fillStorage })) {
  test(`where storage is ${state}, the page says so, offers the file and keeps the table in the tab`, async () => {
    const page = await ui.openEditor("", { init });
    await ui.editor(page).fill(`${table("Mine")}oops`);
    await ui.hasText(page, ".keeping", new RegExp(`storage is ${state}`));
    await ui.choose(page, "Table", "Algorithm 1");
    await ui.choose(page, "Table", "Mine");
    const { name, bytes } = await ui.download(page, () => ui.press(page, "Save it as a file"));
    assert.deepEqual([name, bytes.toString()], ["mine.rules", `${table("Mine")}oops`]);
  });
}

test("rule files are opened in any encoding, and saved", async () => {
  const page = await ui.openEditor("");
  const choose = async (buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ui.press(page, "Open…")]);
    await chooser.setFiles({ name: "mine.rules", mimeType: "text/plain", buffer });
  };
  await choose(readFileSync(join(root, "tests/frozen/pasted.rules")));
  await ui.hasText(page, ".cm-content .label", "in\non\nend");
  await choose(Buffer.from("colors: W\n\xAC", "latin1"));
  await ui.hasText(page, "[role=alert]", /mine.rules was not opened: line 2.*UTF-8/);
  const { name, bytes } = await ui.download(page, () => ui.press(page, "Save"));
  assert.deepEqual([name, bytes.toString()], ["pasted-from-a-pdf.rules", await ui.ruleText(page)]);
});

test("a file dropped on the line or on the editor opens as a table of its own", async () => {
  const page = await ui.openEditor("");
  await ui.editor(page).fill(table("Mine"));
  const device = await page.context().newCDPSession(page);
  for (const [selector, file] of [
    [".stage canvas", "pasted.rules"],
    [".cm-content", "ties.rules"],
  ]) {
    const { x, y } = await page.locator(selector).boundingBox();
    const data = { items: [], files: [join(root, "tests/frozen", file)], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await device.send("Input.dispatchDragEvent", { type, x: x + 30, y: y + 10, data });
    }
    await ui.eventually(() => ui.ruleText(page), file === "ties.rules" ? /^colors/ : /Pasted from a PDF/i);
  }
  assert.equal(await ui.ruleText(page), readFileSync(join(root, "tests/frozen/ties.rules"), "utf8"));
  assert.ok((await stored(page)).length === 3 && (await stored(page)).includes(table("Mine")));
});

test("a reload in the middle of a rule comes back to it, and the page says which table runs", async () => {
  const page = await ui.openEditor("");
  await ui.editor(page).fill(table("Mine"));
  await page.keyboard.type("half: .^3");
  await page.reload();
  await ui.eventually(() => ui.ruleText(page), `${table("Mine")}half: .^3`);
  await hasTables(page, "Mine");
  await ui.choose(page, "Table", "Algorithm 1");
  await ui.choose(page, "Table", "Mine");
  await ui.hasText(page, ".start-advice", "Your table has an error, so what runs is the last good one: “Algorithm 1”.");
});

test("a text that was typed over by accident can be had back after a look at another table", async () => {
  const page = await ui.openEditor("");
  await ui.press(page, "New");
  const text = await ui.ruleText(page);
  await ui.editor(page).press("Control+a");
  await page.keyboard.type("x");
  await ui.choose(page, "Table", "Algorithm 1");
  await ui.choose(page, "Table", "Untitled table");
  await ui.editor(page).press("Control+z");
  await ui.eventually(() => stored(page), [text]);
});
