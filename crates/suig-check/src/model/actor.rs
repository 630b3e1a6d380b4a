//! The robots that would change something in a round, and what the adversary can do to them.

use bitflags::bitflags;
use suig_sim::{Adversary, Color, ColorSet, Crashes, Movement};

use super::Row;

/// What a robot's rule tells it to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The colour after Compute, changed or not.
    pub color: Color,
    /// The move along the line.
    pub movement: Movement,
}

impl Step {
    /// The step by which a robot of this colour changes nothing.
    pub fn rest(color: Color) -> Self {
        Self { color, movement: Movement::Stay }
    }

    /// Whether a robot of the colour `own` both changes its light and moves. For any other robot, a crash before
    /// Move leaves the same lights on its node as a crash before Compute or in the next round.
    pub fn recolors_and_moves(self, own: Color) -> bool {
        self.color != own && self.movement != Movement::Stay
    }
}

bitflags! {
    /// What the adversary does to an actor. Its tower is as high as needed, so each flag applies to some of its
    /// robots, and the flags can be combined.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct ActorChoice: u8 {
        /// Some robots take their step, and go right on a tie.
        const GO = 1;
        const GO_LEFT_ON_TIE = 2;
        const CRASH_BEFORE_COMPUTE = 4;
        const CRASH_BEFORE_MOVE = 8;
    }
}

impl ActorChoice {
    pub const GO_BOTH_WAYS: Self = Self::GO.union(Self::GO_LEFT_ON_TIE);
    pub const CRASH_IN_BOTH_PHASES: Self = Self::CRASH_BEFORE_COMPUTE.union(Self::CRASH_BEFORE_MOVE);
}

/// A set of [`ActorChoice`]s: bit `n` stands for the choice whose flags make the number `n`.
#[derive(Clone, Copy, Default)]
pub(super) struct ChoiceSet(u16);

impl ChoiceSet {
    #[inline]
    fn with(self, choice: ActorChoice) -> Self {
        Self(self.0 | 1 << choice.bits())
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn first(self) -> ActorChoice {
        self.after(ActorChoice::empty()).expect("the adversary has some choice for every actor")
    }

    /// The member with the next higher number than `choice`.
    #[inline]
    pub fn after(self, choice: ActorChoice) -> Option<ActorChoice> {
        let higher = self.0 & (!1 << choice.bits());
        (higher != 0).then(|| ActorChoice::from_bits_retain(higher.trailing_zeros() as u8))
    }
}

/// The working robots of one colour on one node, if their rule would change something.
#[derive(Clone, Copy)]
pub struct Actor {
    node: u16,
    /// The robots' colour before the round.
    pub color: Color,
    /// What their rule tells them to do.
    pub step: Step,
    /// The choice for the round that is being played, which is one of `options`.
    pub(super) choice: ActorChoice,
    pub(super) options: ChoiceSet,
}

impl Actor {
    /// An actor for which [`Choices`](super::Choices) has yet to choose.
    #[inline]
    pub fn new(node: usize, color: Color, step: Step) -> Self {
        Self { node: node as u16, color, step, choice: ActorChoice::empty(), options: ChoiceSet::default() }
    }

    /// The index of the actor's node in its row.
    #[inline]
    pub fn node(&self) -> usize {
        self.node.into()
    }

    /// Whether all its robots crash before Compute, so that the round does not depend on their step.
    pub fn never_computes(&self) -> bool {
        self.choice == ActorChoice::CRASH_BEFORE_COMPUTE
    }

    /// Whether some of its robots crash in the round.
    #[inline]
    pub fn crashes(&self) -> bool {
        self.choice.intersects(ActorChoice::CRASH_IN_BOTH_PHASES)
    }

    /// Whether some of its robots move in the round.
    #[inline]
    pub fn moves(&self) -> bool {
        self.choice.intersects(ActorChoice::GO_BOTH_WAYS) && self.step.movement != Movement::Stay
    }

    /// The choices in which no robot of the actor crashes.
    #[inline]
    pub(super) fn choices_without_crash(&self) -> ChoiceSet {
        self.choices_where_others_go(ActorChoice::empty())
    }

    /// The choices in which some or all robots of the actor crash.
    pub(super) fn choices_with_crash(&self, row: Row<'_>, adversary: Adversary) -> ChoiceSet {
        let crashes = adversary.crashes;
        let mut forbidden = ActorChoice::empty();
        forbidden.set(ActorChoice::CRASH_BEFORE_COMPUTE, !adversary.may_leave(self.color));
        forbidden.set(ActorChoice::CRASH_BEFORE_MOVE, !adversary.may_leave(self.step.color));
        let mut choices = ChoiceSet::default();
        for &crash in self.crash_phases(crashes).iter().filter(|crash| !crash.intersects(forbidden)) {
            let all_may_crash = crashes.allows_several_robots() || row.may_be_alone(self.node(), self.color);
            if all_may_crash {
                choices = choices.with(crash);
            }
            // Leaving some robots behind in a colour that has already crashed there would change nothing.
            if !self.crashed_colors(crash).meets(row.crashed(self.node())) {
                choices = choices.union(self.choices_where_others_go(crash));
            }
        }
        choices
    }

    /// The ways to crash that leave different lights behind.
    fn crash_phases(&self, crashes: Crashes) -> &'static [ActorChoice] {
        const EARLY: ActorChoice = ActorChoice::CRASH_BEFORE_COMPUTE;
        const LATE: ActorChoice = ActorChoice::CRASH_BEFORE_MOVE;
        if !self.step.recolors_and_moves(self.color) {
            &[EARLY]
        } else if crashes.allows_several_robots() {
            &[EARLY, LATE, ActorChoice::CRASH_IN_BOTH_PHASES]
        } else {
            &[EARLY, LATE]
        }
    }

    /// The choices in which some robots `crash`, which may be empty, and the others take their step.
    #[inline]
    fn choices_where_others_go(&self, crash: ActorChoice) -> ChoiceSet {
        let choices = ChoiceSet::default().with(crash | ActorChoice::GO);
        if self.step.movement == Movement::Tie {
            choices.with(crash | ActorChoice::GO_LEFT_ON_TIE).with(crash | ActorChoice::GO_BOTH_WAYS)
        } else {
            choices
        }
    }

    /// The lights that `choice` leaves on the actor's node for ever.
    #[inline]
    pub(super) fn crashed_colors(&self, choice: ActorChoice) -> ColorSet {
        let mut colors = ColorSet::EMPTY;
        if choice.contains(ActorChoice::CRASH_BEFORE_COMPUTE) {
            colors = colors.with(self.color);
        }
        if choice.contains(ActorChoice::CRASH_BEFORE_MOVE) {
            colors = colors.with(self.step.color);
        }
        colors
    }
}
