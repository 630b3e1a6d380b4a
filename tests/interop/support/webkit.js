// WebKit has no driver in Playwright's form that Debian ships, so this speaks plain WebDriver to it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Calls `attempt` until it gives something, and gives that. */
async function until(attempt, what) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await setTimeout(50)) {
    const result = await attempt();
    if (result) return result;
  }
  assert.fail(`it never came: ${what}`);
}

export async function launchWebKit(environment = {}) {
  const port = await freePort();
  const command = ["--auto-servernum", "--server-args=-screen 0 1920x1200x24", "WebKitWebDriver", `--port=${port}`];
  const driver = spawn("xvfb-run", command, {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, ...environment },
  });
  await once(driver, "spawn");
  const stop = () => process.kill(-driver.pid);
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.error}: ${value?.message}`);
    return value;
  };
  const { sessionId } = await until(() => request("GET", "/status").catch(() => null), "the driver")
    .then(() => request("POST", "/session", { capabilities: {} }))
    .catch((error) => {
      stop();
      throw error;
    });
  const post = (path, body = {}) => request("POST", `/session/${sessionId}${path}`, body);
  const run = (code, ...args) => post("/execute/sync", { script: `return (${code})(...arguments)`, args });
  const act = (source, actions) => post("/actions", { actions: [{ ...source, actions }] });

  return {
    run,
    waitFor: (code, ...args) => until(() => run(code, ...args), `${code} with ${args}`),
    async open(url, [width, height]) {
      await post("/url", { url: "about:blank" });
      const frame = await run(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await post("/window/rect", { width: width + frame[0], height: height + frame[1] });
      await post("/url", { url });
    },
    enterFrame: (id) => post("/frame", { id }),
    click: ([x, y]) =>
      act({ type: "pointer", id: "mouse" }, [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    type: (keys) =>
      act(
        { type: "key", id: "keys" },
        [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
      ),
    screenshot: async () => Buffer.from(await request("GET", `/session/${sessionId}/screenshot`), "base64"),
    close: () => request("DELETE", `/session/${sessionId}`).finally(stop),
  };
}
