//! Finds the [`Worst`] that the adversary can do from a row.
//!
//! The search is depth first, and finds strongly connected components on the way by the path-based method
//! (Gabow). A run fails by ending in a cycle, and every cycle lies within one component. So a component is judged
//! by the marks of the rounds inside it, and all its rows share one worst case.
//!
//! The invariant is that every *open* row, one whose component is unfinished, can reach the last row of the path.
//! A failure found there is therefore a failure of all open rows. Decided rows stay in the store, so that later
//! starts reuse them.
//!
//! The shared `graph::Components` would need every round stored, and all rows met before any is judged. The benchmark
//! of the bounded check plays tens of millions of rounds, and this search stores none.

use suig_sim::Adversary;

use crate::Check;
use crate::graph::{StateId, StateSet};
use crate::model::{ActorFinder, CycleKind, NextRow, Path, RoundMarks, Row};
use crate::sight::Sight;
use crate::worst::Worst;

pub(crate) struct RowSearch<S = ActorFinder> {
    pub sight: S,
    pub store: StateSet,
    /// The rounds played so far. Callers add their own work, so that one count meets the bound.
    pub rounds: u64,
    adversary: Adversary,
    drift_bound: usize,
    start: StateId,
    path: Path<PathEntry>,
    /// The open rows, in the order in which they were met.
    open: Vec<StateId>,
    /// The unfinished components. Each has the open rows from its `first` up to that of the next.
    components: Vec<Component>,
    next: NextRow,
    packed: Vec<u8>,
}

struct PathEntry {
    state: StateId,
    /// The worst case among the choices that have been tried from this row.
    worst: Worst,
    /// The readings of the row that are still to be tried have the indices from 1 up to this.
    readings_left: usize,
}

struct Component {
    /// The index of the component's first row among the open rows.
    first: usize,
    /// The marks of the round that led to that row.
    entered_by: RoundMarks,
    /// The marks of the rounds inside the component, once it has a cycle.
    inside: Option<RoundMarks>,
}

impl RowSearch {
    pub fn new(check: &Check, drift_bound: usize) -> Self {
        Self::with_sight(ActorFinder::new(&check.algorithm, check.phi), check, drift_bound)
    }
}

impl<S: Sight> RowSearch<S> {
    pub fn with_sight(sight: S, check: &Check, drift_bound: usize) -> Self {
        Self {
            sight,
            store: StateSet::default(),
            rounds: 0,
            adversary: check.adversary(),
            drift_bound,
            start: 0,
            path: Path::default(),
            open: Vec::new(),
            components: Vec::new(),
            next: NextRow::default(),
            packed: Vec::new(),
        }
    }

    /// Takes a trimmed row as the next start.
    pub fn begin(&mut self, row: Row<'_>) {
        assert!(self.path.is_empty(), "the start before is decided");
        row.pack(&mut self.packed);
        let (start, is_new) = self.store.intern(&self.packed);
        self.start = start;
        if is_new {
            self.enter(start, RoundMarks::empty());
        }
    }

    /// Works until the start is decided, or gives `None` once `rounds` reaches `pause_at`.
    pub fn resume(&mut self, pause_at: u64) -> Option<Worst> {
        while let Some(&mut PathEntry { state, readings_left, .. }) = self.path.last_mut() {
            if self.rounds >= pause_at {
                return None;
            }
            let row = Row::unpack(self.store.state(state), self.adversary.crashes);
            if self.path.play_next_choice(row, self.adversary, &mut self.next) {
                self.rounds += 1;
                if self.next.row().width() <= self.drift_bound && self.sight.holds_after(row, &self.next) {
                    self.follow_round();
                } else {
                    self.raise(Worst::Drifts);
                }
            } else if readings_left > 0 {
                let entry = self.path.pop().expect("the path has this row");
                self.path.push(PathEntry { readings_left: readings_left - 1, ..entry });
                self.sight.find_actors(row, readings_left, |actor| self.path.add_actor(actor));
            } else {
                self.leave();
            }
        }
        match self.status(self.start) {
            RowStatus::Decided(worst) => Some(worst),
            RowStatus::Open(_) => unreachable!("no row is open once the path is empty"),
        }
    }

    /// Each row that has been decided, with its worst case.
    pub fn decided_rows(&self) -> impl Iterator<Item = (Row<'_>, Worst)> {
        self.store.ids().into_iter().filter_map(|state| match self.status(state) {
            RowStatus::Decided(worst) => {
                Some((Row::unpack(self.store.state(state), self.adversary.crashes), worst))
            }
            RowStatus::Open(_) => None,
        })
    }

    /// Goes on from the round that was just played.
    #[inline]
    fn follow_round(&mut self) {
        self.next.row().pack(&mut self.packed);
        let marks = self.next.marks();
        let (state, is_new) = self.store.intern(&self.packed);
        if is_new {
            return self.enter(state, marks);
        }
        match self.status(state) {
            RowStatus::Open(index) => self.close_cycle(index, marks),
            RowStatus::Decided(Worst::Fails) => self.fail(),
            RowStatus::Decided(worst) => self.raise(worst.one_round_earlier(marks)),
        }
    }

