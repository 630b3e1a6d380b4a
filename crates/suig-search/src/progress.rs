//! How the caller follows a search, and stops it.

use std::ops::ControlFlow;

use crate::Class;

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The class being searched.
    pub class: Class,
    /// The largest span that a candidate of this class has failed on.
    pub span: u32,
    /// The candidates tried, in all classes.
    pub candidates: u64,
    /// Whether a table is proved, and is being made shorter.
    pub is_shortening: bool,
}

/// Writes a line for a progress display.
impl std::fmt::Display for Progress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self { is_shortening: true, .. } => f.write_str("A table is proved. Making it shorter…"),
            Self { class, span, candidates, .. } => {
                write!(f, "Searching the class `{}`, at M = {span}: {candidates} tables tried…", class.key())
            }
        }
    }
}

/// Why a search ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Reason {
    #[error("the time ran out")]
    Stopped,
    #[error("the search would pass its memory bound of {mib} MiB", mib = .0 >> 20)]
    Memory(usize),
    #[error("the search reached its bound of work")]
    Work,
    #[error("a table is left that can be neither refuted nor proved")]
    Undecided,
    #[error("the search was interrupted")]
    Interrupted,
    #[error("with more rules, the table would pass the limit of 256 rules or 64 KiB")]
    TableLimit,
}

/// The progress so far, and the caller's function that is shown it.
pub(crate) struct Monitor<'a> {
    pub progress: Progress,
    pub caller: &'a mut dyn FnMut(&Progress) -> ControlFlow<()>,
}

impl Monitor<'_> {
    /// Shows the caller the progress, and fails if the caller says to stop.
    pub fn check_in(&mut self) -> Result<(), Reason> {
        (self.caller)(&self.progress).continue_value().ok_or(Reason::Stopped)
    }
}
