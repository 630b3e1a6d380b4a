import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import * as ui from "./support/playground.js";

async function audit(page, state) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ iframes: false }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
  assert.deepEqual(found, [], state);
  assert.ok(passes.length > 10);
}

for (const [name, options] of [
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["on a phone", ui.PHONE],
]) {
  test(`axe finds no violation in any panel or dialog, ${name}`, async () => {
    const page = await ui.open(`${ui.STUCK}&idle=r3.1&repeat=1-9&t=5&off=12&oops=1`, options);
    await audit(page, "first view");
    await ui.press(page, "Why?");
    for (const panel of ["Rules", "Adversary", "Check"]) {
      await ui.tab(page, panel);
      await audit(page, panel);
    }
    await page.getByRole("link", { name: "Play the counterexample" }).waitFor();
    await audit(page, "a proof that fails");
    await page.getByLabel("Crash model").selectOption("no crash");
    await page.locator(".plot .bound").first().waitFor({ state: "attached" });
    await audit(page, "a proof");
    await ui.checkUpTo(page, 12);
    await page.locator("table.figures").waitFor();
    await audit(page, "a check's result");
    await ui.press(page, ui.MORE);
    await audit(page, "the menu");
    await ui.press(page, ui.MORE);
    await ui.menu(page, "Lesson").click();
    await audit(page, "a menu of commands");
    await page.keyboard.press("Escape");
    await ui.tab(page, "Find");
    await page.getByRole("combobox", { name: "Colours" }).selectOption("1");
    await ui.press(page, "Search");
    await page.locator(".starts button").first().waitFor();
    await audit(page, "a search");
    await ui.tab(page, "Edit");
    await ui.editor(page).waitFor();
    await audit(page, "the editor");
    await ui.editor(page).pressSequentially("broken\nnew: .");
    await page.getByRole("listbox").waitFor();
    await page.locator(".cm-lintRange-error").first().waitFor();
    await audit(page, "a broken table");
    for (const dialog of ["Share", "Help"]) {
      await ui.button(page, dialog).press("Enter");
      await page.getByRole("dialog", { name: dialog }).waitFor();
      if (dialog === "Help") await page.locator(".prose").waitFor();
      await audit(page, dialog);
      for (const section of dialog === "Share" ? ["Embed", "Figure"] : []) {
        await ui.press(page, section);
        await page.locator("dialog :is(.preview, .figure-preview img)").waitFor();
        await audit(page, section);
      }
      await page.keyboard.press("Escape");
      assert.ok(await ui.button(page, dialog).evaluate((it) => it === document.activeElement), "focus returns");
    }
    await audit(await ui.open(`${ui.STUCK}&embed=1&edit=1&diagram=1`, options), "embed");
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the cases, a lesson, an exercise or its marks, ${colorScheme}`, async () => {
    const page = await ui.open(`${ui.STUCK}&cases=3`, { colorScheme });
    await page.locator(".part").first().waitFor();
    await audit(page, "the cases");
    await ui.choose(page, "Lesson", "Add this scenario to a lesson…");
    await ui.press(page, "Add");
    await audit(page, "a lesson");
    await page.keyboard.press("Escape");
    await ui.share(page, "Exercise");
    await ui.press(page, "Break");
    await ui.hasText(page, ".exercise-section .row .warning", /already solves it/);
    await audit(page, "setting an exercise");
    await ui.press(page, "Mark answers…");
    await page.getByLabel("Answers", { exact: true }).fill(`Ada ${ui.STUCK}\nBob`);
    await page.locator(".marks-table").waitFor();
    await audit(page, "the marks");
    await page.keyboard.press("Escape");
    await audit(page, "an exercise");
  });
}
