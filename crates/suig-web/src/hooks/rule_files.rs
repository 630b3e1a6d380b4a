//! Rule files, chosen or dropped on the page.

use suig_latex::latex_in;
use suig_session::{Action, Phrase, not_opened};
use suig_sim::decode_rule_file;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;
use yew::prelude::*;

use super::latex::open_latex;
use super::{Target, use_event};
use crate::browser::files;
use crate::store::Dispatch;

/// Adds each file to the user's tables, and runs the last one.
pub fn open_files(list: &FileList, dispatch: Dispatch) {
    let chosen: Vec<_> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    spawn_local(async move {
        let mut refusals = Vec::new();
        for file in chosen {
            match files::read(&file).await {
                Ok(bytes) => match (latex_in(&bytes), decode_rule_file(&bytes)) {
                    (Some(latex), _) => open_latex(file.name(), latex, None, dispatch.clone()),
                    (None, Ok(text)) => dispatch.send(Action::OpenTable(text)),
                    (None, Err(error)) => refusals.push(not_opened(&file.name(), &error.to_string())),
                },
                Err(_) => refusals.push(not_opened(&file.name(), "it could not be read")),
            }
        }
        if !refusals.is_empty() {
            dispatch.send(Action::Warn(Phrase::paragraph(refusals)));
        }
    });
}

/// Opens what is dropped anywhere, which the browser would otherwise show in place of the page.
#[hook]
pub fn use_dropped_files(dispatch: Dispatch) {
    let transfer = |event: &Event| event.unchecked_ref::<DragEvent>().data_transfer();
    let on_over = move |event: Event| {
        if transfer(&event).is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    let on_drop = move |event: Event| {
        if let Some(list) = transfer(&event).and_then(|data| data.files()).filter(|list| list.length() > 0) {
            event.prevent_default();
            open_files(&list, dispatch.clone());
        }
    };
    use_event(Target::Document, "dragover", on_over.into());
    use_event(Target::Document, "drop", on_drop.into());
}
