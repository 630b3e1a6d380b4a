//! Rule files, chosen or dropped on the page.

use suig_session::{Action, Piece, phrase};
use suig_sim::decode_rule_file;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;
use yew::prelude::*;

use super::{Target, use_event};
use crate::browser::files;
use crate::store::Dispatch;

/// Each joins the user's tables, and the last one runs.
pub fn open_files(list: &FileList, dispatch: Dispatch) {
    let chosen: Vec<_> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    spawn_local(async move {
        let mut refusals = Vec::new();
        for file in chosen {
            let bytes = files::read(&file).await.map_err(|_| "it could not be read".to_owned());
            match bytes.and_then(|bytes| decode_rule_file(&bytes).map_err(|error| error.to_string())) {
                Ok(text) => dispatch.send(Action::OpenTable(text)),
                Err(cause) => {
                    refusals.push(phrase![Piece::Text(file.name()), format!(" was not opened: {cause}.")])
                }
            }
        }
        if !refusals.is_empty() {
            dispatch.send(Action::Warn(suig_session::Phrase::paragraph(refusals)));
        }
    });
}

/// Opens what is dropped anywhere, which the browser would otherwise show in place of the page.
#[hook]
pub fn use_dropped_files(dispatch: Dispatch) {
    let transfer = |event: &Event| event.unchecked_ref::<DragEvent>().data_transfer();
    let on_over = move |event: Event| {
        if transfer(&event).is_some_and(|it| it.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    let on_drop = move |event: Event| {
        if let Some(list) = transfer(&event).and_then(|it| it.files()).filter(|list| list.length() > 0) {
            event.prevent_default();
            open_files(&list, dispatch.clone());
        }
    };
    use_event(Target::Document, "dragover", on_over.into());
    use_event(Target::Document, "drop", on_drop.into());
}
