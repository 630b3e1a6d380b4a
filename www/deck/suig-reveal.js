// A reveal.js plug-in for SUIG Playground embeds: Reveal.initialize({ plugins: [RevealSuig] }).
// It hands a presenter's keys to an embed with step=1, which gives them back past the ends of its run.
// It also starts and stops an embed that is a fragment, which reveal.js leaves out.
{
  /**
   * @typedef {object} Deck
   * @property {() => HTMLElement | undefined} getCurrentSlide
   * @property {() => number} getSlidePastCount
   * @property {() => boolean} isOverview
   * @property {() => boolean} isPaused
   * @property {(event: string, listener: () => void) => void} on
   */
  const KEYS = ["PageUp", "PageDown", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", " "];

  /** @param {Deck} deck @returns {void} */
  const init = (deck) => {
    /** Those that have said that they step. One that fails to load never takes the keys. */
    const stepping = new WeakSet();
    let backward = false;
    let slidesPast = 0;
    const frames = () => [...(deck.getCurrentSlide()?.querySelectorAll("iframe") ?? [])];
    /** @param {HTMLIFrameElement} frame @param {unknown} message @returns {void} */
    const post = (frame, message) => frame.contentWindow?.postMessage(message, "*");
    /** Later fragments are taken back before it is. @param {HTMLIFrameElement} frame @returns {boolean} */
    const hasTurn = (frame) =>
      frame.closest(".fragment")?.matches(".current-fragment") ??
      !deck.getCurrentSlide()?.querySelector(".fragment.visible");

    /** @param {HTMLIFrameElement} frame @returns {void} */
    const startOrStop = (frame) => post(frame, frame.closest(".fragment:not(.visible)") ? "slide:stop" : "slide:start");
    /** @param {HTMLIFrameElement} frame @returns {void} */
    const enter = (frame) => {
      startOrStop(frame);
      post(frame, { suig: "enter", backward: backward && !frame.closest(".fragment:not(.visible)") });
    };
    const changeSlide = () => {
      backward = deck.getSlidePastCount() < slidesPast;
      slidesPast = deck.getSlidePastCount();
      frames().forEach(enter);
    };
    for (const event of ["ready", "slidechanged"]) deck.on(event, changeSlide);
    for (const event of ["fragmentshown", "fragmenthidden"]) deck.on(event, () => frames().forEach(startOrStop));

    addEventListener("message", ({ source, data }) => {
      const frame = frames().find((it) => it.contentWindow === source);
      if (frame && data?.suig === "ready") enter(frame);
      if (frame && data?.suig === "entered" && data.step) stepping.add(frame);
    });
    /** @param {KeyboardEvent} event @returns {void} */
    const handOver = (event) => {
      const frame = frames().find((it) => stepping.has(it) && hasTurn(it));
      const isTyping =
        event.target instanceof HTMLElement && event.target.closest("input, textarea, [contenteditable]");
      const isModified = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey;
      if (!frame || !KEYS.includes(event.key) || isTyping || isModified || deck.isOverview() || deck.isPaused()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      post(frame, { suig: "press", key: event.key });
    };
    addEventListener("keydown", handOver, { capture: true });
  };

  Object.assign(window, { RevealSuig: () => ({ id: "suig", init }) });
}
