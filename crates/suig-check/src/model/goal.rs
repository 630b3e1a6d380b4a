//! The goal, and the ways in which a run can miss it.
//!
//! A run meets the goal if, from some round on, nobody moves and the robots stand in a goal position. Where the
//! states are finitely many, a run therefore fails exactly if it ends in a cycle with a round that misses the
//! goal. A deadlock is a cycle of one round.
//!
//! The simulator decides the same for named robots in [`suig_sim::Trace::settled_from`]. That code is kept apart
//! on purpose, since it replays what is found here.

use bitflags::bitflags;

use super::CrashSite;

/// Whether robots that cover `width` nodes stand as the goal asks: all on one node or, where they have crashed on
/// several, every working robot on one of those `sites`.
#[inline]
pub fn is_goal_position(width: usize, sites: &[CrashSite], mut working: impl Iterator<Item = usize>) -> bool {
    width == 1 || (sites.len() > 1 && working.all(|node| sites.iter().any(|site| site.node() == node)))
}

/// How many nodes the robots of a start of this span may cover. Groups that walk apart for ever reach no cycle, so
/// a search leaves a run undecided once it passes this bound.
pub fn drift_bound(span: u32, phi: u32) -> usize {
    (span + 4 * phi + 16) as usize
}

bitflags! {
    /// What happens in a round. The union of several rounds' marks says what happens in any of them.
    #[derive(Clone, Copy, Debug, Default)]
    pub struct RoundMarks: u8 {
        /// Some robot moves.
        const MOVES = 1;
        /// The round begins outside a goal position.
        const APART = 2;
        /// A tie sends like robots of a row both ways.
        const DIVIDES_TOWER = 4;
        /// With this round of counted robots, every group has had a turn. A cycle with such a round is fair.
        const COMPLETES_TURNS = 8;
    }
}

/// What it means for a run to repeat a cycle for ever.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CycleKind {
    /// The robots stay in a goal position, though their lights may change.
    MeetsGoal,
    /// Real robots can repeat the cycle, and never meet the goal.
    Fails,
    /// The cycle divides a tower on each lap, so real towers might run out of robots.
    NeedsEndlessTowers,
}

impl RoundMarks {
    /// Whether robots move, or stand outside a goal position.
    #[inline]
    pub fn misses_goal(self) -> bool {
        self.intersects(Self::MOVES | Self::APART)
    }

    /// Judges a cycle whose rounds have these marks between them.
    #[inline]
    pub fn cycle_kind(self) -> CycleKind {
        if !self.misses_goal() {
            CycleKind::MeetsGoal
        } else if self.contains(Self::DIVIDES_TOWER) {
            CycleKind::NeedsEndlessTowers
        } else {
            CycleKind::Fails
        }
    }
}
