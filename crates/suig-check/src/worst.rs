//! The worst that the adversary can do from a row.

use crate::model::RoundMarks;

/// The variants go from the best case to the worst, so the maximum over the adversary's choices is the worst of all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Worst {
    /// Every run meets the goal, and the last move comes within this many rounds.
    Rounds(u32),
    /// Every run meets the goal, but as late as the adversary likes.
    Unbounded,
    /// Some run passes the drift bound, and so is undecided.
    Drifts,
    /// Some run misses the goal, but perhaps only with towers that never run out.
    NeedsEndlessTowers,
    /// Some run of real robots misses the goal.
    Fails,
}

impl Worst {
    pub fn rounds(self) -> Option<u32> {
        if let Self::Rounds(rounds) = self { Some(rounds) } else { None }
    }

    /// Whether every run meets the goal, sooner or later.
    pub fn meets_goal(self) -> bool {
        matches!(self, Self::Rounds(_) | Self::Unbounded)
    }

    /// The worst case from the start of a round with these marks, if this is the worst case after the round.
    #[inline]
    pub fn one_round_earlier(self, marks: RoundMarks) -> Self {
        match self {
            // Rounds after the last move do not count.
            Self::Rounds(0) if !marks.contains(RoundMarks::MOVES) => self,
            Self::Rounds(rounds) => Self::Rounds(rounds + 1),
            _ => self,
        }
    }
}
