//! Exercises, and the marking of their answers.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use suig_lesson::MarkedAnswer;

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
    pub answers: ByteBuf,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub answers: Vec<MarkedAnswer>,
    pub summary: String,
    pub csv: ByteBuf,
}
