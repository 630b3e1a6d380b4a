//! What is edited: the document, its undo history, and the text that is being typed.

mod document;
mod drafts;
mod edit;
mod exercise;
mod history;
mod origin;

pub use self::document::{Document, UnparsedText};
pub use self::drafts::{TypedStart, TypedWords};
pub use self::edit::Edit;
pub use self::exercise::{Challenge, Permissions, Setting};
pub(crate) use self::history::{Gesture, History};
pub use self::origin::{Origin, Place};
use crate::Position;
use crate::stored::{Replacement, TextKind};

#[derive(Clone)]
pub struct Editing {
    pub(crate) document: Document,
    pub(crate) history: History<UndoPoint>,
    pub typed_start: Option<TypedStart>,
    /// The form for the title and the note is open while this is set.
    pub typed_words: Option<TypedWords>,
}

/// A state to come back to.
#[derive(Clone)]
pub(crate) struct UndoPoint {
    pub document: Document,
    pub position: Position,
    /// A title or a note that was too long for the document.
    pub refused_words: Option<TypedWords>,
    /// What coming back does to the saved tables or lessons.
    pub saved: Option<Replacement>,
}

impl Editing {
    pub(crate) fn new(document: Document) -> Self {
        Self { document, history: History::default(), typed_start: None, typed_words: None }
    }

    pub(crate) fn refused_words(&self) -> Option<&TypedWords> {
        self.typed_words.as_ref().filter(|words| words.refusal().is_some())
    }

    /// Whether the latest step is one in which the page itself wrote into the table. The editor's own undo knows
    /// only what was typed, and leaves such a step to the page's.
    pub fn can_undo_rewrite(&self) -> bool {
        self.history
            .latest()
            .and_then(|point| point.saved.as_ref())
            .is_some_and(|saved| saved.kind == TextKind::Table)
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}
