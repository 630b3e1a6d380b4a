//! The robots that would change something, and what may become of them.

use bitflags::bitflags;
use suig_sim::{Color, ColorSet, Movement};

use super::Row;
use crate::Crashes;
use crate::model::actor_finder::Step;

bitflags! {
    /// What becomes of a group. A tower is as high as needed, so its robots can meet any of these at once.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct Fate: u8 {
        /// Some do as they decided, and go right on a tie.
        const GO = 1;
        const GO_LEFT_ON_TIE = 2;
        const CRASH_BEFORE_COMPUTE = 4;
        const CRASH_BEFORE_MOVE = 8;
    }
}

impl Fate {
    pub const GO_BOTH_WAYS: Self = Self::GO.union(Self::GO_LEFT_ON_TIE);
    const CRASH_IN_BOTH_PHASES: Self = Self::CRASH_BEFORE_COMPUTE.union(Self::CRASH_BEFORE_MOVE);
}

/// A set of fates, in a fixed order.
#[derive(Clone, Copy, Default)]
pub(super) struct Fates(u16);

impl Fates {
    #[inline]
    fn with(self, fate: Fate) -> Self {
        Self(self.0 | 1 << fate.bits())
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The first that comes after `fate`. They all come after the empty one.
    #[inline]
    pub fn after(self, fate: Fate) -> Option<Fate> {
        let later = self.0 & (!1 << fate.bits());
        (later != 0).then(|| Fate::from_bits_retain(later.trailing_zeros() as u8))
    }
}

/// The working robots of one colour on one node, if they would change something.
#[derive(Clone, Copy)]
pub struct Actor {
    node: u16,
    pub(super) color: Color,
    pub(super) step: Step,
    pub(super) fate: Fate,
    /// Those that the adversary is going through.
    pub(super) fates: Fates,
}

impl Actor {
    #[inline]
    pub fn new(node: usize, color: Color, step: Step) -> Self {
        Self { node: node as u16, color, step, fate: Fate::empty(), fates: Fates::default() }
    }

    /// Whether all of them crash before Compute, so that the round would be the same whatever their step is.
    pub fn never_computes(&self) -> bool {
        self.fate == Fate::CRASH_BEFORE_COMPUTE
    }

    #[cfg(test)]
    pub fn parts(&self) -> (usize, Color, Step) {
        (self.node(), self.color, self.step)
    }

    #[inline]
    pub(super) fn node(&self) -> usize {
        self.node.into()
    }

    /// The fates in which some meet `crash`, which may be none, and the others go.
    #[inline]
    pub(super) fn fates_going_beside(&self, crash: Fate) -> Fates {
        let fates = Fates::default().with(crash | Fate::GO);
        match self.step.movement {
            Movement::Tie => fates.with(crash | Fate::GO_LEFT_ON_TIE).with(crash | Fate::GO_BOTH_WAYS),
            _ => fates,
        }
    }

    /// The fates in which some or all of them crash.
    pub(super) fn fates_crashing(&self, row: Row<'_>, crashes: Crashes) -> Fates {
        const PHASES: [Fate; 3] =
            [Fate::CRASH_BEFORE_COMPUTE, Fate::CRASH_BEFORE_MOVE, Fate::CRASH_IN_BOTH_PHASES];
        // Crashing before Move is a case of its own only for robots that both recolour and move.
        let phase_matters = self.step.color != self.color && self.step.movement != Movement::Stay;
        let mut fates = Fates::default();
        for &crash in if phase_matters { &PHASES[..] } else { &PHASES[..1] } {
            let (may_take_all, may_take_some) = match crashes {
                Crashes::One if crash == Fate::CRASH_IN_BOTH_PHASES => (false, false),
                Crashes::One => (row.may_be_alone(self.node(), self.color), true),
                // Crashing some in a colour that has crashed there already would change nothing.
                _ => (true, !self.crashed_colors(crash).meets(row.crashed(self.node()))),
            };
            if may_take_all {
                fates = fates.with(crash);
            }
            if may_take_some {
                fates = fates.union(self.fates_going_beside(crash));
            }
        }
        fates
    }

    /// The lights that `fate` leaves on their node for ever.
    #[inline]
    pub(super) fn crashed_colors(&self, fate: Fate) -> ColorSet {
        let phases = [(Fate::CRASH_BEFORE_COMPUTE, self.color), (Fate::CRASH_BEFORE_MOVE, self.step.color)];
        phases.into_iter().filter(|(phase, _)| fate.contains(*phase)).map(|(_, color)| color).collect()
    }
}