    /// Opens the row that was just packed and stored, as a component of its own.
    #[inline]
    fn enter(&mut self, state: StateId, entered_by: RoundMarks) {
        self.store.set_note(state, RowStatus::Open(self.open.len()).to_note());
        self.components.push(Component { first: self.open.len(), entered_by, inside: None });
        self.open.push(state);
        self.path.push(PathEntry { state, worst: Worst::Rounds(0), readings_left: 0 });
        let row = Row::unpack(&self.packed, self.adversary.crashes);
        let readings = self.sight.find_actors(row, 0, |actor| self.path.add_actor(actor));
        self.path.last_mut().expect("the row was just entered").readings_left = readings - 1;
    }

    /// Merges the components on the cycle that a round closes by going back to an open row.
    fn close_cycle(&mut self, open_index: usize, mut marks: RoundMarks) {
        while let Some(merged) = self.components.pop_if(|component| component.first > open_index) {
            marks |= merged.entered_by | merged.inside.unwrap_or_default();
        }
        let component = self.components.last_mut().expect("an open row is in a component");
        let inside = component.inside.get_or_insert_default();
        *inside |= marks;
        if inside.cycle_kind() == CycleKind::Fails {
            self.fail();
        }
    }

    /// Goes back from a row whose choices have all been tried. If it is the first of its component, that is decided.
    #[inline]
    fn leave(&mut self) {
        let PathEntry { state, mut worst, .. } = self.path.pop().expect("the path has a row to leave");
        if let Some(component) = self.components.pop_if(|component| self.open[component.first] == state) {
            worst = worst.max(match component.inside.map(RoundMarks::cycle_kind) {
                // The lights can cycle in a goal position for as long as the adversary puts off a later move.
                Some(CycleKind::MeetsGoal) if worst > Worst::Rounds(0) => Worst::Unbounded,
                Some(CycleKind::MeetsGoal) | None => worst,
                Some(CycleKind::NeedsEndlessTowers) => Worst::NeedsEndlessTowers,
                Some(CycleKind::Fails) => unreachable!("a failing cycle ends the search when it closes"),
            });
            for member in self.open.drain(component.first..) {
                self.store.set_note(member, RowStatus::Decided(worst).to_note());
            }
            worst = worst.one_round_earlier(component.entered_by);
        }
        self.raise(worst);
    }

    /// Records that the adversary can do this badly from the last row of the path.
    #[inline]
    fn raise(&mut self, worst: Worst) {
        if let Some(entry) = self.path.last_mut() {
            entry.worst = entry.worst.max(worst);
        }
    }

    fn fail(&mut self) {
        for state in self.open.drain(..) {
            self.store.set_note(state, RowStatus::Decided(Worst::Fails).to_note());
        }
        self.path.clear();
        self.components.clear();
    }

    #[inline]
    fn status(&self, state: StateId) -> RowStatus {
        RowStatus::from_note(self.store.note(state))
    }
}

/// What the search knows of a stored row. It is kept in the row's 32-bit note.
#[derive(Clone, Copy)]
enum RowStatus {
    /// The row has this index among the open rows.
    Open(usize),
    Decided(Worst),
}

impl RowStatus {
    // The notes below `UNBOUNDED` are numbers of rounds, and those from `OPEN` up are indices.
    const OPEN: u32 = 1 << 31;
    const FAILS: u32 = Self::OPEN - 1;
    const NEEDS_ENDLESS_TOWERS: u32 = Self::OPEN - 2;
    const DRIFTS: u32 = Self::OPEN - 3;
    const UNBOUNDED: u32 = Self::OPEN - 4;

    #[inline]
    fn to_note(self) -> u32 {
        match self {
            Self::Open(index) => Self::OPEN + index as u32,
            Self::Decided(Worst::Fails) => Self::FAILS,
            Self::Decided(Worst::NeedsEndlessTowers) => Self::NEEDS_ENDLESS_TOWERS,
            Self::Decided(Worst::Drifts) => Self::DRIFTS,
            Self::Decided(Worst::Unbounded) => Self::UNBOUNDED,
            Self::Decided(Worst::Rounds(rounds)) => {
                debug_assert!(rounds < Self::UNBOUNDED, "a run has no more rounds than the store has rows");
                rounds
            }
        }
    }

    #[inline]
    fn from_note(note: u32) -> Self {
        match note {
            ..Self::UNBOUNDED => Self::Decided(Worst::Rounds(note)),
            Self::UNBOUNDED => Self::Decided(Worst::Unbounded),
            Self::DRIFTS => Self::Decided(Worst::Drifts),
            Self::NEEDS_ENDLESS_TOWERS => Self::Decided(Worst::NeedsEndlessTowers),
            Self::FAILS => Self::Decided(Worst::Fails),
            Self::OPEN.. => Self::Open((note - Self::OPEN) as usize),
        }
    }
}
