import assert from "node:assert/strict";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { HOSTILE, MARKUP } from "./support/links.js";
import * as ui from "./support/playground.js";
import { dist } from "./support/site.js";

const folder = mkdtempSync(join(tmpdir(), "suig-"));
after(() => rmSync(folder, { recursive: true }));

async function openExport(link) {
  const page = await ui.open(link, { permissions: ["clipboard-read", "clipboard-write"] });
  await ui.share(page, "Figure");
  const save = async (figure, format) => {
    await ui.chooseFigure(page, figure, format);
    return ui.download(page, () => ui.press(page, `Save the ${format}`));
  };
  return { page, save };
}

test("the page's SVG, TikZ, LaTeX and JSON are the command line's, with the whole link", async () => {
  const { page, save } = await openExport(`${ui.STUCK}&t=4`);
  for (const [title, name, what, link] of [
    ["This frame", "SVG", "frame", `${ui.STUCK}&t=4`],
    ["This frame", "TikZ", "frame", `${ui.STUCK}&t=4`],
    ["The space-time diagram", "SVG", "diagram", ui.STUCK],
    ["The space-time diagram", "TikZ", "diagram", ui.STUCK],
    ["The rule table", "LaTeX", "rules", ui.STUCK],
    ["The trace, as data", "JSON", "trace", ui.STUCK],
  ]) {
    const text = (await save(title, name)).bytes.toString();
    assert.equal(
      text.replace(ui.site.url, "").trim(),
      ui.suig("export", link, "--what", what, "--format", name.toLowerCase()).trim(),
    );
    assert.equal(text.includes(ui.site.url), name !== "JSON");
    await ui.press(page, "Copy the text");
    await ui.eventually(() => page.evaluate(() => navigator.clipboard.readText()), text);
  }
});

test("the PNG and the GIF decode, show the robots' colours, and carry the link", async () => {
  const { page, save } = await openExport(`${ui.STUCK}&t=5`);
  const decode = async ([base64, type]) => {
    const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)) });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const count = decoder.tracks.selectedTrack.frameCount;
    const { image } = await decoder.decode({ frameIndex: count - 1 });
    const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.displayWidth, image.displayHeight).data.buffer);
    return { count, hasRedAndBlue: pixels.includes(0xff2b36d9) && pixels.includes(0xffc24f1e) };
  };
  for (const [what, format, count] of [
    ["This frame", "PNG", 1],
    ["An animation", "GIF", 51],
  ]) {
    const { bytes } = await save(what, format);
    assert.ok(bytes.includes(ui.site.url + ui.STUCK));
    const decoded = await page.evaluate(decode, [bytes.toString("base64"), `image/${format.toLowerCase()}`]);
    assert.deepEqual(decoded, { count, hasRedAndBlue: true });
  }
});

test("the QR code scans as the link", async () => {
  const page = await ui.open(ui.STUCK);
  await ui.press(page, "Share");
  const pixels = await page.getByAltText("QR code").evaluate(async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(image, 0, 0, 300, 300);
    return [...context.getImageData(0, 0, 300, 300).data];
  });
  assert.equal(jsQR(Uint8ClampedArray.from(pixels), 300, 300).data, ui.site.url + ui.STUCK);
});

test("the offline file is small enough to mail, and each kind of job works in it", async () => {
  const file = join(dist, "offline.html");
  assert.ok(statSync(file).size < 4e6);
  const page = await ui.open(`${pathToFileURL(file)}#v=1&alg=alg1&phi=2&robots=0,1,2&cases=3`, { offline: true });
  await page.locator(".case-drawing .part").first().waitFor();
  await ui.tab(page, "Check");
  assert.match((await ui.download(page, () => ui.press(page, "Proof for Coq"))).bytes.toString(), /Theorem gathers/);
});

test("the offline file opens on its scenario and checks, from a disk and in a sandbox, with markup as text", async () => {
  const online = await ui.open(HOSTILE);
  await ui.press(online, "Share");
  await (await ui.download(online, () => ui.press(online, "Save the offline file"))).file.saveAs(
    join(folder, "offline.html"),
  );
  writeFileSync(
    join(folder, "talk.html"),
    '<iframe sandbox="allow-scripts" src="offline.html" width="1400" height="880"></iframe>',
  );
  // Share opens on the link, which a sandbox may neither focus nor copy.
  const page = await ui.newPage({ offline: true, expected: /Blocked autofocusing|Clipboard API has been blocked/ });
  for (const [name, playground] of [
    ["offline.html", page],
    ["talk.html", page.frameLocator("iframe")],
  ]) {
    await page.goto(pathToFileURL(join(folder, name)).href);
    await ui.hasText(playground, ".rules li:first-child .meaning", MARKUP);
    assert.equal(await playground.locator("#app :is(img, i, script)").count(), 0);
    await ui.tab(playground, "Edit");
    await ui.hasText(playground, ".cm-line:first-child", `name: ${MARKUP}`);
    await ui.more(playground, "Go to the end");
    await ui.hasStatus(playground, /^Gathered on node 2/);
    await ui.tab(playground, "Check");
    await ui.hasText(playground, ".badge .headline", /^Fails/);
    await ui.press(playground, "Help");
    await ui.hasText(playground, ".prose", /Sébastien Tixeuil/);
    assert.equal(await playground.getByRole("link", { name: "Manual" }).count(), 0);
    await ui.press(playground, "Close");
    await ui.share(playground, "Embed");
    assert.match(
      await playground.getByLabel("Snippet").inputValue(),
      /^<iframe src="offline.html#v=1&amp;rules=.*&lt;\/script&gt;/,
    );
  }
  const embed = await ui.open(`${pathToFileURL(join(folder, "offline.html"))}#embed=1&t=2`, { offline: true });
  await ui.hasText(embed, ".embed [role=status]", "Gathered on node 2 after round 2.");
});

test("a switch leaves the title and the note off a figure", async () => {
  const page = await ui.open(`${ui.STUCK}&title=${Buffer.from("Heading").toString("base64url")}`);
  await ui.share(page, "Figure");
  const text = () => page.getByRole("textbox", { name: "Text" }).inputValue();
  await ui.eventually(text, />Heading<\/text>/);
  await page.getByLabel("Title and note").uncheck();
  await ui.eventually(async () => />Heading<\/text>/.test(await text()), false);
});
