//! Why some files give no table of answers.

use crate::sheets::listed;
use crate::{AnswerTable, Column};

/// Why a file cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
#[non_exhaustive]
pub enum FileError {
    #[error("it is larger than the limit of 32 MiB")]
    TooLarge,
    #[error("unpacked, it is larger than the limit of 64 MiB")]
    TooLargeUnpacked,
    #[error("it has more than the limit of 10,000 rows")]
    TooManyRows,
    #[error("it has more than the limit of 500 columns")]
    TooManyColumns,
    #[error("it is neither a workbook, nor a zip, nor text in UTF-8, UTF-16 or a legacy code page")]
    NotText,
    #[error("it is in an old Office format, or has a password; save it as .xlsx or CSV")]
    OldWorkbook,
    #[error("it is an office document, but no .xlsx or .ods workbook")]
    OtherDocument,
    #[error("it is a web page with a table; save the answers as CSV or .xlsx")]
    WebTable,
    #[error("it cannot be unpacked: {0}")]
    Damaged(String),
}

impl FileError {
    pub(crate) fn damaged(error: impl ToString) -> Self {
        Self::Damaged(error.to_string())
    }
}

/// Why nothing can be marked.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
#[non_exhaustive]
pub enum TableError {
    #[error("cannot read {}: {cause}", if file.is_empty() { "the answers" } else { file })]
    File { file: String, cause: FileError },
    #[error("there are more than the limit of 10,000 answers")]
    TooManyAnswers,
    #[error("there are more than the limit of 500 different columns")]
    TooManyColumns,
    /// The teacher must choose one of `columns`. The `table` is for showing, and has no answers.
    #[error("the answers may be in more than one column: {}", named(columns))]
    SeveralColumns { columns: Vec<Column>, table: Box<AnswerTable> },
    #[error("`{asked}` does not name exactly one of the columns {}", named(columns))]
    NoSuchColumn { asked: String, columns: Vec<Column> },
}

fn named(columns: &[Column]) -> String {
    listed(&columns.iter().map(ToString::to_string).collect::<Vec<_>>())
}
