// The rule editor: CodeMirror, asking the Rust parser for all that it shows. It is loaded when first opened.
// crates/suig-web/src/browser/code_mirror.rs is the other side.
import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { history, historyKeymap, insertNewline, standardKeymap, toggleLineComment } from "@codemirror/commands";
import { linter } from "@codemirror/lint";
import { EditorState, StateEffect } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";

/**
 * @typedef {{ from: number, to: number }} Range
 * @typedef {object} Language
 * @property {(text: string) => string} plain
 * @property {(text: string) => boolean} isLatex
 * @property {(text: string) => (Range & { attributes: Record<string, string> })[]} highlights
 * @property {(text: string) => (Range & { message: string })[]} errors
 * @property {(text: string) => (Range & { message: string })[]} warnings
 * @property {(text: string, before: string, asked: boolean) =>
 *   { replaced: number, options: { label: string, detail: string }[] }} completions
 * @property {(text: string) => void} changed
 * @property {(line: number) => void} caretMoved
 * @property {() => void} undoRewrite
 * @property {() => void} blurred
 */

/** Makes the linter run again on a text that has not changed. */
const refresh = StateEffect.define();

/** @param {Language} language @param {string} text @returns {import("@codemirror/lint").Diagnostic[]} */
const diagnostics = (language, text) => [
  ...language.errors(text).map((it) => ({ ...it, severity: /** @type {const} */ ("error") })),
  ...language.warnings(text).map((it) => ({ ...it, severity: /** @type {const} */ ("warning") })),
];

/** @param {Language} language @returns {import("@codemirror/state").Extension} */
const grammar = (language) => [
  EditorView.clipboardInputFilter.of((text) => language.plain(text)),
  EditorView.decorations.compute(["doc"], ({ doc }) => {
    const marks = language.highlights(doc.toString());
    return Decoration.set(marks.map(({ from, to, attributes }) => Decoration.mark({ attributes }).range(from, to)));
  }),
  linter(({ state }) => diagnostics(language, state.doc.toString()), {
    delay: 250,
    needsRefresh: ({ transactions }) => transactions.some(({ effects }) => effects.some((it) => it.is(refresh))),
  }),
  autocompletion({
    icons: false,
    override: [
      ({ state, pos, explicit }) => {
        const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
        const { replaced, options } = language.completions(state.doc.toString(), before, explicit);
        return { from: pos - replaced, options, filter: false };
      },
    ],
  }),
  EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
];

/** @param {Language} language @returns {import("@codemirror/state").Extension} */
const reports = (language) => [
  EditorView.updateListener.of(({ state, transactions, selectionSet, docChanged }) => {
    if (docChanged && transactions.length > 0) language.changed(state.doc.toString());
    if (docChanged || selectionSet) language.caretMoved(state.doc.lineAt(state.selection.main.head).number);
  }),
  // This comes after the editor's own undo, and so is reached only when that has nothing left.
  keymap.of([
    {
      key: "Mod-z",
      run() {
        language.undoRewrite();
        return true;
      },
    },
  ]),
  EditorView.domEventHandlers({
    blur: () => language.blurred(),
    // The page opens a dropped file as a table of its own.
    drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    // It also reads LaTeX, and offers a lone rule back.
    paste: ({ clipboardData }) => language.isLatex(clipboardData?.getData("text/plain") ?? ""),
    "suig-rule": ({ detail }, view) => insertLines(view, detail),
  }),
];

/** Puts `text` on lines of its own at the caret, unless it would replace the whole table.
 * @param {EditorView} view @param {string} text @returns {boolean} */
function insertLines(view, text) {
  const { doc, selection } = view.state;
  const { from, to } = selection.main;
  if (to - from === doc.length) return false;
  const [before, after] = [doc.lineAt(from).from < from ? "\n" : "", to < doc.lineAt(to).to ? "\n" : ""];
  view.dispatch(view.state.replaceSelection(before + text + after), { userEvent: "input.paste", scrollIntoView: true });
  return true;
}

const basics = [
  lineNumbers(),
  highlightActiveLine(),
  history(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "Rule table", tabindex: "0" }),
  keymap.of([
    { key: "Tab", run: acceptCompletion },
    { key: "Enter", run: insertNewline },
    { key: "Mod-/", run: toggleLineComment },
    ...standardKeymap,
    ...historyKeymap,
  ]),
];

/**
 * @param {Element} parent @param {Language} language
 * @returns {{ show(text: string): void, select(from: number, to: number): void,
 *   refreshWarnings(): void, destroy(): void }}
 */
function mountEditor(parent, language) {
  const extensions = [basics, grammar(language), reports(language)];
  const view = new EditorView({ parent, extensions });
  // The rule's picture and the verdict take their room below a moment after an edit, and would hide the caret.
  const resizes = new ResizeObserver(() => {
    if (view.hasFocus) view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
  });
  resizes.observe(view.scrollDOM);
  /** The tables that it has left, by their text, each with its caret and its undo. @type {Map<string, EditorState>} */
  const left = new Map();
  return {
    show(text) {
      if (text === view.state.doc.toString()) return;
      left.set(view.state.doc.toString(), view.state);
      view.setState(left.get(text) ?? EditorState.create({ doc: text, extensions }));
      left.delete(text);
      view.dispatch({ selection: view.state.selection });
      // `scrollIntoView` would also scroll the window, and on a phone take the user away from an exercise's task.
      view.scrollDOM.scrollTop = view.lineBlockAt(view.state.selection.main.head).top - view.scrollDOM.clientHeight / 2;
    },
    select(from, to) {
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    refreshWarnings: () => view.dispatch({ effects: refresh.of(null) }),
    destroy() {
      resizes.disconnect();
      view.destroy();
    },
  };
}

Object.assign(Reflect.get(window, "suigHost"), { mountEditor });
