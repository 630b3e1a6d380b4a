//! Finds the students who appear more than once.

use std::collections::HashMap;

use super::header::is_address;
use super::{ReadRow, ReadSheet};
use crate::cell::words_of;

impl ReadSheet {
    /// The columns that tell one student from another: an address, an id, the names, or else the first with words.
    pub(super) fn identifying_columns(&self, answers: Option<usize>) -> Vec<usize> {
        let columns = || (0..self.width).filter(|&column| Some(column) != answers);
        let mostly = |column: usize, fits: fn(&str) -> bool| {
            let fitting = self.rows.iter().filter(|row| {
                row.contents.get(column).is_some_and(|cell| cell.links.is_empty() && fits(&cell.words))
            });
            2 * fitting.count() > self.rows.len()
        };
        let title =
            |column: usize| self.header.get(column).map(|it| it.trim().to_lowercase()).unwrap_or_default();
        // In Microsoft Forms an id in the first column only counts the answers.
        let is_id = |column: usize| column > 0 && title(column).split([' ', '_']).any(|word| word == "id");
        let is_filled = |column: usize| mostly(column, |words| !words.is_empty());
        if let Some(address) = columns().find(|&column| mostly(column, is_address)) {
            return vec![address];
        }
        let is_named =
            |&column: &usize| (is_id(column) || title(column).contains("name")) && is_filled(column);
        let mut named: Vec<usize> = columns().filter(is_named).collect();
        if named.is_empty() {
            named.extend(
                columns().find(|&column| mostly(column, |words| words.starts_with(char::is_alphabetic))),
            );
        }
        named
    }
}

impl ReadRow {
    pub(super) fn student(&self, identifying_columns: &[usize]) -> String {
        words_of(identifying_columns.iter().filter_map(|&column| self.contents.get(column)))
    }
}

/// The indices of each student who is in `students` more than once, in the order in which they first appear.
pub(super) fn repeated(students: &[String]) -> Vec<Vec<usize>> {
    let mut places: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, student) in students.iter().enumerate().filter(|(_, student)| !student.is_empty()) {
        places.entry(student.to_lowercase()).or_default().push(index);
    }
    let mut repeated: Vec<Vec<usize>> = places.into_values().filter(|places| places.len() > 1).collect();
    repeated.sort();
    repeated
}
