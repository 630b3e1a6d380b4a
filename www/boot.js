// Loads the page's WebAssembly, its workers, its editor and its Help. crates/suig-web/src/browser/host.rs is the other side.
// The offline file swaps each URL for a data: URL, and is otherwise the same page.
{
  /** @type {MessageEvent[]} */
  const earlyMessages = [];
  /** @param {MessageEvent} event */
  const keepMessage = (event) => earlyMessages.push(event);
  addEventListener("message", keepMessage);

  // Until the page reads the link itself, this keeps a slide from flashing in the wrong theme.
  document.documentElement.dataset.theme = /[#?&]theme=(\w+)/.exec(location.href)?.[1] ?? "system";

  /** @param {string} url @returns {Promise<Response>} */
  const fetchFresh = async (url) => {
    // These files have no hash in their names, so a cached copy could be of another version.
    const response = await fetch(url, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${response.status} for ${url}`);
    return response;
  };

  /** @param {string} name @returns {Promise<Response>} */
  const fetchNamed = (name) => fetchFresh(document.querySelector(`meta[name=${name}]`)?.getAttribute("content") ?? "");

  /** @param {string} name @returns {Promise<{ script: string, module: WebAssembly.Module }>} */
  const loadWorker = async (name) => {
    const [bindings, bytes] = await Promise.all([
      fetchNamed(name).then((response) => response.text()),
      fetchNamed(`${name}-module`).then((response) => response.arrayBuffer()),
    ]);
    const source = `${bindings};onmessage = (event) => wasm_bindgen.initSync({ module: event.data });`;
    const module = await WebAssembly.compile(bytes);
    return { script: URL.createObjectURL(new Blob([source], { type: "text/javascript" })), module };
  };
  /** @type {Record<string, ReturnType<typeof loadWorker>>} */
  const workerLoads = {};

  /** Shares one load among all who ask, and forgets a load that fails so that it can be tried again.
   * @param {string} name @returns {ReturnType<typeof loadWorker>} */
  const workerCode = (name) => {
    workerLoads[name] ??= loadWorker(name).catch((cause) => {
      delete workerLoads[name];
      throw cause;
    });
    return workerLoads[name];
  };

  /** @param {unknown} cause @returns {void} */
  const fail = (cause) => {
    /** @param {string} tag @param {string} textContent @returns {HTMLElement} */
    const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const advice =
      location.protocol === "file:" && !document.querySelector("meta[name=suig-checker][content^='data:']")
        ? "From a disk, open offline.html; this file needs a web server."
        : "Check the connection and that the browser allows WebAssembly, then reload. The address keeps your scenario.";
    const message = make("p", `The playground could not run. ${advice}`);
    message.setAttribute("role", "alert");
    const splash = make("main", "");
    splash.className = "splash";
    splash.append(make("h1", "SUIG Playground"), message, make("code", String(cause).slice(0, 300)));
    document.getElementById("app")?.replaceChildren(splash);
  };

  const suigHost = {
    fail,
    /** @param {string} script @param {string} module @returns {void} */
    start(script, module) {
      const tooOld = document.querySelector(".too-old");
      if (tooOld && getComputedStyle(tooOld).display !== "none") return;
      Promise.all([import(script), fetch(module)])
        .then(([bindings, response]) => bindings.default({ module_or_path: response }))
        .catch(fail);
    },
    /** @returns {MessageEvent[]} */
    takeEarlyMessages() {
      removeEventListener("message", keepMessage);
      return earlyMessages.splice(0);
    },
    /** A failure is reported by the job that then needs the worker. @param {string} name @returns {void} */
    preloadWorker: (name) => void workerCode(name).catch(() => {}),
    /** @param {string} name @returns {Promise<Worker>} */
    async startWorker(name) {
      const { script, module } = await workerCode(name);
      const worker = new Worker(script);
      worker.postMessage(module);
      return worker;
    },
    /** Gives this object `mountEditor`. @returns {Promise<void>} */
    async loadEditor() {
      if ("mountEditor" in suigHost) return;
      const textContent = await (await fetchNamed("suig-editor")).text();
      document.head.append(Object.assign(document.createElement("script"), { textContent }));
      if (!("mountEditor" in suigHost)) throw new Error("not the editor");
    },
    /** @returns {Promise<string>} */
    async fetchHelp() {
      const help = await (await fetchNamed("suig-help")).text();
      if (!help.startsWith('<div class="prose">')) throw new Error("not the Help");
      return help;
    },
    /** @returns {Promise<string>} */
    async fetchOfflinePage() {
      const page = await (await fetchFresh("offline.html")).text();
      // Some servers answer with index.html for a file that they lack.
      if (!/name="suig-checker" content="data/.test(page)) throw new Error("not the offline page");
      return page;
    },
    /** @param {boolean} isWanted @returns {void} */
    fillScreen(isWanted) {
      if (isWanted === Boolean(document.fullscreenElement)) return;
      // An iPhone has no full screen, and a frame may be refused it.
      (isWanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
    },
    /** @param {string} text @returns {Promise<void>} */
    copy: async (text) => navigator.clipboard.writeText(text),
  };
  Object.assign(window, { suigHost });
}
