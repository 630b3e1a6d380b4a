// A reveal.js plug-in for SUIG Playground embeds: Reveal.initialize({ plugins: [RevealSuig] }).
// It hands a presenter's keys to an embed with step=1, which gives them back past the ends of its run.
// It also starts and stops an embed that is a fragment, which reveal.js leaves out.
//
// The speaker view shows copies of the deck, which reveal.js calls receivers. A receiver passes its keys on to the
// main window, and its embeds follow the rounds of those in the main window.
{
  /**
   * @typedef {object} Deck
   * @property {() => HTMLElement | undefined} getCurrentSlide
   * @property {() => HTMLElement} getSlidesElement
   * @property {() => { keyboard: unknown, keyboardCondition: unknown }} getConfig
   * @property {() => boolean} isFocused
   * @property {() => boolean} isOverview
   * @property {() => boolean} isPaused
   * @property {() => boolean} isSpeakerNotes
   * @property {(keyCode: number) => void} triggerKey
   * @property {(event: string, listener: () => void) => void} on
   */
  /** A presenter's keys by their codes, which is all that the speaker view sends. @type {Record<number, string>} */
  const KEYS = {
    32: " ",
    33: "PageUp",
    34: "PageDown",
    37: "ArrowLeft",
    38: "ArrowUp",
    39: "ArrowRight",
    40: "ArrowDown",
  };

  /** @param {HTMLIFrameElement} frame @param {unknown} message @returns {void} */
  const post = (frame, message) => frame.contentWindow?.postMessage(message, "*");
  /** @param {Deck} deck @returns {HTMLIFrameElement[]} */
  const framesOnSlide = (deck) => [...(deck.getCurrentSlide()?.querySelectorAll("iframe") ?? [])];
  /** @param {Deck} deck @returns {HTMLIFrameElement[]} */
  const allFrames = (deck) => [...deck.getSlidesElement().querySelectorAll("iframe")];

  /** Tells each embed when the deck comes to it, and from which side. @param {Deck} deck @returns {void} */
  const followSlides = (deck) => {
    let backward = false;
    let slide = deck.getCurrentSlide();
    /** @param {HTMLIFrameElement} frame @returns {void} */
    const startOrStop = (frame) => post(frame, frame.closest(".fragment:not(.visible)") ? "slide:stop" : "slide:start");
    /** @param {HTMLIFrameElement} frame @returns {void} */
    const enter = (frame) => {
      startOrStop(frame);
      post(frame, { suig: "enter", backward: backward && !frame.closest(".fragment:not(.visible)") });
    };
    const changeSlide = () => {
      // The deck's own count of slides leaves out the uncounted ones.
      const earlier = slide;
      slide = deck.getCurrentSlide();
      backward = Boolean(earlier && slide && earlier.compareDocumentPosition(slide) & Node.DOCUMENT_POSITION_PRECEDING);
      framesOnSlide(deck).forEach(enter);
    };
    for (const event of ["ready", "slidechanged"]) deck.on(event, changeSlide);
    for (const event of ["fragmentshown", "fragmenthidden"])
      deck.on(event, () => framesOnSlide(deck).forEach(startOrStop));
    addEventListener("message", ({ source, data }) => {
      const frame = framesOnSlide(deck).find((it) => it.contentWindow === source);
      if (frame && data?.suig === "ready") enter(frame);
    });
  };

  /** Offers `press` each presenter's key that the deck would act on. @param {Deck} deck
   * @param {(keyCode: number) => boolean} press It says whether it took the key. @returns {void} */
  const interceptKeys = (deck, press) => {
    /** @param {KeyboardEvent} event @returns {void} */
    const onKey = (event) => {
      const { keyboard, keyboardCondition } = deck.getConfig();
      const isForDeck =
        typeof keyboardCondition === "function"
          ? keyboardCondition(event) !== false
          : keyboardCondition !== "focused" || deck.isFocused();
      const isTyping =
        event.target instanceof HTMLElement && event.target.closest("input, textarea, [contenteditable]");
      const isModified = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey;
      if (!keyboard || !isForDeck || isTyping || isModified || !KEYS[event.keyCode] || !press(event.keyCode)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener("keydown", onKey, { capture: true });
  };

  /** @param {Deck} deck @returns {void} */
  const actAsMainWindow = (deck) => {
    /** The embeds that have said that they step. One that fails to load never takes the keys. */
    const stepping = new WeakSet();
    /** @type {WeakMap<HTMLIFrameElement, { round: number, at?: number }>} */
    const rounds = new WeakMap();
    /** @type {Set<Window>} */
    const receivers = new Set();
    /** Later fragments are taken back before the embed is. @param {HTMLIFrameElement} frame @returns {boolean} */
    const hasTurn = (frame) =>
      frame.closest(".fragment")?.matches(".current-fragment") ??
      !deck.getCurrentSlide()?.querySelector(".fragment.visible");
    /** @param {number} keyCode @returns {boolean} */
    const press = (keyCode) => {
      const frame = framesOnSlide(deck).find((it) => stepping.has(it) && hasTurn(it));
      if (!frame || deck.isOverview() || deck.isPaused()) return false;
      post(frame, { suig: "press", key: KEYS[keyCode] });
      return true;
    };
    const updateReceivers = () => {
      for (const frame of framesOnSlide(deck).filter((it) => stepping.has(it) && rounds.has(it))) {
        const message = { suig: "follow", frame: allFrames(deck).indexOf(frame), ...rounds.get(frame) };
        for (const receiver of receivers) receiver.postMessage(message, "*");
      }
    };
    interceptKeys(deck, press);
    addEventListener("message", ({ source, data }) => {
      const frame = allFrames(deck).find((it) => it.contentWindow === source);
      const sender = /** @type {Window | null} */ (source);
      if (frame && data?.suig === "entered" && data.step) stepping.add(frame);
      else if (frame && data?.suig === "round") rounds.set(frame, { round: data.round, at: data.at });
      else if (data?.suig === "receiver" && sender?.parent.opener === window) {
        receivers.add(sender);
        if (KEYS[data.keyCode] && !press(data.keyCode)) deck.triggerKey(data.keyCode);
      } else return;
      updateReceivers();
    });
  };

  /** @param {Deck} deck @param {Window} mainWindow @returns {void} */
  const actAsReceiver = (deck, mainWindow) => {
    /** Asks for the rounds, and passes on a key if there is one. @param {number} [keyCode] @returns {boolean} */
    const tellMainWindow = (keyCode) => {
      mainWindow.postMessage({ suig: "receiver", keyCode }, "*");
      return !mainWindow.closed;
    };
    /** @param {MessageEvent} event @returns {void} */
    const onMessage = (event) => {
      const { source, data } = event;
      const keyCode = Number(source === parent && /"triggerKey","args":\[(\d+)/.exec(String(data))?.[1]);
      if (KEYS[keyCode] && tellMainWindow(keyCode)) event.stopImmediatePropagation();
      else if (data?.suig === "entered") tellMainWindow();
      else if (source === mainWindow && data?.suig === "follow") {
        const frame = allFrames(deck)[data.frame];
        if (framesOnSlide(deck).includes(frame)) post(frame, { suig: "seek", round: data.round, at: data.at });
      }
    };
    interceptKeys(deck, tellMainWindow);
    addEventListener("message", onMessage, { capture: true });
  };

  /** @param {Deck} deck @returns {void} */
  const init = (deck) => {
    followSlides(deck);
    if (deck.isSpeakerNotes() && parent.opener) actAsReceiver(deck, parent.opener);
    else actAsMainWindow(deck);
  };

  Object.assign(window, { RevealSuig: () => ({ id: "suig", init }) });
}
