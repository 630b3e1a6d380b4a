//! One depth-first search, shared by all starts, that finds strongly connected components on the way.
//!
//! A run fails by ending in a cycle, perhaps of one state, in which robots move or stand apart from their goal.

use bitflags::bitflags;
use suig_sim::Algorithm;

use crate::Crashes;
use crate::model::actor_finder::Decider;
use crate::model::store::{StateId, Store};
use crate::model::{Actor, Choices, NextRow, Row};

/// The worst that the adversary can do from a state. Below the constants, it is the number of
/// rounds until the last move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Worst(pub u32);

impl Worst {
    /// Every run gathers, but as late as the adversary likes.
    pub const UNBOUNDED: Self = Self(OPEN - 4);
    pub const DRIFTS: Self = Self(OPEN - 3);
    /// A failing cycle splits towers, so finite towers might run out.
    pub const DOUBTFUL: Self = Self(OPEN - 2);
    pub const FAILS: Self = Self(OPEN - 1);

    #[inline]
    fn one_round_earlier(self, marks: Marks) -> Self {
        if self < Self::UNBOUNDED && (self.0 > 0 || marks.contains(Marks::MOVES)) {
            Self(self.0 + 1)
        } else {
            self
        }
    }
}

/// A state's word is its [`Worst`], or this bit and its place in `open` while that is unknown.
const OPEN: u32 = 1 << 31;

bitflags! {
    /// What a round is like, or what any of several rounds is.
    #[derive(Clone, Copy)]
    struct Marks: u8 {
        const ROUND = 1;
        const MOVES = 2;
        const APART = 4;
        const SPLITS = 8;
    }
}

impl Marks {
    fn is_ungathered(self) -> bool {
        self.intersects(Self::MOVES | Self::APART)
    }
}

struct Frame {
    state: StateId,
    first_actor: usize,
    choices: Choices,
    worst: Worst,
}

/// An unfinished component.
struct Component {
    /// The place of its first state in `open`.
    first: usize,
    entered_by: Marks,
    /// The marks of the rounds inside it.
    inside: Marks,
}

pub(crate) struct Search {
    pub decider: Decider,
    pub store: Store,
    pub rounds: u64,
    crashes: Crashes,
    drift_bound: usize,
    path: Vec<Frame>,
    actors: Vec<Actor>,
    open: Vec<StateId>,
    components: Vec<Component>,
    next: NextRow,
    packed: Vec<u8>,
    start: StateId,
}

impl Search {
    pub fn new(algorithm: &Algorithm, phi: u32, crashes: Crashes, drift_bound: usize) -> Self {
        Self {
            decider: Decider::new(algorithm, phi),
            store: Store::default(),
            rounds: 0,
            crashes,
            drift_bound,
            path: Vec::new(),
            actors: Vec::new(),
            open: Vec::new(),
            components: Vec::new(),
            next: NextRow::default(),
            packed: Vec::new(),
            start: 0,
        }
    }

    /// Takes up a trimmed row. The one before must be finished.
    pub fn begin(&mut self, row: Row<'_>) {
        row.pack(&mut self.packed);
        let is_new;
        (self.start, is_new) = self.store.intern(&self.packed);
        if is_new {
            self.enter(self.start, Marks::empty());
        }
    }

    /// Works until the start is decided, or `rounds` reaches `pause_at`.
    pub fn resume(&mut self, pause_at: u64) -> Option<Worst> {
        while let Some(frame) = self.path.last_mut() {
            if self.rounds >= pause_at {
                return None;
            }
            let row = Row::unpack(self.store.state(frame.state), self.crashes);
            let actors = &mut self.actors[frame.first_actor..];
            if !frame.choices.advance(actors, row, self.crashes) {
                self.leave();
                continue;
            }
            self.rounds += 1;
            self.next.play(row, actors);
            let mut marks = Marks::ROUND;
            marks.set(Marks::MOVES, self.next.moved);
            marks.set(Marks::APART, !row.is_settled());
            marks.set(Marks::SPLITS, self.next.split);
            let next = self.next.row();
            if actors.is_empty() && marks.contains(Marks::APART) {
                self.fail();
            } else if next.width() > self.drift_bound {
                self.raise(Worst::DRIFTS);
            } else {
                next.pack(&mut self.packed);
                self.follow(marks);
            }
        }
        Some(Worst(self.store.word(self.start)))
    }

    #[inline]
    fn follow(&mut self, marks: Marks) {
        let (state, is_new) = self.store.intern(&self.packed);
        if is_new {
            return self.enter(state, marks);
        }
        match self.store.word(state) {
            word if word & OPEN != 0 => self.close_cycle((word & !OPEN) as usize, marks),
            word if Worst(word) == Worst::FAILS => self.fail(),
            word => self.raise(Worst(word).one_round_earlier(marks)),
        }
    }

    #[inline]
    fn enter(&mut self, state: StateId, entered_by: Marks) {
        self.store.set_word(state, OPEN | self.open.len() as u32);
        self.components.push(Component { first: self.open.len(), entered_by, inside: Marks::empty() });
        self.open.push(state);
        self.path.push(Frame {
            state,
            first_actor: self.actors.len(),
            choices: Choices::default(),
            worst: Worst(0),
        });
        let row = Row::unpack(&self.packed, self.crashes);
        self.decider.for_each_actor(row, |node, color, step| {
            self.actors.push(Actor::new(node, color, step));
        });
    }

    fn close_cycle(&mut self, back_to: usize, mut marks: Marks) {
        while let Some(merged) = self.components.pop_if(|component| component.first > back_to) {
            marks |= merged.entered_by | merged.inside;
        }
        let Some(component) = self.components.last_mut() else { return };
        component.inside |= marks;
        if component.inside.is_ungathered() && !component.inside.contains(Marks::SPLITS) {
            self.fail();
        }
    }

    #[inline]
    fn leave(&mut self) {
        let Some(Frame { state, first_actor, mut worst, .. }) = self.path.pop() else { return };
        self.actors.truncate(first_actor);
        if let Some(component) = self.components.pop_if(|component| self.open[component.first] == state) {
            if component.inside.is_ungathered() {
                worst = worst.max(Worst::DOUBTFUL);
            } else if !component.inside.is_empty() && worst > Worst(0) {
                // A tower blinks on one node until the adversary chooses to break it up.
                worst = worst.max(Worst::UNBOUNDED);
            }
            for member in self.open.drain(component.first..) {
                self.store.set_word(member, worst.0);
            }
            worst = worst.one_round_earlier(component.entered_by);
        }
        self.raise(worst);
    }

    #[inline]
    fn raise(&mut self, worst: Worst) {
        if let Some(frame) = self.path.last_mut() {
            frame.worst = frame.worst.max(worst);
        }
    }

    /// Every open state leads to the failure just found, so none needs more search.
    fn fail(&mut self) {
        for state in self.open.drain(..) {
            self.store.set_word(state, Worst::FAILS.0);
        }
        self.path.clear();
        self.actors.clear();
        self.components.clear();
    }
}
