//! The keys that put a scenario into a lecture: its own words, and a second table.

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
    /// `note`: the same, and longer.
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

    /// The title, or without one that of `table`.
    pub fn title_for(&self, table: &Algorithm) -> String {
        if self.title.is_empty() { table.title() } else { self.title.clone() }
    }

    /// A bad value is only a warning: the run does not depend on it.
    pub(crate) fn read(fields: &Fields, warnings: &mut Vec<String>) -> Self {
        let mut framing = Self::default();
        for field in &fields.0 {
            let read = match field.key.as_str() {
                "title" => words(field, Self::LONGEST_TITLE).map(|title| framing.title = title),
                "note" => words(field, Self::LONGEST_NOTE).map(|note| framing.note = note),
                "vs" => builtin_id(field).map(|id| framing.versus = Some(id)),
                _ => Ok(()),
            };
            warnings.extend(read.err().map(|cause| format!("`{}` is ignored: {cause}.", field.key)));
        }
        framing
    }

    pub(crate) fn write_words(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, text) in [("title", &self.title), ("note", &self.note)] {
            if !text.is_empty() {
                write!(f, "&{key}={}", URL_SAFE_NO_PAD.encode(text))?;
            }
        }
        Ok(())
    }
}

fn words(field: &Field, longest: usize) -> Result<String, String> {
    let bytes = URL_SAFE_NO_PAD.decode(field.text().trim_end_matches('=')).ok();
    let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
    match text.ok_or_else(|| format!("found {}, expected UTF-8 text in base64url", quoted(field.text())))? {
        text if text.chars().count() > longest => {
            Err(format!("it is longer than the limit of {longest} characters"))
        }
        text => Ok(text.replace(char::is_control, " ")),
    }
}

fn builtin_id(field: &Field) -> Result<&'static str, String> {
    Algorithm::builtin_ids().find(|id| *id == field.text()).ok_or_else(|| {
        let ids: Vec<_> = Algorithm::builtin_ids().collect();
        format!("found {}, expected one of {}", quoted(field.text()), ids.join(", "))
    })
}
