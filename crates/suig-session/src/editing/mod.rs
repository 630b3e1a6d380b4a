//! What is edited: the document, its undo history, and the text that is being typed.

mod document;
mod edit;
mod exercise;
mod history;
mod origin;

pub use self::document::{Document, UnparsedText};
pub use self::edit::Edit;
pub use self::exercise::{Challenge, Permissions, Setting};
pub(crate) use self::history::{Gesture, History};
pub use self::origin::{Origin, Place};
use crate::stored::Replacement;
use crate::{Phrase, Position};

#[derive(Clone)]
pub struct Editing {
    pub(crate) document: Document,
    pub(crate) history: History<UndoPoint>,
    pub typed_start: Option<TypedStart>,
}

/// A state to come back to.
#[derive(Clone)]
pub(crate) struct UndoPoint {
    pub document: Document,
    pub position: Position,
    /// What coming back does to the saved lessons.
    pub lessons: Option<Replacement>,
}

/// What the user typed. It stays in the field until the start changes in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedStart {
    pub text: String,
    /// Why the text is not the start. The scenario then keeps its earlier one.
    pub refusal: Option<Phrase>,
}

impl Editing {
    pub(crate) fn new(document: Document) -> Self {
        Self { document, history: History::default(), typed_start: None }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}
