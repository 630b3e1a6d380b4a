// Loads each file that index.html names, once, and says why when that fails.
// Each name has a hash of the file's content, so a page can never load a part of another build.
// The offline file has a data: URL in the place of each name, and is otherwise the same page. Its large files are
// packed with gzip.

// biome-ignore lint/correctness/noUnusedVariables: boot.js uses it.
const suigLoader = (() => {
  /** @typedef {"policy" | "memory" | "version" | "sandbox" | "disk" | "network" | "unknown"} Cause */
  /** @typedef {{ cause: Cause, sentence: string }} Failure */

  /** What a policy must allow, by the directive that a browser reports as violated. @type {Record<string, string>} */
  const NEEDED = {
    "script-src": "script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'",
    "style-src": "style-src 'self' 'unsafe-inline'",
    "img-src": "img-src 'self' data: blob:",
    "worker-src": "worker-src blob:",
    "connect-src": "connect-src 'self'",
  };

  /** @param {string} name @returns {string} */
  const urlOf = (name) => document.querySelector(`meta[name=suig-${name}]`)?.getAttribute("content") ?? "";
  const isOfflineCopy = urlOf("checker").startsWith("data:");

  /** @param {string} directive @returns {string} */
  const blockedBy = (directive) => {
    const forOfflineCopy = isOfflineCopy && /script|connect/.test(directive) ? " data:" : "";
    return `A Content-Security-Policy blocks it, and must allow: ${NEEDED[directive]}${forOfflineCopy}`;
  };

  /** The directives that have blocked something of ours, in order. @type {string[]} */
  const violations = [];
  addEventListener("securitypolicyviolation", ({ disposition, effectiveDirective, blockedURI }) => {
    const directive = effectiveDirective.replace(/-(elem|attr)$/, "");
    const isOurs = /^(data|blob|inline|wasm-eval|eval)/.test(blockedURI) || blockedURI.startsWith(location.origin);
    if (disposition !== "enforce" || !isOurs || !(directive in NEEDED)) return;
    violations.push(directive);
    if (directive === "img-src") dispatchEvent(new CustomEvent("suig-image-blocked", { detail: blockedBy(directive) }));
  });

  /** @param {string} url @returns {Promise<Response>} */
  const fetchFile = async (url) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const packed = /^data:([^;,]*);encoding=gzip/.exec(url);
    if (!packed) return response;
    const unpacked = response.body?.pipeThrough(new DecompressionStream("gzip"));
    return new Response(unpacked, { headers: { "content-type": packed[1] ?? "" } });
  };

  /** Some servers answer with a page of their own for a file that they lack, so a text must show what it is.
   * @param {string} url @param {RegExp} sign @returns {Promise<string>} */
  const fetchText = async (url, sign) => {
    const text = await (await fetchFile(url)).text();
    if (!sign.test(text)) throw new Error("the server sent another file");
    return text;
  };

  /** Whether the browser or a worker has said that it got no memory. Rust reports a panic before it traps, so a
   * bare trap is a failed allocation. @param {string} message @returns {boolean} */
  const isOutOfMemory = (message) => /out of memory|could not allocate|RuntimeError: unreachable/i.test(message);

  /** Asks the site for this page again, which shows whether it answers, and whether it still names `url`.
   * @param {string} url @returns {Promise<Failure | undefined>} */
  const askSite = async (url) => {
    /** @param {RequestMode} mode @returns {Promise<Response | undefined>} */
    const fetchPage = (mode) => fetch(location.pathname, { cache: "reload", mode }).catch(() => undefined);
    const page = await (await fetchPage("cors"))?.text().catch(() => undefined);
    if (page?.includes('name="suig-build"') && !page.includes(url)) {
      return { cause: "version", sentence: "The site has another version now. Reload the page; your work is kept." };
    }
    if (page !== undefined) return undefined;
    if (origin === "null" && (await fetchPage("no-cors"))) {
      const sentence = "This frame’s sandbox lacks allow-same-origin, so it cannot read the site’s files.";
      return { cause: "sandbox", sentence };
    }
    return { cause: "network", sentence: "The site does not answer. Check the network." };
  };

  /** @param {string} url @param {unknown} error @param {number} earlierViolations @returns {Promise<Failure>} */
  const explain = async (url, error, earlierViolations) => {
    if (isOutOfMemory(String(error))) return { cause: "memory", sentence: "The browser has no memory for it." };
    if (location.protocol === "file:" && !isOfflineCopy) {
      return { cause: "disk", sentence: "This file needs a web server. From a disk, open offline.html." };
    }
    // A browser reports a violation a moment after the failure that it causes.
    await new Promise((resolve) => setTimeout(resolve, 100));
    const directive = violations.slice(earlierViolations).find((it) => !/img|style/.test(it));
    if (directive) return { cause: "policy", sentence: blockedBy(directive) };
    const seen = `The browser says: ${String(error instanceof Error ? error.message : error).slice(0, 200)}`;
    return (isOfflineCopy ? undefined : await askSite(url)) ?? { cause: "unknown", sentence: seen };
  };

  /** Does `work`, which needs the file at `url`. It fails only with a Failure.
   * @template T @param {string} url @param {() => Promise<T>} work @returns {Promise<T>} */
  const explained = async (url, work) => {
    const earlierViolations = violations.length;
    try {
      return await work();
    } catch (error) {
      throw await explain(url, error, earlierViolations);
    }
  };

  /** @type {Map<string, Promise<any>>} */
  const loads = new Map();
  /** Shares one load among all who ask, and forgets one that fails, so that it can be tried again.
   * @template T @param {string} url @param {() => Promise<T>} work @returns {Promise<T>} */
  const once = (url, work) => {
    const load = loads.get(url) ?? explained(url, work);
    loads.set(url, load);
    load.catch(() => loads.delete(url));
    return load;
  };

  return { urlOf, blockedBy, fetchFile, fetchText, isOutOfMemory, explained, once };
})();
