//! Why a link cannot be read.

use suig_sim::{Scenario, ScenarioError};

/// Why a text gives no scenario. Each message names the key and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// It has no scenario key at all.
    #[error("`robots`: the link holds no scenario; one looks like #v=1&alg=alg2&phi=2&robots=0,1,3")]
    Empty,
    /// It is well formed, but has fewer than two robots. An editor can open what there is.
    #[error("{reason}")]
    #[non_exhaustive]
    Unfinished {
        /// The scenario so far.
        draft: Box<Scenario>,
        /// The message.
        reason: String,
    },
    /// It is well formed, but outside the model or a limit.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
    /// A value cannot be read.
    #[error("`{key}`: {problem}{}", if *.cut_off { "; the link looks cut off" } else { "" })]
    #[non_exhaustive]
    Malformed {
        /// The key whose value it is.
        key: String,
        /// What was found and what was expected.
        problem: String,
        /// Whether the link seems to stop in the middle of this value.
        cut_off: bool,
    },
}

impl LinkError {
    pub(crate) fn malformed(key: &str, problem: impl Into<String>, cut_off: bool) -> Self {
        Self::Malformed { key: key.into(), problem: problem.into(), cut_off }
    }
}

/// A user's text in backquotes, short enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { '�' } else { c }).collect();
    match text.chars().count() {
        0 => "nothing".into(),
        1..=40 => format!("`{shown}`"),
        _ => format!("`{shown}…`"),
    }
}
