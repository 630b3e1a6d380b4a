//! Typing into the start's field, and into the form for the title and the note.
//!
//! The document follows each key, so that the user sees the effect at once. But a text on the way to a refused one was
//! never meant, so a refusal brings back what there was before the typing began.

use std::rc::Rc;

use suig_link::{is_link, read_any_start};

use super::Refusal;
use super::steps::EditEffects;
use crate::editing::Gesture;
use crate::{Edit, Phrase, Session, TypedStart, TypedWords};

impl Session {
    pub(super) fn type_start(&mut self, text: String) {
        let refusal = match read_any_start(&text, &self.scenario().algorithm) {
            Ok(robots) => self.edit(Edit::SetStart(robots), Some(Gesture::TypingStart)).err(),
            Err(_) if is_link(&text) => Some("This link is no start.".into()),
            Err(error) => Some(format!("In the start: {error}.")),
        };
        if refusal.is_some() {
            self.cancel_gesture(Gesture::TypingStart);
            if is_link(&text) && self.open_link(&text) {
                return;
            }
        }
        self.editing.typed_start = Some(TypedStart { text, refusal: refusal.map(Phrase::from) });
    }

    /// Drops the typed text unless it still means the scenario's start.
    pub(super) fn drop_outdated_start_text(&mut self) {
        let scenario = &self.editing.document.scenario;
        self.editing.typed_start.take_if(|typed| {
            typed.refusal.is_some()
                || !read_any_start(&typed.text, &scenario.algorithm)
                    .is_ok_and(|start| start == scenario.start())
        });
    }

    pub(super) fn type_words(&mut self, words: TypedWords) -> Result<(), Refusal> {
        let mut document = self.before(Some(Gesture::TypingTitleAndNote)).document;
        let framing = Rc::make_mut(&mut document.framing);
        for (field, text) in [&mut framing.title, &mut framing.note].into_iter().zip(words.read()) {
            if let Ok(text) = text {
                *field = text;
            }
        }
        self.commit(document, EditEffects::of(Gesture::TypingTitleAndNote))?;
        self.editing.typed_words = Some(words);
        Ok(())
    }

    /// The form stays open while it has a text that is not kept.
    pub(super) fn finish_words(&mut self) {
        if self.editing.refused_words().is_none() {
            self.editing.typed_words = None;
            self.editing.history.end_gesture();
        }
    }

    pub(super) fn cancel_words(&mut self) {
        self.cancel_gesture(Gesture::TypingTitleAndNote);
        self.editing.typed_words = None;
    }
}
