//! The text in the start's field.

use suig_link::{is_link, read_any_start};

use crate::snippet::start_text;
use crate::{Edit, Gesture, Phrase, Session};

/// What the user typed. It stays in the field until the start changes in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedStart {
    pub text: String,
    /// Why the text is not the start. The scenario then keeps its earlier one.
    pub refusal: Option<Phrase>,
}

impl Session {
    pub fn start_text(&self) -> String {
        self.typed_start.as_ref().map_or_else(|| start_text(self.scenario()), |typed| typed.text.clone())
    }

    pub fn start_refusal(&self) -> Option<&Phrase> {
        self.typed_start.as_ref()?.refusal.as_ref()
    }

    pub(crate) fn type_start(&mut self, text: String) {
        let refusal = match read_any_start(&text, &self.scenario().algorithm) {
            Ok(robots) => self.try_edit(Edit::SetStart(robots), Some(Gesture::TypingStart)).err(),
            Err(_) if is_link(&text) => {
                if self.open_link(&text) {
                    return;
                }
                Some("This link is no start.".into())
            }
            Err(error) => Some(format!("In the start: {error}.")),
        };
        self.typed_start = Some(TypedStart { text, refusal: refusal.map(Phrase::from) });
    }

    /// Drops the typed text unless it still means the scenario's start.
    pub(crate) fn drop_outdated_start_text(&mut self) {
        let scenario = &self.document.scenario;
        self.typed_start.take_if(|typed| {
            typed.refusal.is_some()
                || !read_any_start(&typed.text, &scenario.algorithm)
                    .is_ok_and(|start| start == scenario.start())
        });
    }
}
