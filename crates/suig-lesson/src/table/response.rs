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
                [link] if row.has_bare_link && !link.contains("task=") => {
                    let entries = row.cells[column + 1..].iter().take_while(|cell| continues_list(cell));
                    let lengthen = |link: &mut String, entry: &String| {
                        link.extend([",", entry.trim()]);
                        Some(link.clone())
                    };
                    Response::OpenEnded {
                        link: link.clone(),
                        longer: entries.scan(link.clone(), lengthen).take(MOST_LONGER).collect(),
                    }
                }
                _ => Response::Links(links.clone()),
            },
        }
    }
}

/// Each longer link is judged, so their number is bounded.
const MOST_LONGER: usize = 20;
