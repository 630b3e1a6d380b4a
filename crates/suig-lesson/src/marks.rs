//! The marks that answers get.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

/// Whether an attempt counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize)]
#[strum(serialize_all = "lowercase")]
pub enum Standing {
    /// The attempt does what the task asks.
    Solved,
    /// The attempt does not, or breaks the exercise's conditions.
    Unsolved,
    /// Neither was shown within the budget.
    Undecided,
    /// There is no link, or it cannot be read.
    Unreadable,
}

impl Standing {
    /// The standing as JSON and CSV write it.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The points for a gradebook. There are none where the teacher must look.
    pub fn score(self) -> Option<u8> {
        match self {
            Self::Solved => Some(1),
            Self::Unsolved => Some(0),
            Self::Undecided | Self::Unreadable => None,
        }
    }
}

/// What an attempt comes to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    /// Whether the attempt counts.
    pub standing: Standing,
    /// Why, in a sentence or two.
    pub reason: String,
    /// The link to the run that was judged, or to a table's counterexample.
    pub run: Option<String>,
}

impl Mark {
    pub(crate) fn new(standing: Standing, reason: impl Into<String>) -> Self {
        Self { standing, reason: reason.into(), run: None }
    }
}

/// A row of answers, with its mark.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkedAnswer {
    /// The line on which the row begins, from 1.
    pub line: usize,
    /// All of the row but its links.
    pub name: String,
    /// The row's mark.
    pub mark: Mark,
}

/// Counts the marks, as in "3 answers: 2 solved, 1 unreadable."
pub fn summary(answers: &[MarkedAnswer]) -> String {
    let mut counts = Vec::new();
    for &standing in Standing::VARIANTS {
        let count = answers.iter().filter(|answer| answer.mark.standing == standing).count();
        if count > 0 {
            counts.push(format!("{count} {}", standing.key()));
        }
    }
    match answers.len() {
        0 => "No answers: no row has a link.".into(),
        1 => format!("1 answer: {}.", counts[0]),
        count => format!("{count} answers: {}.", counts.join(", ")),
    }
}
