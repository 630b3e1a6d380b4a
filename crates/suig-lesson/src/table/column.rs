//! Finds the column that holds the answers.

use std::fmt;

use serde::{Deserialize, Serialize};
use suig_link::Link;

use super::{ReadRow, ReadSheet, excerpt};
use crate::Marker;

/// A column of a teacher's file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Column {
    /// The column's place in its file, from 1.
    pub number: usize,
    /// The beginning of its header.
    pub title: String,
    /// What chooses this column in [`Marker::read`]: its header, or its number where the header would not do.
    pub key: String,
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.number)?;
        if self.title.is_empty() { Ok(()) } else { write!(f, " “{}”", self.title) }
    }
}

impl ReadSheet {
    pub(super) fn column(&self, index: usize) -> Column {
        let name = self.header.get(index).map_or("", |name| name.trim());
        let is_named = name.parse::<usize>().is_err() && self.find_column(name) == Some(index);
        let key = if is_named { name.into() } else { (index + 1).to_string() };
        Column { number: index + 1, title: excerpt(name), key }
    }

    /// The column with this number, or the only one whose header is `asked` or else begins with it.
    pub(super) fn find_column(&self, asked: &str) -> Option<usize> {
        if let Ok(number) = asked.trim().parse::<usize>() {
            return number.checked_sub(1).filter(|&index| index < self.width);
        }
        let asked = asked.trim().to_lowercase();
        let only = |fits: &dyn Fn(&str) -> bool| {
            let mut found =
                (0..self.header.len()).filter(|&index| fits(&self.header[index].trim().to_lowercase()));
            found.next().filter(|_| found.next().is_none() && !asked.is_empty())
        };
        only(&|name| name == asked).or_else(|| only(&|name| name.starts_with(&asked)))
    }

    /// The rows that tell what a column holds. In any other, the cells may have moved.
    fn whole_rows(&self) -> Vec<&ReadRow> {
        let whole: Vec<&ReadRow> = self.rows.iter().filter(|row| self.is_whole(row)).collect();
        if whole.iter().any(|row| row.has_link()) { whole } else { self.rows.iter().collect() }
    }

    pub(crate) fn columns_with_links(&self) -> Vec<usize> {
        let rows = self.whole_rows();
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let with = |is_link: fn(&String) -> bool| -> Vec<usize> {
            (0..width)
                .filter(|&column| rows.iter().any(|row| row.links(column).iter().any(is_link)))
                .collect()
        };
        // The scrap of a link in one broken row does not make a second column of answers.
        let readable = with(|link| Link::parse_draft(link).is_ok());
        if readable.is_empty() { with(|_| true) } else { readable }
    }

    /// Whether the column has one link throughout, as a question or a model answer has. Moodle leaves both out for a
    /// student who made no attempt, so a row without any link does not count.
    pub(crate) fn has_one_link_throughout(&self, column: usize) -> bool {
        let mut rows = self.whole_rows();
        rows.retain(|row| row.has_link());
        rows.len() > 1 && rows.iter().all(|row| row.links(column) == rows[0].links(column))
    }

    /// Why `column` cannot hold the answers, if there is a reason.
    pub(super) fn rules_out(&self, column: usize, marker: &Marker) -> Option<&'static str> {
        if self.has_one_link_throughout(column) {
            return Some("has the same link in every row");
        }
        let rows = self.whole_rows();
        let links: Vec<&String> = rows.iter().flat_map(|row| row.links(column).last()).collect();
        let for_another = links.iter().filter(|link| marker.other_exercise(link).is_some()).count();
        (2 * for_another > links.len()).then_some("answers another exercise")
    }
}
