import assert from "node:assert/strict";
import { test } from "node:test";
import * as ui from "./support/playground.js";

const TABS = ["Rules", "Edit", "Adversary", "Check", "Find"];
const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
const widthOf = async (page, selector) => (await page.locator(selector).boundingBox()).width;

test("from 1024×600 up the window does not scroll, whatever is shown and however wide the panel is", async () => {
  const crowded = `#alg=alg2&off=1,2&phi=1&robots=0,0,2,3,5&idle=r1.1,r1.2&repeat=1-2&crash=r3.1.look,r4.1.look&x=1`;
  for (const options of [ui.SMALL, ui.LAPTOP, { viewport: { width: 1920, height: 1000 } }]) {
    const page = await ui.open(crowded, options);
    await page.mouse.click(...(await ui.line(page)).disc(0));
    for (const name of TABS) {
      await ui.tab(page, name);
      for (const key of ["Home", "End"]) {
        await page.getByRole("separator").press(key);
        assert.deepEqual(await overflow(page), [0, 0], `${name}, ${key}, ${options.viewport.width}`);
      }
    }
  }
});

test("the panel is widened by its edge, and is wider for the editor", async () => {
  const page = await ui.open("", ui.LAPTOP);
  const { x, height } = await page.getByRole("separator").boundingBox();
  assert.ok(height > 600);
  await ui.tab(page, "Edit");
  assert.ok((await widthOf(page, ".side")) > 1366 - x + 100);
  await ui.tab(page, "Rules");
  await ui.drag(page, [x, 300], [x - 200, 300]);
  await page.mouse.move(100, 300);
  assert.ok(Math.abs((await widthOf(page, ".side")) - (1366 - x + 200)) < 2);
});

test("the diagram's columns stand under the line's nodes, through pan, zoom and a scroll bar", async () => {
  const page = await ui.open("#alg=alg2-repaired&robots=0,1,3,4,6,7,9,10,12", { ...ui.LAPTOP, init: ui.recordTexts });
  await page.addStyleTag({ content: ".diagram canvas { width: calc(100% - 15px) }" });
  const seen = new Set();
  for (const change of [
    () => {},
    () => ui.more(page, "Zoom in"),
    async () => ui.drag(page, (await ui.line(page)).box(5), (await ui.line(page)).box(7)),
    () => ui.tab(page, "Edit"),
  ]) {
    await change();
    const { box } = await ui.line(page);
    await ui.frames(page, 2);
    const { x: left } = await page.locator(".diagram canvas").boundingBox();
    const numbers = (await ui.drawn(page, ".diagram")).filter(({ text, y }) => y < 20 && y > 10 && /^\d+$/.test(text));
    assert.ok(numbers.length >= 4);
    for (const { text, x } of numbers) assert.ok(Math.abs(left + x - box(Number(text))[0]) < 0.6, text);
    seen.add(box(4)[0]);
  }
  assert.equal(seen.size, 4);
});

test("the lit rule and the current row stay in view", async () => {
  const page = await ui.open("#alg=alg2&phi=2&robots=0,0,1,3,4,5&crash=r1.2.look", {
    ...ui.SMALL,
    init: ui.recordTexts,
  });
  const list = await page.locator(".list").boundingBox();
  const { height } = await page.locator(".diagram").boundingBox();
  const lit = new Set();
  for (let round = 0; round <= 9; round++, await page.keyboard.press(".")) {
    await ui.hasText(page, ".counter", `round ${round} of 9`);
    await ui.line(page);
    const rule = await page.locator(".firing").first().boundingBox();
    assert.ok(rule.y >= list.y - 1 && rule.y + rule.height <= 601, `the rule of round ${round}`);
    lit.add(await page.locator(".firing .label").first().textContent());
    const row = (await ui.drawn(page, ".diagram")).find(({ text, x }) => x < 50 && text === String(round));
    assert.ok(row.y > 36 && row.y < height - 4, `the row of round ${round}`);
  }
  assert.ok(lit.has("R5b, fires now"));
});

test("Next walks through every lesson; nothing shifts while one plays, and no status is cut short", async () => {
  for (const options of [ui.LAPTOP, ui.SMALL, ui.PHONE]) {
    const page = await ui.open("", options);
    const layout = (parts) =>
      page.evaluate((parts) => {
        const status = document.querySelector("[role=status]");
        const tops = parts.map((it) => document.querySelector(it).offsetTop);
        return { tops, isWhole: status.scrollHeight <= status.clientHeight + 2 };
      }, parts);
    for (let visited = 1; ; visited++) {
      const title = await page.locator(".words h2").textContent();
      // A run to predict gets its diagram only at its end.
      const parts = [".player", ".verdict", ...((await page.locator(".diagram").count()) ? [".diagram"] : [])];
      const { tops } = await layout(parts);
      while (/^(Next|Round|What happens)/.test(await page.getByRole("status").textContent())) {
        await page.keyboard.press(".");
        assert.deepEqual(await layout(parts), { tops, isWhole: true }, `${title}, ${options.viewport.width}`);
      }
      const next = page.locator(".steps > button").last();
      if ((await next.textContent()) === "Back to the first") {
        assert.equal(visited, 45);
        break;
      }
      await next.click();
      await page.locator(".words h2").getByText(title, { exact: true }).waitFor({ state: "detached" });
    }
  }
});

test("on a phone the line shows φ and the robots that the status names", async () => {
  const page = await ui.open(`${ui.STUCK}&t=3`, { ...ui.PHONE, init: ui.recordTexts });
  await ui.hasText(page, "[role=status] var.robot > sub", "1");
  await ui.line(page);
  const texts = (await ui.drawn(page, ".stage")).map(({ text }) => text);
  assert.ok(texts.includes("r₁") && texts.includes("sees φ = 2"), `${texts}`);
});
