//! Loads CodeMirror, and keeps its text the same as the session's.

use std::ops::Range;
use std::rc::Rc;

use suig_session::EditorSelection;
use suig_session::rule_text::RuleWarning;
use yew::prelude::*;

use crate::browser::code_mirror::{CodeMirror, Language, mount};
use crate::browser::host;
use crate::hooks::loaded::{Loading, use_loaded};
use crate::store::Store;

pub struct EditorHandle {
    pub loading: Loading,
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
    selection: Option<EditorSelection>,
    store: Store,
    on_caret: Callback<usize>,
) -> EditorHandle {
    let loading = use_loaded(host::load_editor);
    let editor = use_state_eq(|| None::<Rc<CodeMirror>>);
    let set_editor = editor.setter();
    let language = Language::new(store.clone(), on_caret);
    use_effect_with(matches!(loading, Loading::Done(_)), move |&is_loaded| {
        let mounted = parent.cast().filter(|_| is_loaded).map(|parent| Rc::new(mount(&parent, language)));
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
            editor.show(&store.latest().document().rule_text());
            editor.refresh_warnings();
        }
    });
    use_effect_with((Option::clone(&editor), selection), |(editor, selection)| {
        if let (Some(editor), Some(EditorSelection { range, .. })) = (editor, selection) {
            editor.select(range.start, range.end);
        }
    });
    EditorHandle { loading, editor: Option::clone(&editor) }
}
