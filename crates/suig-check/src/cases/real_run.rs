//! Finds real robots whose run goes through a case.
//!
//! The case's start says which nodes are occupied, but not how many robots each needs. So this searches breadth
//! first from towers of growing height. The simulator replays each run before it is given.

use std::ops::ControlFlow;

use suig_sim::{Adversary, Scenario, Trace, limits};

use super::Configuration;
use crate::counted::{CountedActor, CountedFrame, for_each_choice, to_scenario};
use crate::graph::BreadthFirst;
use crate::model::{ActorFinder, drift_bound};
use crate::shrink::{Shrink, replay, shrink};
use crate::towers::{HEIGHTS, towers_on};
use crate::{Check, Crashes, Scheduler};

/// The rounds that are tried for one run, over all heights.
const MOST_ROUNDS_TRIED: u32 = 400_000;

/// What a run has to do.
#[derive(Clone, Copy)]
pub(super) enum Through<'a> {
    Case(&'a Configuration),
    Round([&'a Configuration; 2]),
    /// It comes back to this configuration again and again, and never meets the goal.
    Loop(&'a Configuration),
}

type Rounds = Vec<Vec<CountedActor>>;

/// A run from the occupied nodes `start`, with the fewest rounds that the lowest towers allow.
pub(super) fn real_run(check: &Check, start: &[i32], through: Through<'_>) -> Option<Scenario> {
    let mut search = RunSearch {
        finder: ActorFinder::new(&check.algorithm, check.phi),
        widest: drift_bound(start[start.len() - 1] as u32 + 1, check.phi),
        rounds_left: MOST_ROUNDS_TRIED,
    };
    // A crash leaves its mark in every later case but the gathered one, so most searches need try none.
    let (Through::Case(last) | Through::Round([_, last]) | Through::Loop(last)) = through;
    let crashes = if last.has_crash() || last.is_gathered() { check.crashes } else { Crashes::None };
    for robots in HEIGHTS.into_iter().flat_map(|height| towers_on(start, height, crashes)) {
        let scenario = check.scenario(robots);
        let first = CountedFrame::of(&scenario.start_frame());
        let Some((lead_in, cycle)) = search.run(first, check.adversary().under(crashes), through) else {
            continue;
        };
        let Some(scenario) = to_scenario(&scenario, &lead_in, &cycle) else { continue };
        let is_wanted = |scenario: &Scenario| {
            replay(scenario, check.adversary(), limits::ROUNDS + 1)
                .is_some_and(|run| through.is_done_by(&run, lead_in.len()))
        };
        if is_wanted(&scenario) {
            return Some(shrink(scenario, Shrink::EventsAndTowers, is_wanted));
        }
    }
    None
}

impl Through<'_> {
    /// Whether the run has done it after exactly so many rounds.
    fn is_done_by(self, run: &Trace, rounds: usize) -> bool {
        let is_at = |frame: usize, case: &Configuration| Configuration::of(&run.frame(frame as u32)) == *case;
        match self {
            Self::Case(case) => is_at(rounds, case),
            Self::Round([from, to]) => is_at(rounds - 1, from) && is_at(rounds, to),
            Self::Loop(case) => is_at(rounds, case) && run.cycle().is_some() && run.settled_from().is_none(),
        }
    }
}

struct RunSearch {
    finder: ActorFinder,
    widest: usize,
    rounds_left: u32,
}

/// A round that the search has just played.
struct Played<'a> {
    before: &'a CountedFrame,
    after: &'a CountedFrame,
    misses_goal: bool,
}

impl RunSearch {
    /// The rounds up to the case, and for a loop those of its cycle.
    fn run(
        &mut self,
        first: CountedFrame,
        adversary: Adversary,
        through: Through<'_>,
    ) -> Option<(Rounds, Rounds)> {
        let arrive = |search: &mut Self, frame: &CountedFrame| match through {
            Through::Case(case) => (frame.configuration() == *case).then(Vec::new),
            Through::Loop(case) if frame.configuration() == *case => search.cycle_from(frame),
            Through::Loop(_) | Through::Round(_) => None,
        };
        if let Some(cycle) = arrive(self, &first) {
            return Some((Vec::new(), cycle));
        }
        self.fewest_rounds(first, adversary, &mut |search, round| match through {
            Through::Round([from, to]) => {
                (round.after.configuration() == *to && round.before.configuration() == *from).then(Vec::new)
            }
            Through::Case(_) | Through::Loop(_) => arrive(search, round.after),
        })
    }

    /// Rounds without a crash that lead from `frame` back to it, and of which the last misses the goal.
    fn cycle_from(&mut self, frame: &CountedFrame) -> Option<Rounds> {
        let mut closes =
            |_: &mut Self, round: Played<'_>| (round.after == frame && round.misses_goal).then(Vec::new);
        Some(self.fewest_rounds(frame.clone(), Crashes::None.into(), &mut closes)?.0)
    }

    /// The fewest rounds from `first`, for the last of which `end` gives something; and what it gives.
    fn fewest_rounds(
        &mut self,
        first: CountedFrame,
        adversary: Adversary,
        end: &mut dyn FnMut(&mut Self, Played<'_>) -> Option<Rounds>,
    ) -> Option<(Rounds, Rounds)> {
        let mut frames = BreadthFirst::new(first);
        while let Some(before) = frames.visit_next() {
            let actors = before.actors(&mut self.finder);
            let ending = for_each_choice(&before, actors, Scheduler::Fsync, adversary, |actors| {
                if self.rounds_left == 0 {
                    return ControlFlow::Break(None);
                }
                self.rounds_left -= 1;
                let (after, marks) = before.after(actors);
                let played = Played { before: &before, after: &after, misses_goal: marks.misses_goal() };
                if let Some(given) = end(self, played) {
                    return ControlFlow::Break(Some((frames.path_with(actors.to_vec()), given)));
                }
                if after.width() <= self.widest {
                    frames.reach(after, || actors.to_vec());
                }
                ControlFlow::Continue(())
            });
            if let ControlFlow::Break(found) = ending {
                return found;
            }
        }
        None
    }
}
