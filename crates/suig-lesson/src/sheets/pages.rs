//! Makes one sheet of files that each hold one student's answer.

use std::collections::BTreeMap;

use super::{MOST_ANSWERS, Sheet, SheetRow, listed};
use crate::FileError;
use crate::cell::Content;

/// Moodle names a student's folder or file `<name>_<id>_assignsubmission_<kind>`.
const MOODLE_INFIX: &str = "_assignsubmission_";

#[derive(Default)]
pub(super) struct Pages {
    /// What each student handed in, by name and id.
    answers: BTreeMap<(String, String), Vec<String>>,
    not_text: Vec<String>,
}

pub(super) fn is_web_page(text: &str) -> bool {
    let start: String = text.trim_start().chars().take(20).collect();
    ["<!doctype html", "<html"].iter().any(|tag| start.to_ascii_lowercase().starts_with(tag))
}

pub(super) fn is_moodles(path: &str) -> bool {
    path.contains(MOODLE_INFIX)
}

impl Pages {
    /// Adds a file, whose `text` is `None` if it has none.
    pub fn add(&mut self, path: &str, text: Option<String>) -> Result<(), FileError> {
        let answer = self.answers.entry(student(path)).or_default();
        match text.as_deref().map(Content::of) {
            Some(Content { words, links }) => answer.extend([words].into_iter().chain(links)),
            None => self.not_text.push(path.into()),
        }
        if self.answers.len() > MOST_ANSWERS { Err(FileError::TooManyRows) } else { Ok(()) }
    }

    pub fn into_sheet(self) -> Option<Sheet> {
        let mut sheet = Sheet::with_header(&["name", "id", "answer"]);
        for (line, ((name, id), answer)) in (1..).zip(self.answers) {
            sheet.rows.push(SheetRow::new(line, [name, id, answer.join("\n").trim().into()]));
        }
        if !self.not_text.is_empty() {
            sheet
                .notes
                .push(format!("These files are not text, and were not read: {}.", listed(&self.not_text)));
        }
        (!sheet.rows.is_empty()).then_some(sheet)
    }
}

/// The name and the id in a path of Moodle's, or else the path without its ending.
fn student(path: &str) -> (String, String) {
    let Some((before, _)) = path.split_once(MOODLE_INFIX) else {
        return (path.rsplit_once('.').map_or(path, |(stem, _)| stem).into(), String::new());
    };
    let folder = before.rsplit('/').next().unwrap_or(before);
    let (name, id) = folder.rsplit_once('_').unwrap_or((folder, ""));
    (name.into(), id.into())
}
