import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { launchChromium } from "./support/chromium.js";
import * as ui from "./support/playground.js";
import { dist, root, serveSite } from "./support/site.js";

const PROVED = /Proved for every length/;
const LINK = "#v=1&alg=alg1&phi=2&robots=0,2,4";
const NOISE = { expected: /Failed to load|Content Security|CORS|Refused|violates|ERR_|blocked|disallowed/ };
const index = readFileSync(join(dist, "index.html"), "utf8");
const partsOfTheBuild = readdirSync(dist).filter((name) =>
  /^(page|cases|checker|exporter|finder|marker|reporter|editor|help)/.test(name),
);
const documented = (file) => /```text\n(default-src.*?)```/s.exec(readFileSync(join(root, file), "utf8"))[1];
const POLICY = documented("docs/hosting.md").replaceAll("\n", " ");

async function onSite(t, options) {
  const site = await serveSite(options);
  t.after(site.close);
  return { site, page: await ui.newPage(NOISE) };
}

test("each part of the build has a hash in its name, and the Help shows the build of `suig --version`", async () => {
  assert.equal(partsOfTheBuild.length, 16);
  for (const name of partsOfTheBuild) assert.match(name, /-[0-9a-f]{12,}/);
  const page = await ui.open(LINK);
  await ui.press(page, "Help");
  const [, build] = /^suig (\d+\.\d+\.\d+ \((?:[0-9a-f]{10}|unknown commit))/.exec(ui.suig("--version"));
  assert.ok((await page.locator("dialog summary").last().textContent()).includes(build));
});

for (const [host, missing] of [
  ["that answers 404", null],
  ["that answers with its index page", index],
]) {
  test(`a page whose site has moved on to another build says to reload, on a host ${host}`, async (t) => {
    const { site, page } = await onSite(t);
    await page.goto(site.url + LINK);
    await ui.hasText(page, ".badge", PROVED);
    const renamed = (text) =>
      text.replace(/((?:cases|checker|exporter|finder|marker|reporter|editor|help)\w*-)[0-9a-f]{4}/g, "$1beef");
    site.pages["index.html"] = renamed(index);
    for (const name of partsOfTheBuild.filter((name) => !name.startsWith("page"))) {
      site.pages[name] = missing && renamed(missing);
      site.pages[renamed(name)] = readFileSync(join(dist, name));
    }
    await ui.share(page, "Figure");
    await ui.hasText(page, ".figure-preview", /another version now\. Reload the page/);
    await page.keyboard.press("Escape");
    await ui.tab(page, "Edit");
    await ui.hasText(page, ".source-missing", /The editor did not load\. The site has another version/);
    await Promise.all([page.waitForEvent("load"), ui.press(page, "Reload")]);
    await ui.tab(page, "Edit");
    await ui.editor(page).waitFor();
    await ui.hasStart(page, "0, 2, 4");
  });
}

test("a cached page whose files are gone says to reload", async (t) => {
  const { site, page } = await onSite(t);
  await page.route(
    site.url,
    (route) => route.fulfill({ contentType: "text/html", body: index.replace(/page-[0-9a-f]+/g, "page-0") }),
    { times: 1 },
  );
  await page.goto(site.url + LINK);
  await ui.hasText(page, "[role=alert]", /another version/);
  await ui.press(page, "Reload");
  await ui.hasText(page, ".badge", PROVED);
});

test("a job waits for the network, and goes on by itself once that is back", async () => {
  const page = await ui.open(LINK, NOISE);
  await ui.hasText(page, ".badge", PROVED);
  await page.context().setOffline(true);
  await ui.share(page, "Figure");
  await ui.hasText(page, ".figure-preview", /The site does not answer/);
  await page.context().setOffline(false);
  await page.getByAltText("Preview of the figure").waitFor();
});

test("a failure of unknown cause is quoted, and Try again compiles the worker once for all the keys typed", async () => {
  const countCompiles = () => {
    const { compile } = WebAssembly;
    window.compiles = 0;
    WebAssembly.compile = (bytes) => ++window.compiles && compile(bytes);
  };
  const page = await ui.newPage({ ...NOISE, init: countCompiles });
  await page.route("**/checker*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto(ui.site.url + LINK);
  await ui.hasText(page, ".badge", /The prover did not load\. .*the server answered 503/);
  assert.doesNotMatch(await page.locator(".badge").textContent(), /network|memory/);

  const held = [];
  await page.route("**/checker*.wasm", (route) => held.push(route));
  await ui.press(page, "Try again");
  await ui.tab(page, "Edit");
  await ui.editor(page).pressSequentially("#slow", { delay: 60 });
  await page.keyboard.press("Enter");
  assert.equal(held.length, 1);
  await held[0].continue();
  await ui.hasText(page, ".editor .badge", PROVED);
  assert.equal(await page.evaluate(() => window.compiles), 1);
});

test("under the documented policy, everything loads and nothing is blocked", async (t) => {
  const site = await serveSite({ headers: { "content-security-policy": POLICY } });
  t.after(site.close);
  const page = await ui.open(site.url + LINK);
  await ui.hasText(page, ".badge", PROVED);
  await ui.tab(page, "Edit");
  await ui.editor(page).waitFor();
  await ui.press(page, "Share");
  await page.getByAltText("QR code of the link").waitFor();
  await ui.press(page, "Embed");
  await page.frameLocator(".preview iframe").getByRole("status").waitFor();
  await ui.press(page, "Figure");
  await ui.eventually(() => page.getByAltText("Preview of the figure").evaluate((it) => it.naturalWidth > 0), true);
});

for (const [lacking, policy, needed] of [
  ["everything", "default-src 'self'", /'unsafe-inline' 'wasm-unsafe-eval'.*worker-src blob:/s],
  ["inline scripts", POLICY.replace("'unsafe-inline' 'wasm", "'wasm"), /script-src 'self' 'unsafe-inline'/],
  ["inline styles", POLICY.replace(/style-src[^;]*;/, ""), /style-src 'self' 'unsafe-inline'/],
  ["WebAssembly", POLICY.replace("'wasm-unsafe-eval'", ""), /'wasm-unsafe-eval'/],
  ["blob: workers", POLICY.replace(/worker-src[^;]*/, ""), /worker-src blob:/],
  ["data: images", POLICY.replace(/img-src[^;]*;/, ""), /img-src 'self' data:/],
  ["fetches", POLICY.replace("connect-src 'self'", "connect-src 'none'"), /connect-src 'self'/],
]) {
  test(`a policy that blocks ${lacking} is named as the cause, with what it must allow`, async (t) => {
    const { site, page } = await onSite(t, { headers: { "content-security-policy": policy } });
    await page.goto(site.url + LINK);
    const shown = () => page.locator("body").innerText();
    await ui.eventually(shown, RegExp(`Content-Security-Policy.*${needed.source}`, "s"));
    assert.doesNotMatch(await shown(), /too old|memory|network|Loading/);
  });
}

test("without JavaScript, the page says only that", async () => {
  const page = await ui.newPage({ javaScriptEnabled: false });
  await page.goto(ui.site.url);
  assert.equal(await page.locator(".blocked, .too-old, .loading").filter({ visible: true }).count(), 0);
});

async function inSandbox(flags, link) {
  ui.site.pages["framed.html"] =
    `<link rel="icon" href="icon.svg"><iframe sandbox="${flags}" src="./${link}" width="1300" height="800"></iframe>`;
  const page = await ui.newPage(NOISE);
  await page.goto(`${ui.site.url}framed.html`);
  return { page, frame: page.frameLocator("iframe") };
}

test("a sandbox without allow-same-origin is named, and its link to the offline file works there", async () => {
  const { frame } = await inSandbox("allow-scripts", `${LINK}&t=2`);
  await ui.hasText(frame, "[role=alert]", /sandbox lacks allow-same-origin/);
  await frame.getByRole("link", { name: "offline.html" }).click();
  await ui.hasStatus(frame, /^Gathered/);
  await ui.hasText(frame, ".badge", PROVED);
});

test("a frame without allow-downloads claims no success, and offers the text", async () => {
  const { page, frame } = await inSandbox("allow-scripts allow-same-origin", LINK);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await ui.share(frame, "Figure");
  await ui.press(frame, "Save the SVG");
  await ui.hasText(frame, "dialog [role=alert]", /^If no file came, this frame forbids downloads\. Copy/);
  await ui.press(frame, "Copy the text");
  await ui.eventually(() => page.evaluate(() => navigator.clipboard.readText()), /^<svg/);
});

test("a worker that gets no more memory says so, and the page goes on", async (t) => {
  const small = await launchChromium(["--js-flags=--wasm-max-mem-pages=400"]);
  t.after(() => small.close());
  const page = await small.newPage();
  await page.goto(`${ui.site.url}#v=1&alg=alg2-repaired&phi=4&robots=0,1,3`);
  await ui.checkUpTo(page, 22);
  await ui.hasText(page, ".answer", /the browser gave the worker no more memory/);
  await ui.hasText(page, ".badge", PROVED);
});

test("the site and the offline file have the licences, which the Help shows", async () => {
  const notices = [
    /Copyright.*SUIG/,
    /batsat \d.*MiniSat/s,
    /\nyew \d/,
    /Project Nayuki/,
    /@codemirror\/view.*Marijn Haverbeke/s,
  ];
  for (const file of ["", "offline.html"]) {
    const page = await ui.open(ui.site.url + file + LINK);
    await ui.press(page, "Help");
    await page.getByText("Licences and notices").click();
    for (const notice of notices) await ui.hasText(page, ".licences", notice);
  }
  assert.match(readFileSync(join(dist, "offline.html"), "utf8"), /MiniSat -- Copyright/);
});
