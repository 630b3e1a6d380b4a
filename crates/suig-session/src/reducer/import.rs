//! Tables that were read from LaTeX. One opens at once, and among several the user chooses.

use super::Refusal;
use crate::{Dialog, Phrase, Piece, Session, phrase};

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// A file's name, or words for what was pasted.
    pub source: String,
    pub line: usize,
    pub name: Option<String>,
    /// The table in plain notation, or the reason why it could not be read.
    pub text: Result<String, String>,
    /// Sentences that say what the reader had to infer.
    pub notes: Vec<String>,
}

/// Says why `source` was not opened.
pub fn not_opened(source: &str, cause: &str) -> Phrase {
    phrase![Piece::Text(source.into()), format!(" was not opened: {cause}.")]
}

impl Session {
    pub(super) fn import(&mut self, imports: Vec<Import>) -> Result<(), Refusal> {
        let [Import { source, text, notes, .. }] = &imports[..] else {
            self.screen.imports = imports.into();
            self.screen.dialog = Some(Dialog::Tables);
            return Ok(());
        };
        self.screen.dialog = None;
        let text = match text {
            Ok(text) => text,
            Err(cause) => {
                self.screen.warn(not_opened(source, cause));
                return Ok(());
            }
        };
        self.open_table(text)?;
        let mut notes: Vec<Phrase> = notes.iter().cloned().map(Phrase::from).collect();
        // An assumption that the caption states is offered by the advice, which stays until it is taken.
        let table = &self.scenario().algorithm;
        if table.assumptions().is_empty() && table.assumption_in_name().is_none() {
            notes.push("Checks try every start, until you add an `assumes:` line.".into());
        }
        if !notes.is_empty() {
            self.screen.warn(Phrase::paragraph(notes));
        }
        Ok(())
    }
}
