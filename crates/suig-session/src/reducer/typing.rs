//! The text in the start's field, and in those of the title and the note.

use suig_link::{Framing, is_link, read_any_start};

use crate::editing::Gesture;
use crate::{Edit, Phrase, Session, TypedStart};

impl Session {
    pub(super) fn type_start(&mut self, text: String) {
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

    pub(super) fn type_title_and_note(&mut self, title: &str, note: &str) {
        let line = |text: &str| text.replace(char::is_control, " ").trim().to_owned();
        let title = line(title);
        let note = line(note);
        for (what, text, limit) in
            [("title", &title, Framing::LONGEST_TITLE), ("note", &note, Framing::LONGEST_NOTE)]
        {
            let length = text.chars().count();
            if length > limit {
                return self.screen.warn(format!(
                    "The {what} has {length} characters, and is not kept until it has at most {limit}."
                ));
            }
        }
        self.change_framing(Some(Gesture::TypingTitleAndNote), |framing| {
            framing.title = title;
            framing.note = note;
        });
    }
}
