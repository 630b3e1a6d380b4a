//! Opens LaTeX from a file or from the clipboard. A worker reads it, since the first frame does not need the reader.

use suig_protocol::{LatexTable, ReadLatex};
use suig_session::{Import, ScreenAction, TableAction, not_opened};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, EventTarget};
use yew::prelude::*;

use super::{Target, use_event};
use crate::browser::code_mirror::offer_rule;
use crate::browser::worker::RunningJob;
use crate::store::Dispatch;

/// A lone rule goes to the caret, if it was `pasted_into` the editor. Anything else is a table of its own.
pub fn open_latex(source: String, latex: String, pasted_into: Option<EventTarget>, dispatch: Dispatch) {
    RunningJob::run_to_its_end(ReadLatex(latex), move |reply| {
        let tables = match reply {
            Ok(tables) => tables,
            Err(cause) => return dispatch.send(ScreenAction::Warn(not_opened(&source, &cause))),
        };
        if let ([LatexTable { lone_rule: Some(rule), .. }], Some(target)) = (&tables[..], &pasted_into)
            && offer_rule(target, rule)
        {
            return;
        }
        let import = |LatexTable { line, name, text, notes, .. }| Import {
            source: source.clone(),
            line,
            name,
            text,
            notes,
        };
        dispatch.send(TableAction::Import(tables.into_iter().map(import).collect()));
    });
}

/// Opens LaTeX that is pasted anywhere on the page.
#[hook]
pub fn use_pasted_latex(dispatch: Dispatch) {
    let on_paste = move |event: Event| {
        let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let text = clipboard.and_then(|data| data.get_data("text/plain").ok());
        if let Some(latex) = text.filter(|text| suig_latex::is_latex(text)) {
            event.prevent_default();
            open_latex("The pasted LaTeX".into(), latex, event.target(), dispatch.clone());
        }
    };
    use_event(Target::Document, "paste", on_paste.into());
}
