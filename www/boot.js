// Starts the page's WebAssembly, and gives it its workers, its editor and its Help, all through loader.js.
// crates/suig-web/src/browser/host.rs is the other side.
{
  /** @type {MessageEvent[]} */
  const earlyMessages = [];
  /** @param {MessageEvent} event */
  const keepMessage = (event) => earlyMessages.push(event);
  addEventListener("message", keepMessage);

  // Until the page reads the link itself, this keeps a slide from flashing in the wrong theme.
  document.documentElement.dataset.theme = /[#?&]theme=(\w+)/.exec(location.href)?.[1] ?? "system";

  const { urlOf, blockedBy, fetchFile, fetchText, isOutOfMemory, explained, once } = suigLoader;

  /** @param {string} name @returns {Promise<{ script: string, module: WebAssembly.Module }>} */
  const workerCode = async (name) => {
    // The offline file has one worker in the place of several.
    const worker = urlOf(name) ? name : "all-jobs";
    const [bindings, module] = [urlOf(worker), urlOf(`${worker}-module`)];
    const makeScript = async () => {
      const start = "onmessage = (event) => { wasm_bindgen.initSync({ module: event.data }); postMessage('ready') }";
      const source = `${await fetchText(bindings, /^\w+ wasm_bindgen/)};${start}`;
      return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    };
    const compile = async () => WebAssembly.compile(await (await fetchFile(module)).arrayBuffer());
    const [script, compiled] = await Promise.all([once(bindings, makeScript), once(module, compile)]);
    return { script, module: compiled };
  };

  /** @param {string} script @param {WebAssembly.Module} module @returns {Promise<Worker>} */
  const readyWorker = (script, module) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(script);
      worker.addEventListener("message", () => resolve(worker), { once: true });
      worker.addEventListener("error", ({ message }) => reject(message ?? "the worker did not start"), { once: true });
      worker.postMessage(module);
    });

  /** @param {string} tag @param {object} properties @returns {HTMLElement} */
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  /** Replaces the page with a message. @param {{ cause: string, sentence: string }} failure @returns {void} */
  const fail = ({ cause, sentence }) => {
    const message = make("p", { textContent: `The playground could not run. ${sentence}` });
    message.setAttribute("role", "alert");
    const remedy =
      cause === "sandbox" || cause === "disk"
        ? make("a", {
            textContent: "Open offline.html, which works here",
            href: `offline.html${location.search}${location.hash}`,
          })
        : make("button", { textContent: "Reload", onclick: () => location.reload() });
    const splash = make("main", { className: "splash" });
    splash.append(make("h1", { textContent: "SUIG Playground" }), message, remedy);
    document.getElementById("app")?.replaceChildren(splash);
    if (cause === "network") addEventListener("online", () => location.reload());
  };

  const suigHost = {
    isOutOfMemory,
    /** @param {string} panic @returns {void} */
    reportPanic: (panic) => fail({ cause: "fault", sentence: `It has a fault, which is worth reporting: ${panic}` }),
    /** @param {string} script @param {string} module @returns {void} */
    start(script, module) {
      const hasStyles = getComputedStyle(document.documentElement).getPropertyValue("--sans") !== "";
      const tooOld = document.querySelector(".too-old");
      const run = async () => {
        const [bindings, response] = await Promise.all([import(script), fetchFile(module)]);
        await bindings.default({ module_or_path: response });
      };
      if (!hasStyles) fail({ cause: "policy", sentence: blockedBy("style-src") });
      else if (tooOld && getComputedStyle(tooOld).display !== "none") return;
      else if (!("WebAssembly" in window)) fail({ cause: "unknown", sentence: "WebAssembly is switched off here." });
      else explained(module, run).catch(fail);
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
      return explained(urlOf(name), () => readyWorker(script, module));
    },
    /** Gives this object `mountEditor`. @returns {Promise<void>} */
    loadEditor: () =>
      once(urlOf("editor"), async () => {
        document.head.append(make("script", { textContent: await fetchText(urlOf("editor"), /^\/\*!/) }));
        if (!("mountEditor" in suigHost)) throw new Error("the editor’s script did not run");
      }),
    /** @returns {Promise<string>} */
    fetchHelp: () => once(urlOf("help"), () => fetchText(urlOf("help"), /^<div class="prose">/)),
    /** @returns {Promise<string>} */
    fetchLicences: () => once(urlOf("licences"), () => fetchText(urlOf("licences"), /^SUIG Playground/)),
    /** That file is a whole build, so it need not be of this one. @returns {Promise<string>} */
    fetchOfflinePage: () => once(urlOf("offline"), () => fetchText(urlOf("offline"), /suig-checker" content="data[:]/)),
    /** Resolves once the network is back, or the user asks to try again. @returns {Promise<unknown>} */
    nextTry: () =>
      new Promise((resolve) => {
        for (const event of ["online", "suig-try-again"]) addEventListener(event, resolve, { once: true });
      }),
    /** @returns {void} */
    tryAgain: () => void dispatchEvent(new Event("suig-try-again")),
    /** A browser may refuse, and the page says that a file is the lasting copy. @returns {void} */
    askToPersistStorage: () => void navigator.storage?.persist?.().catch(() => {}),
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
