//! Loads CodeMirror, and keeps its text the session's.

use std::ops::Range;
use std::rc::Rc;

use suig_session::Action;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::code_mirror::{CodeMirror, Language, mount};
use crate::browser::host;
use crate::store::Store;

#[derive(Clone, Copy, PartialEq)]
pub enum Loading {
    Underway,
    Done,
    Failed,
}

pub struct EditorHandle {
    pub loading: Loading,
    pub retry: Callback<MouseEvent>,
    editor: Option<Rc<CodeMirror>>,
}

impl EditorHandle {
    /// A click handler that selects this part of the text.
    pub fn select(&self, range: Range<usize>) -> Callback<MouseEvent> {
        let editor = self.editor.clone();
        Callback::from(move |_| editor.iter().for_each(|editor| editor.select(range.start, range.end)))
    }
}

/// Puts the editor into `parent`. `on_caret` gets the caret's line, from 1.
#[hook]
pub fn use_code_mirror(
    parent: NodeRef,
    text: String,
    store: Store,
    on_caret: Callback<usize>,
) -> EditorHandle {
    let loading = use_state_eq(|| Loading::Underway);
    let editor = use_state_eq(|| None::<Rc<CodeMirror>>);
    let set_loading = loading.setter();
    let set_editor = editor.setter();
    let dispatch = store.dispatch.clone();
    use_effect_with(*loading, move |loading| {
        let mounted = match (loading, parent.cast()) {
            (Loading::Underway, _) => {
                spawn_local(async move {
                    set_loading.set(host::load_editor().await.map_or(Loading::Failed, |_| Loading::Done));
                });
                None
            }
            (Loading::Done, Some(parent)) => {
                let on_blur = dispatch.with(|()| Action::EndGesture);
                Some(Rc::new(mount(
                    &parent,
                    Language::new(dispatch.with(Action::TypeRules), on_caret, on_blur),
                )))
            }
            _ => None,
        };
        set_editor.set(mounted.clone());
        move || mounted.iter().for_each(|editor| editor.destroy())
    });
    // A key may come between a render and its effect, so `text` only says when to look.
    use_effect_with((Option::clone(&editor), text), move |(editor, _)| {
        if let Some(editor) = editor {
            editor.show(&store.latest().document.rule_text());
        }
    });
    let retry = Callback::from(loading.setter()).reform(|_| Loading::Underway);
    EditorHandle { loading: *loading, retry, editor: Option::clone(&editor) }
}
