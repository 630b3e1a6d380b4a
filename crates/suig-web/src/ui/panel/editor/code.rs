//! Loads CodeMirror, and keeps its text the same as the session's.

use std::ops::Range;
use std::rc::Rc;

use suig_session::rule_text::RuleWarning;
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
        Callback::from(move |_| {
            if let Some(editor) = &editor {
                editor.select(range.start, range.end);
            }
        })
    }
}

/// Puts the editor into `parent`. `on_caret` gets the caret's line, from 1.
#[hook]
pub fn use_code_mirror(
    parent: NodeRef,
    text: String,
    warnings: Rc<Vec<RuleWarning>>,
    store: Store,
    on_caret: Callback<usize>,
) -> EditorHandle {
    let loading = use_state_eq(|| Loading::Underway);
    let editor = use_state_eq(|| None::<Rc<CodeMirror>>);
    let set_loading = loading.setter();
    let set_editor = editor.setter();
    let language = Language::new(store.clone(), on_caret);
    use_effect_with(*loading, move |loading| {
        let mounted = match (loading, parent.cast()) {
            (Loading::Underway, _) => {
                spawn_local(async move {
                    set_loading.set(host::load_editor().await.map_or(Loading::Failed, |_| Loading::Done));
                });
                None
            }
            (Loading::Done, Some(parent)) => Some(Rc::new(mount(&parent, language))),
            _ => None,
        };
        set_editor.set(mounted.clone());
        move || {
            if let Some(editor) = mounted {
                editor.destroy();
            }
        }
    });
    // A key may come between a render and its effect. So `text` only says when to look, and the store has the text.
    use_effect_with((Option::clone(&editor), text, warnings), move |(editor, ..)| {
        if let Some(editor) = editor {
            editor.show(&store.latest().document.rule_text());
            editor.refresh_warnings();
        }
    });
    let retry = Callback::from(loading.setter()).reform(|_| Loading::Underway);
    EditorHandle { loading: *loading, retry, editor: Option::clone(&editor) }
}
