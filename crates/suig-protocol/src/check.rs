//! The bounded checks, and the form that every verdict takes.

use serde::{Deserialize, Serialize};
use suig_check::{Goal, Scheduler, SpanReport, Verdict};

/// A verdict in words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WordedVerdict {
    pub verdict: Verdict,
    /// Whether the verdict holds only because no start meets the assumptions.
    pub is_vacuous: bool,
    pub headline: String,
    /// What else is known, such as how far an inconclusive table holds.
    pub remark: Option<String>,
    /// Exactly what was searched.
    pub coverage: String,
    /// The link to a counterexample, or to the slowest schedule.
    pub link: Option<String>,
}

impl WordedVerdict {
    pub fn new(verdict: Verdict, headline: String, coverage: String) -> Self {
        Self { verdict, is_vacuous: false, headline, remark: None, coverage, link: None }
    }
}

/// Checks the link's table at its φ, from every start up to a span.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckAllStarts {
    pub link: String,
    pub max_span: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AllStartsAnswer {
    pub finding: WordedVerdict,
    pub spans: Vec<SpanReport>,
    /// The indices of the rules that no robot had enabled.
    pub never_fired: Vec<usize>,
    /// Whether the check gave up at once, for having more starts than it can store.
    pub is_cut_short: bool,
    /// Whether the check has found a failure, or has shown some span to hold.
    pub has_statement: bool,
}

/// Tries every schedule from the link's start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckThisStart {
    pub link: String,
    pub scheduler: Scheduler,
    pub goal: Goal,
}
