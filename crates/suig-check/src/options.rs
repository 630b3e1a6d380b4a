//! What the adversary may do, and how far a search may go.

use std::fmt;

use suig_sim::{Algorithm, Scenario, ScenarioError, limits};

use crate::Magnitude;

/// Which crashes the adversary may cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Crashes {
    /// No robot crashes.
    None,
    /// At most one robot crashes.
    One,
    /// Any robots crash, in any rounds and phases, all on one node.
    Node,
    /// Any robots crash, in any rounds and phases, on any nodes. They could then never all meet, so a check asks
    /// only for [the weaker goal](suig_sim::Trace::settled_from).
    Anywhere,
}

impl Crashes {
    /// From the weakest adversary to the strongest.
    pub const ALL: &[Self] = &[Self::None, Self::One, Self::Node, Self::Anywhere];

    /// As the command line writes it.
    pub fn key(self) -> &'static str {
        ["none", "one", "node", "anywhere"][self as usize]
    }

    /// The inverse of [`key`](Self::key).
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|crashes| crashes.key() == key)
    }

    /// What follows a statement of coverage: a space and a sentence, if the goal is not gathering.
    #[doc(hidden)]
    pub fn goal_in_words(self) -> &'static str {
        match self {
            Self::Anywhere => {
                " The weaker goal is that all stop moving, with every working robot on a node with a crashed one \
                 or, without a crash, all on one node."
            }
            _ => "",
        }
    }
}

/// As a phrase, such as "no crash" or "any crashes on one node".
impl fmt::Display for Crashes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let phrases = ["no crash", "at most one crash", "any crashes on one node", "any crashes anywhere"];
        f.write_str(phrases[*self as usize])
    }
}

/// Who is activated in a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheduler {
    /// Everybody.
    Fsync,
    /// Whom the adversary likes, but each working robot again and again.
    FairSsync,
}

/// What to look for from one start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// A schedule that never gathers.
    Break,
    /// The schedule that gathers last, unless one never does.
    Slowest,
}

/// Where a search gives up, as inconclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// States stored. A search also gives up after 16 times as many rounds played.
    pub states: usize,
    /// Bytes for those states, at most 2 GiB.
    pub bytes: usize,
}

impl Default for Bounds {
    fn default() -> Self {
        Self { states: 20_000_000, bytes: 1 << 30 }
    }
}

impl Bounds {
    pub(crate) fn exceeded(self, states: usize, bytes: usize, rounds: u64) -> Option<Obstacle> {
        let most_bytes = self.bytes.min(1 << 31);
        let most_rounds = 16 * self.states as u64;
        if states > self.states {
            Some(Obstacle::States(self.states))
        } else if bytes > most_bytes {
            Some(Obstacle::Memory(most_bytes))
        } else {
            (rounds > most_rounds).then_some(Obstacle::Rounds(most_rounds))
        }
    }
}

/// How wide the robots of a start this wide may spread before they count as drifting apart.
pub fn drift_bound(span: u32, phi: u32) -> usize {
    (span + 4 * phi + 16) as usize
}

/// Why a search could not decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Obstacle {
    #[error("the search reached its bound of {0} states")]
    States(usize),
    #[error("the search reached its memory bound of {mib} MiB", mib = .0 >> 20)]
    Memory(usize),
    #[error("the search reached its bound of {0} rounds tried")]
    Rounds(u64),
    #[error("robots drift apart, past the bound of {0} nodes")]
    Drift(usize),
    #[error(
        "gathering can be prevented with towers that never run out, but no finite towers were found that do it"
    )]
    EndlessTowers,
    #[error("a schedule was found, but none that the simulator replays within its limits")]
    NoReplay,
    #[error("robots may act far from the borders, so the middle of a long line cannot be left unknown")]
    ActiveMiddle,
    #[error("an end of the line keeps growing, past {0} occupied nodes")]
    GrowingEnd(usize),
    #[error("the robots at an end of the line spread out, past {0} nodes")]
    WideningEnd(usize),
    #[error("the adversary has more than {0} choices in one round")]
    Choices(usize),
    #[error("this check would need about {0} starts, more than it can store")]
    Starts(Magnitude),
    #[error("a proof for every length cannot leave out the edge-symmetric starts, which no table gathers")]
    EdgeSymmetric,
}

impl Obstacle {
    pub(crate) fn is_about_size(self) -> bool {
        matches!(self, Self::States(_) | Self::Memory(_) | Self::Rounds(_))
    }
}

/// Why a check cannot start.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CheckError {
    /// φ or the robots are outside the model or a limit.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
    /// The largest span is out of range.
    #[error("the largest span {0} is outside the limit of 2 to 10,000")]
    Span(u32),
}

pub(crate) fn validate(algorithm: &Algorithm, phi: u32, max_span: u32) -> Result<(), CheckError> {
    Scenario::new(algorithm.clone(), phi, vec![0, 1]).validate()?;
    if (2..=limits::SPAN).contains(&max_span) { Ok(()) } else { Err(CheckError::Span(max_span)) }
}

/// What opens a statement of coverage, if rules are switched off.
pub(crate) fn variant(algorithm: &Algorithm) -> String {
    if algorithm.rules_off().is_empty() { String::new() } else { format!("{}; ", algorithm.title()) }
}
