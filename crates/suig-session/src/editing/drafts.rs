//! Text that is being typed into a field. The document follows it only while it can be read.

use suig_link::Framing;

use crate::Phrase;

/// What the user typed as the start. It stays in the field until the start changes in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedStart {
    pub text: String,
    /// Why the text is not the start. The scenario is then the one from before the typing began.
    pub refusal: Option<Phrase>,
}

/// What the user typed as the title and the note.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedWords {
    pub title: String,
    pub note: String,
}

impl TypedWords {
    /// The title and the note as a link holds them, or why it cannot.
    pub(crate) fn read(&self) -> [Result<String, String>; 2] {
        let fields =
            [("title", &self.title, Framing::LONGEST_TITLE), ("note", &self.note, Framing::LONGEST_NOTE)];
        fields.map(|(name, text, limit)| {
            let line = text.replace(char::is_control, " ").trim().to_owned();
            match line.chars().count() {
                length if length > limit => Err(format!(
                    "The {name} has {length} characters, and is not kept until it has at most {limit}."
                )),
                _ => Ok(line),
            }
        })
    }

    pub fn refusal(&self) -> Option<String> {
        self.read().into_iter().find_map(Result::err)
    }
}
