//! Takes a row's answer from the answer's column.

use serde::{Deserialize, Serialize};

use super::{ReadRow, ReadSheet};
use crate::cell::{Content, continues_list};

/// What a student handed in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Response {
    Blank,
    WordsOnly,
    Links(Vec<String>),
    /// A link without quotes, and the longer links that it is if the next cells are its own.
    OpenEnded {
        link: String,
        longer: Vec<String>,
    },
    /// The row has another number of cells than the table, so that its answer's cell is not known.
    Shifted {
        cells: usize,
        width: usize,
    },
}

impl ReadSheet {
    pub(super) fn response(&self, row: &ReadRow, column: Option<usize>, with_links: &[usize]) -> Response {
        let is_only_column = with_links.iter().all(|&other| Some(other) == column);
        let column = if self.is_whole(row) || !row.has_link() {
            column
        } else {
            let mut own = (0..row.cells.len()).filter(|&index| !row.links(index).is_empty());
            match own.next().filter(|_| is_only_column && own.next().is_none()) {
                Some(moved) => Some(moved),
                None => return Response::Shifted { cells: row.cells.len(), width: self.width },
            }
        };
        let Some(column) = column else { return Response::WordsOnly };
        match row.contents.get(column) {
            None if row.filled() > 1 => Response::WordsOnly,
            None => Response::Blank,
            Some(cell) if cell.is_blank() => Response::Blank,
            Some(Content { links, .. }) => match &links[..] {
                [] => Response::WordsOnly,
                [link] if !link.contains("task=") => {
                    with_next_cells(link, &row.cells[column + 1..], row.has_bare_link)
                }
                _ => Response::Links(links.clone()),
            },
        }
    }
}

/// A spreadsheet that has opened a link without quotes leaves its entries in the `next` cells.
fn with_next_cells(link: &str, next: &[String], is_bare: bool) -> Response {
    /// Each longer link is judged, so their number is bounded.
    const MOST_LONGER: usize = 20;
    let entries: Vec<&str> =
        next.iter().map(|cell| cell.trim()).take_while(|cell| continues_list(cell)).collect();
    let with = |count: usize| [&[link], &entries[..count]].concat().join(",");
    match entries.iter().rposition(|entry| entry.contains('&')) {
        Some(last) => Response::Links(vec![with(last + 1)]),
        None if is_bare => Response::OpenEnded {
            link: with(0),
            longer: (1..=entries.len().min(MOST_LONGER)).map(with).collect(),
        },
        None => Response::Links(vec![with(0)]),
    }
}
