//! Tries one candidate on starts, depth first, and gives the runs in which it fails.

use suig_check::parts::{Actor, Choices, NextRow, drift_bound};

use crate::states::{Group, State, States, ViewId};
use crate::view::{Action, View};

/// Ties multiply, and one start must not keep the caller from looking at the clock.
const MOST_ROUNDS_FOR_A_START: u64 = 400_000;

/// One round of a run.
pub(crate) struct Round {
    pub from: State,
    pub to: State,
    /// Any table with these actions allows it.
    pub actions: Vec<(ViewId, Action)>,
}

/// A run from a start that does not reach the goal.
pub(crate) struct Run {
    pub rounds: Vec<Round>,
    /// The rounds from this one on repeat for ever. Without it, the run joins an earlier one of its trial.
    pub cycle_from: Option<usize>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mark {
    #[default]
    Due,
    /// At this place on the path.
    Open(u32),
    /// No failing run was found from it.
    Done,
    Fails,
}

struct Frame {
    state: State,
    first_actor: usize,
    choices: Choices,
    /// Of the round that is being followed.
    is_unsettled: bool,
    splits: bool,
}

pub(crate) struct Trial<F> {
    candidate: F,
    /// The action in each view that a working robot has had.
    used: Vec<Option<Action>>,
    may_split: bool,
    /// The actions of the first run that only passed a bound, or needed towers without end. It shows nothing.
    pub doubt: Option<Vec<(ViewId, Action)>>,
    pub rounds: u64,
    marks: Vec<Mark>,
    path: Vec<Frame>,
    actors: Vec<Actor>,
    next: NextRow,
}

impl<F: Fn(ViewId, View) -> Action> Trial<F> {
    pub fn new(candidate: F) -> Self {
        let (used, marks, path, actors, next) = Default::default();
        Self { candidate, used, may_split: false, doubt: None, rounds: 0, marks, path, actors, next }
    }

    /// What the candidate has done so far, view by view.
    pub fn used(&self) -> Vec<(ViewId, Action)> {
        (0..).zip(&self.used).filter_map(|(view, &action)| Some((view, action?))).collect()
    }

    /// From now on, a tie may send a tower both ways. Finite towers can do that, outside a cycle.
    pub fn let_towers_split(&mut self) {
        self.may_split = true;
        self.marks.clear();
    }

    pub fn fails(&mut self, states: &mut States, start: State) -> bool {
        !self.failing_runs(states, start, 1).is_empty()
    }

    /// Up to `most`, which differ in their first rounds.
    pub fn failing_runs(&mut self, states: &mut States, start: State, most: usize) -> Vec<Run> {
        let widest = drift_bound(states.row(start).width() as u32, states.question.phi);
        let give_up_at = self.rounds + MOST_ROUNDS_FOR_A_START;
        let mut runs = Vec::from_iter(self.arrive(states, start));
        while runs.len() < most
            && let Some(frame) = self.path.last_mut()
        {
            let row = states.row(frame.state);
            let actors = &mut self.actors[frame.first_actor..];
            if !frame.choices.advance(actors, row, states.crashes()) {
                self.go_back_to(self.path.len() - 1, Mark::Done);
                continue;
            }
            self.rounds += 1;
            self.next.play(row, actors);
            frame.is_unsettled = self.next.moved || !row.is_settled();
            frame.splits = self.next.split;
            if self.rounds > give_up_at {
                self.note_doubt(states);
                self.go_back_to(0, Mark::Done);
            } else if frame.splits && !self.may_split {
                continue;
            } else if self.next.row().width() > widest {
                self.note_doubt(states);
            } else {
                let next = states.intern(self.next.row());
                if let Some(run) = self.arrive(states, next) {
                    runs.push(run);
                    self.go_back_to(1, Mark::Fails);
                }
            }
        }
        if !runs.is_empty() {
            self.go_back_to(0, Mark::Fails);
            self.marks[start as usize] = Mark::Fails;
        }
        runs
    }

    /// The path as a run, if it fails by coming to `state`.
    fn arrive(&mut self, states: &States, state: State) -> Option<Run> {
        self.marks.resize(states.len(), Mark::Due);
        match self.marks[state as usize] {
            Mark::Due => self.enter(states, state),
            Mark::Done => {}
            Mark::Fails => return Some(self.run(states, state, None)),
            Mark::Open(first) => {
                // A settled cycle can only be left by a crash, which no cycle has. So it hides no other.
                let cycle = &self.path[first as usize..];
                if cycle.iter().any(|frame| frame.splits) {
                    self.note_doubt(states);
                } else if cycle.iter().any(|frame| frame.is_unsettled) {
                    return Some(self.run(states, state, Some(first as usize)));
                }
            }
        }
        None
    }

    fn enter(&mut self, states: &States, state: State) {
        self.marks[state as usize] = Mark::Open(self.path.len() as u32);
        let first_actor = self.actors.len();
        let choices = Choices::default();
        self.path.push(Frame { state, first_actor, choices, is_unsettled: false, splits: false });
        self.used.resize(states.views.len(), None);
        for group in states.groups(state) {
            let view = states.view(group.view);
            let action =
                *self.used[group.view as usize].get_or_insert_with(|| (self.candidate)(group.view, view));
            if action != view.rest() {
                self.actors.push(Actor::new(
                    group.node.into(),
                    group.color,
                    action.on_the_line(group.faces_left),
                ));
            }
        }
    }

    /// Those that the round out of `frame` depends on.
    fn actions(&self, states: &States, frame: &Frame) -> Vec<(ViewId, Action)> {
        let mut actors = self.actors[frame.first_actor..].iter();
        let unless_moot = |group: &Group| {
            let action = self.used[group.view as usize]?;
            let is_moot = action != states.view(group.view).rest() && actors.next()?.never_computes();
            (!is_moot).then_some((group.view, action))
        };
        states.groups(frame.state).iter().filter_map(unless_moot).collect()
    }

    fn run(&self, states: &States, last: State, cycle_from: Option<usize>) -> Run {
        let targets = self.path.iter().skip(1).map(|frame| frame.state).chain([last]);
        let round = |(frame, to): (&Frame, State)| Round {
            from: frame.state,
            to,
            actions: self.actions(states, frame),
        };
        Run { rounds: self.path.iter().zip(targets).map(round).collect(), cycle_from }
    }

    fn note_doubt(&mut self, states: &States) {
        if self.doubt.is_none() {
            self.doubt = Some(self.path.iter().flat_map(|frame| self.actions(states, frame)).collect());
        }
    }

    /// Keeps so many frames of the path, and marks the states of the others.
    fn go_back_to(&mut self, frames: usize, mark: Mark) {
        self.actors.truncate(self.path.get(frames).map_or(usize::MAX, |frame| frame.first_actor));
        for frame in self.path.drain(frames..) {
            self.marks[frame.state as usize] = mark;
        }
    }
}
