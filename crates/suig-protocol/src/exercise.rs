//! Exercises, and the marking of their answers.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use suig_lesson::{AnswerFile, AnswerTable, Column, Mark};

/// Judges the attempt in a link, by that link's own exercise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Judge {
    pub link: String,
}

/// Looks for a reason not to set the exercise of a link. The reply is that reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReviewExercise {
    pub link: String,
}

/// Marks a class's answers against the link `task`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkAnswers {
    pub task: String,
    pub files: Vec<AnswerFile>,
    /// The key of the column that the teacher chose.
    pub column: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub table: AnswerTable,
    pub outcome: MarksOutcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum MarksOutcome {
    /// Nothing is marked until the teacher has chosen one of these.
    SeveralColumns(Vec<Column>),
    Marked(MarkedRows),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedRows {
    /// Each row's mark, and the link that opens its answer.
    pub rows: Vec<(Mark, Option<String>)>,
    pub summary: String,
    /// Why the exercise may be unfair.
    pub warning: Option<String>,
    pub gradebook: ByteBuf,
}
