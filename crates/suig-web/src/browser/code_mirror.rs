//! The Rust side of `www/editor.js`, which has no grammar of its own.

use std::ops::Range;

use js_sys::Array;
use suig_figure::{Light, Palette};
use suig_session::{Action, EditAction, TableAction, rule_text};
use suig_sim::editing::{Reading, Role, with_plain_lines};
use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit, Element, EventTarget};
use yew::Callback;

use super::object;
use crate::store::Store;

#[wasm_bindgen]
extern "C" {
    #[derive(PartialEq)]
    pub type CodeMirror;

    #[wasm_bindgen(js_namespace = suigHost, js_name = mountEditor)]
    pub fn mount(parent: &Element, language: Language) -> CodeMirror;

    /// Each text has an undo of its own, which never reaches into another table.
    #[wasm_bindgen(method)]
    pub fn show(this: &CodeMirror, text: &str);

    #[wasm_bindgen(method)]
    pub fn select(this: &CodeMirror, from: usize, to: usize);

    /// Asks for the warnings again, which depend on φ as well as on the text.
    #[wasm_bindgen(method, js_name = refreshWarnings)]
    pub fn refresh_warnings(this: &CodeMirror);

    #[wasm_bindgen(method)]
    pub fn destroy(this: &CodeMirror);
}

/// What the editor asks of the parser, and tells the page.
#[wasm_bindgen]
pub struct Language {
    store: Store,
    on_caret: Callback<usize>,
}

impl Language {
    /// `on_caret` gets the caret's line, from 1.
    pub fn new(store: Store, on_caret: Callback<usize>) -> Self {
        Self { store, on_caret }
    }
}

#[wasm_bindgen]
impl Language {
    pub fn plain(&self, text: &str) -> String {
        with_plain_lines(text)
    }

    #[wasm_bindgen(js_name = isLatex)]
    pub fn is_latex(&self, text: &str) -> bool {
        suig_latex::is_latex(text)
    }

    pub fn highlights(&self, text: &str) -> Array {
        let colors = Reading::of(text).colors;
        let lights = Palette::LIGHT.lights(&colors);
        let light = |letter| colors.iter().position(|color| color.letter() == letter).map(|it| lights[it]);
        let attributes = |role| match role {
            Role::Color(letter) => light(letter).map(|Light { fill, letter, .. }| {
                object(&[
                    ("class", "light".into()),
                    ("style", format!("--fill:{fill};--letter:{letter}").into()),
                ])
            }),
            Role::Comment => Some(class("comment")),
            Role::Header => Some(class("header")),
            Role::Label => Some(class("label")),
            Role::Count => Some(class("count")),
            Role::Action => Some(class("action")),
            Role::Words | Role::Symbol => None,
        };
        let marks = rule_text::highlights(text).into_iter();
        marks.filter_map(|(range, role)| Some(ranged(range, "attributes", attributes(role)?))).collect()
    }

    pub fn errors(&self, text: &str) -> Array {
        let errors = rule_text::problems(text).into_iter();
        errors.map(|(range, error)| ranged(range, "message", error.to_string().into())).collect()
    }

    pub fn warnings(&self, text: &str) -> Array {
        let warnings = rule_text::warnings(text, self.store.latest().scenario()).into_iter();
        warnings.map(|warning| ranged(warning.range, "message", warning.explanation.into())).collect()
    }

    pub fn completions(&self, text: &str, before: &str, asked: bool) -> JsValue {
        let found = rule_text::completions(text, before, asked);
        let option =
            |(label, detail): (String, String)| object(&[("label", label.into()), ("detail", detail.into())]);
        let options: Array = found.options.into_iter().map(option).collect();
        object(&[("replaced", found.replaced.into()), ("options", options.into())])
    }

    pub fn changed(&self, text: String) {
        self.store.dispatch.send(TableAction::Type(text));
    }

    #[wasm_bindgen(js_name = caretMoved)]
    pub fn caret_moved(&self, line: usize) {
        self.on_caret.emit(line);
    }

    /// Takes back what the page has written into the table, if that was the latest step.
    #[wasm_bindgen(js_name = undoRewrite)]
    pub fn undo_rewrite(&self) {
        if self.store.latest().editing.can_undo_rewrite() {
            self.store.dispatch.send(Action::Undo);
        }
    }

    pub fn blurred(&self) {
        self.store.dispatch.send(EditAction::EndGesture);
    }
}

/// Whether `target` is in the editor, and that has put `rule` at its caret.
pub fn offer_rule(target: &EventTarget, rule: &str) -> bool {
    let options = CustomEventInit::new();
    options.set_detail(&rule.into());
    options.set_bubbles(true);
    options.set_cancelable(true);
    let event = CustomEvent::new_with_event_init_dict("suig-rule", &options);
    event.and_then(|event| target.dispatch_event(&event)) == Ok(false)
}

fn class(name: &str) -> JsValue {
    object(&[("class", name.into())])
}

fn ranged(range: Range<usize>, name: &str, value: JsValue) -> JsValue {
    object(&[("from", range.start.into()), ("to", range.end.into()), (name, value)])
}
