//! Reads and writes a link's title and note, and the second table that its run is compared with.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use suig_sim::Algorithm;

use crate::error::quoted;
use crate::fields::{Field, Fields};

pub(crate) const KEYS: [&str; 3] = ["title", "note", "vs"];

/// What goes with a scenario wherever it is shown. None of it changes the run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Framing {
    /// `title`: one line of text, or empty.
    pub title: String,
    /// `note`: a longer text, also without line breaks, or empty.
    pub note: String,
    /// `vs`: the id of a built-in table, to run beside the scenario's own.
    pub versus: Option<&'static str>,
}

impl Framing {
    /// The most characters in a title.
    pub const LONGEST_TITLE: usize = 100;
    /// The most characters in a note.
    pub const LONGEST_NOTE: usize = 400;

    /// The framing of any link, even one whose scenario is unfinished.
    pub fn of_link(link: &str) -> Self {
        Self::read(&Fields::new(link), &mut Vec::new())
    }

    /// The link's title, or the title of `table` if the link has none.
    pub fn title_for(&self, table: &Algorithm) -> String {
        if self.title.is_empty() { table.title() } else { self.title.clone() }
    }

    /// Reads the keys that belong here. A bad value is only a warning, since the run does not depend on it.
    pub(crate) fn read(fields: &Fields, warnings: &mut Vec<String>) -> Self {
        let mut framing = Self::default();
        for field in fields.iter() {
            if let Err(problem) = framing.read_field(field) {
                warnings.push(format!("`{}` is ignored: {problem}.", field.key));
            }
        }
        framing
    }

    fn read_field(&mut self, field: &Field) -> Result<(), String> {
        match field.key.as_str() {
            "title" => self.title = decode_text(field, Self::LONGEST_TITLE)?,
            "note" => self.note = decode_text(field, Self::LONGEST_NOTE)?,
            "vs" => self.versus = Some(builtin_id(field)?),
            _ => {}
        }
        Ok(())
    }

    pub(crate) fn write_title_and_note(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, text) in [("title", &self.title), ("note", &self.note)] {
            if !text.is_empty() {
                write!(f, "&{key}={}", URL_SAFE_NO_PAD.encode(text))?;
            }
        }
        Ok(())
    }
}

/// Decodes base64url into one line of at most `longest` characters.
fn decode_text(field: &Field, longest: usize) -> Result<String, String> {
    let not_text = || format!("found {}, expected UTF-8 text in base64url", quoted(field.text()));
    let bytes = URL_SAFE_NO_PAD.decode(field.text().trim_end_matches('=')).map_err(|_| not_text())?;
    let text = String::from_utf8(bytes).map_err(|_| not_text())?;
    if text.chars().count() > longest {
        return Err(format!("it is longer than the limit of {longest} characters"));
    }
    Ok(text.replace(char::is_control, " "))
}

fn builtin_id(field: &Field) -> Result<&'static str, String> {
    Algorithm::builtin_ids().find(|id| *id == field.text()).ok_or_else(|| {
        let ids: Vec<_> = Algorithm::builtin_ids().collect();
        format!("found {}, expected one of {}", quoted(field.text()), ids.join(", "))
    })
}
