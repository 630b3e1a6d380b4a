//! How far a search may go, and why it may end without a verdict.

use crate::Magnitude;

/// The store finds a state by a 32-bit offset, and this leaves room for a search to overshoot.
const MOST_BYTES: usize = 1 << 31;
const ROUNDS_PER_STATE: u64 = 16;

/// Where a search gives up, as inconclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The most states to store. A search also gives up after 16 times as many rounds played.
    pub states: usize,
    /// The most memory that the search takes, in bytes, up to 2 GiB.
    pub bytes: usize,
}

impl Default for Bounds {
    fn default() -> Self {
        Self { states: 20_000_000, bytes: MOST_BYTES }
    }
}

impl Bounds {
    /// The bound that a search with these counts has passed, if any.
    pub(crate) fn exceeded(self, states: usize, bytes: usize, rounds: u64) -> Option<Obstacle> {
        let most_bytes = self.bytes.min(MOST_BYTES);
        let most_rounds = ROUNDS_PER_STATE.saturating_mul(self.states as u64);
        if states > self.states {
            Some(Obstacle::States(self.states))
        } else if bytes > most_bytes {
            Some(Obstacle::Memory(most_bytes))
        } else if rounds > most_rounds {
            Some(Obstacle::Rounds(most_rounds))
        } else {
            None
        }
    }
}

/// Why a search could not decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Obstacle {
    #[error("the search reached its bound of {0} states")]
    States(usize),
    #[error("the search would pass its memory bound of {mib} MiB", mib = .0 >> 20)]
    Memory(usize),
    #[error("the search reached its bound of {0} rounds tried")]
    Rounds(u64),
    #[error("the time ran out")]
    Time,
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
    #[error("a round may open a gap that is wider than robots are sure to see across")]
    WideningGap,
    #[error("the graph for all large φ has a run that misses the goal, though perhaps no one φ has it")]
    FailingPath,
}

impl Obstacle {
    /// Whether the obstacle is one of the [`Bounds`], so that going on is of no use.
    pub(crate) fn is_about_size(self) -> bool {
        matches!(self, Self::States(_) | Self::Memory(_) | Self::Rounds(_))
    }
}
