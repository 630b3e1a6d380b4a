//! Why a link cannot be read.

use suig_sim::editing::legible;
use suig_sim::{Scenario, ScenarioError};

/// The most characters of a user's text that a message quotes.
const LONGEST_QUOTE: usize = 40;

/// Why a text gives no scenario. Each message names the key and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// The text has no scenario key at all.
    #[error("`robots`: the link holds no scenario; one looks like #v=1&alg=alg2&phi=2&robots=0,1,3")]
    Empty,
    /// The link is well formed, but has fewer than two robots, or a colour that its table lacks.
    /// An editor can open what there is.
    #[error("{reason}")]
    #[non_exhaustive]
    Unfinished {
        /// The scenario so far.
        draft: Box<Scenario>,
        /// The message, which says what is missing.
        reason: String,
    },
    /// The link is well formed, but outside the model or a limit.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
    /// A value cannot be read.
    #[error("`{key}`: {problem}{}", if *.cut_off { "; the link looks cut off" } else { "" })]
    #[non_exhaustive]
    Malformed {
        /// The key with the bad value.
        key: String,
        /// What was found and what was expected.
        problem: String,
        /// Whether the link seems to stop in the middle of this value.
        cut_off: bool,
    },
}

impl LinkError {
    pub(crate) fn malformed(key: &str, problem: impl Into<String>) -> Self {
        Self::Malformed { key: key.into(), problem: problem.into(), cut_off: false }
    }

    pub(crate) fn cut_off(key: &str, problem: impl Into<String>) -> Self {
        Self::Malformed { key: key.into(), problem: problem.into(), cut_off: true }
    }
}

/// A user's text in backquotes, short enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown = legible(text.chars().take(LONGEST_QUOTE));
    match text.chars().count() {
        0 => "nothing".into(),
        1..=LONGEST_QUOTE => format!("`{shown}`"),
        _ => format!("`{shown}…`"),
    }
}
