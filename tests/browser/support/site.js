import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const dist = join(root, "dist");

const SUB_PATH = "/some/sub-path/";
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
  ".css": "text/css",
  ".png": "image/png",
  ".gif": "image/gif",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves the release build under a sub-path, with `pages` beside it and `types` in place of the right ones.
 * A page that is `null` is missing, and each response has the `headers`.
 * With `gzip`, each file is compressed once and then kept, as a static host does.
 */
export async function serveSite({ pages = {}, types = {}, headers = {}, gzip = false } = {}) {
  const requests = [];
  const compressed = new Map();
  const server = createServer(async (request, response) => {
    requests.push(request.url);
    const path = request.url.split("?")[0].replace(/\/$/, "/index.html");
    const name = path.startsWith(SUB_PATH) ? path.slice(SUB_PATH.length) : "missing";
    const body = name in pages ? pages[name] : await readFile(join(dist, name)).catch(() => null);
    const extension = body ? extname(name) : ".html";
    if (gzip && body) {
      if (!compressed.has(name)) compressed.set(name, gzipSync(body));
      response.writeHead(200, { "content-type": TYPES[extension], "content-encoding": "gzip" });
      return response.end(compressed.get(name));
    }
    response.writeHead(body ? 200 : 404, { "content-type": types[extension] ?? TYPES[extension], ...headers });
    response.end(body ?? (await readFile(join(dist, "404.html"))));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, pages, requests, close };
}
