//! The Rust side of `www/editor.js`, which has no grammar of its own.

use std::ops::Range;

use js_sys::Array;
use suig_figure::{Light, Palette};
use suig_session::rule_text;
use suig_sim::editing::{Reading, Role, with_plain_lines};
use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit, Element, EventTarget};
use yew::Callback;

use super::object;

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

    #[wasm_bindgen(method)]
    pub fn destroy(this: &CodeMirror);
}

/// What the editor asks of the parser, and tells the page.
#[wasm_bindgen]
pub struct Language {
    on_change: Callback<String>,
    on_caret: Callback<usize>,
    on_blur: Callback<()>,
}

impl Language {
    pub fn new(on_change: Callback<String>, on_caret: Callback<usize>, on_blur: Callback<()>) -> Self {
        Self { on_change, on_caret, on_blur }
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

    pub fn problems(&self, text: &str) -> Array {
        let problems = rule_text::problems(text).into_iter();
        problems.map(|(range, error)| ranged(range, "message", error.to_string().into())).collect()
    }

    pub fn completions(&self, text: &str, before: &str, asked: bool) -> JsValue {
        let found = rule_text::completions(text, before, asked);
        let option =
            |(label, detail): (String, String)| object(&[("label", label.into()), ("detail", detail.into())]);
        let options: Array = found.options.into_iter().map(option).collect();
        object(&[("replaced", found.replaced.into()), ("options", options.into())])
    }

    pub fn changed(&self, text: String) {
        self.on_change.emit(text);
    }

    #[wasm_bindgen(js_name = caretMoved)]
    pub fn caret_moved(&self, line: usize) {
        self.on_caret.emit(line);
    }

    pub fn blurred(&self) {
        self.on_blur.emit(());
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
