//! Tries one candidate on starts, and gives the runs in which it fails.
//!
//! This is a depth-first search along a [`Path`], like the bounded check. It differs in what it must be right about:
//! each run that it gives must be real, but it may miss some, since the prover has the last word on a candidate.

use suig_check::model::{Actor, CycleKind, NextRow, Path, RoundMarks, Step, drift_bound};

use crate::states::{Decider, State, States, ViewId};
use crate::view::{Action, View};

/// Ties multiply the rounds, and one start must not keep the caller from looking at the clock.
const MOST_ROUNDS_FOR_A_START: u64 = 400_000;

/// One round of a run.
pub(crate) struct Round {
    pub from: State,
    pub to: State,
    /// The actions that the round depends on. Any table that takes them allows the round.
    pub actions: Vec<(ViewId, Action)>,
}

/// A run from a start that misses the goal.
pub(crate) struct Run {
    pub rounds: Vec<Round>,
    /// The rounds from this index on repeat for ever. With `None`, the run ends in a state of an earlier failing run.
    pub cycle_from: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    NotYet,
    /// The state has this index on the path.
    OnPath(u32),
    /// No failing run was found from the state.
    Passed,
    Failed,
}

struct PathEntry {
    state: State,
    /// The marks of the round that is being followed from the state.
    marks: RoundMarks,
}

pub(crate) struct Trial<F> {
    candidate: F,
    /// For each view by its id, the candidate's action, once a working robot has had that view.
    used: Vec<Option<Action>>,
    may_divide: bool,
    /// The actions of the first run that passed a bound or needed endless towers. Such a run proves nothing.
    pub undecided_run: Option<Vec<(ViewId, Action)>>,
    /// The rounds played since the caller last took this count.
    pub rounds: u64,
    visits: Vec<Visit>,
    path: Path<PathEntry>,
    next: NextRow,
}

impl<F: Fn(ViewId, View) -> Action> Trial<F> {
    pub fn new(candidate: F) -> Self {
        Self {
            candidate,
            used: Vec::new(),
            may_divide: false,
            undecided_run: None,
            rounds: 0,
            visits: Vec::new(),
            path: Path::default(),
            next: NextRow::default(),
        }
    }

    /// The views that the candidate has met so far, each with its action.
    pub fn used(&self) -> Vec<(ViewId, Action)> {
        (0..).zip(&self.used).filter_map(|(view, &action)| Some((view, action?))).collect()
    }

    /// From now on, a tie may send a tower both ways. Finite towers can do that, outside a cycle.
    pub fn let_towers_divide(&mut self) {
        self.may_divide = true;
        self.visits.clear();
    }

    pub fn fails(&mut self, states: &mut States, start: State) -> bool {
        !self.failing_runs(states, start, 1).is_empty()
    }

    /// Up to `most` failing runs from `start`, which differ in their first round.
    pub fn failing_runs(&mut self, states: &mut States, start: State, most: usize) -> Vec<Run> {
        let widest = drift_bound(states.row(start).width() as u32, states.question.phi);
        let give_up_at = self.rounds + MOST_ROUNDS_FOR_A_START;
        let mut runs = Vec::from_iter(self.arrive(states, start));
        while runs.len() < most
            && let Some(&mut PathEntry { state, .. }) = self.path.last_mut()
        {
            if !self.path.play_next_choice(states.row(state), states.crashes().into(), &mut self.next) {
                self.go_back_to(self.path.len() - 1, Visit::Passed);
                continue;
            }
            self.rounds += 1;
            let marks = self.next.marks();
            self.path.last_mut().expect("a round was just played from it").marks = marks;
            if self.rounds > give_up_at {
                self.note_undecided_run(states);
                self.go_back_to(0, Visit::Passed);
            } else if marks.contains(RoundMarks::DIVIDES_TOWER) && !self.may_divide {
                continue;
            } else if self.next.row().width() > widest {
                self.note_undecided_run(states);
            } else {
                let next = states.intern(self.next.row());
                if let Some(run) = self.arrive(states, next) {
                    runs.push(run);
                    self.go_back_to(1, Visit::Failed);
                }
            }
        }
        if !runs.is_empty() {
            self.go_back_to(0, Visit::Failed);
            self.visits[start as usize] = Visit::Failed;
        }
        runs
    }

    /// Goes on to `state`. Gives the path as a run, if coming there makes it fail.
    fn arrive(&mut self, states: &States, state: State) -> Option<Run> {
        self.visits.resize(states.len(), Visit::NotYet);
        match self.visits[state as usize] {
            Visit::NotYet => self.enter(states, state),
            Visit::Passed => {}
            Visit::Failed => return Some(self.path_as_run(states, state, None)),
            Visit::OnPath(first) => {
                let first = first as usize;
                let marks: RoundMarks = self.path.iter().skip(first).map(|(entry, _)| entry.marks).collect();
                match marks.cycle_kind() {
                    CycleKind::Fails => return Some(self.path_as_run(states, state, Some(first))),
                    CycleKind::NeedsEndlessTowers => self.note_undecided_run(states),
                    // Only a crash can lead out of such a cycle, and no cycle has a crash. So it hides no failing one.
                    CycleKind::MeetsGoal => {}
                }
            }
        }
        None
    }

    fn enter(&mut self, states: &States, state: State) {
        self.visits[state as usize] = Visit::OnPath(self.path.len() as u32);
        self.path.push(PathEntry { state, marks: RoundMarks::empty() });
        self.used.resize(states.views.len(), None);
        for observers in states.observers(state) {
            let step = match observers.decider {
                Decider::KeptRule(step) => step,
                Decider::Candidate { view, faces_left } => {
                    let used = &mut self.used[view as usize];
                    used.get_or_insert_with(|| (self.candidate)(view, states.view(view)))
                        .on_the_line(faces_left)
                }
            };
            if step != Step::rest(observers.color) {
                self.path.add_actor(Actor::new(observers.node.into(), observers.color, step));
            }
        }
    }

    /// The actions that a round from `state` depends on: all but those of actors that crash before they compute.
    fn actions(&self, states: &States, state: State, actors: &[Actor]) -> Vec<(ViewId, Action)> {
        let mut actors = actors.iter();
        let mut actions = Vec::new();
        for observers in states.observers(state) {
            let Decider::Candidate { view, .. } = observers.decider else {
                actors.next();
                continue;
            };
            let action = self.used[view as usize].expect("a state on the path has its actions");
            let is_actor = action != states.view(view).rest();
            if is_actor && actors.next().expect("the actors are in the observers' order").never_computes() {
                continue;
            }
            actions.push((view, action));
        }
        actions
    }

    fn path_as_run(&self, states: &States, last: State, cycle_from: Option<usize>) -> Run {
        let targets = self.path.iter().skip(1).map(|(entry, _)| entry.state).chain([last]);
        let mut rounds = Vec::new();
        for ((entry, actors), to) in self.path.iter().zip(targets) {
            rounds.push(Round { from: entry.state, to, actions: self.actions(states, entry.state, actors) });
        }
        Run { rounds, cycle_from }
    }

    fn note_undecided_run(&mut self, states: &States) {
        if self.undecided_run.is_none() {
            let actions =
                self.path.iter().flat_map(|(entry, actors)| self.actions(states, entry.state, actors));
            self.undecided_run = Some(actions.collect());
        }
    }

    /// Keeps so many entries of the path, and records `visit` for the states of the others.
    fn go_back_to(&mut self, entries: usize, visit: Visit) {
        while self.path.len() > entries
            && let Some(entry) = self.path.pop()
        {
            self.visits[entry.state as usize] = visit;
        }
    }
}
