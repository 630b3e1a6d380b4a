//! From a set of occupied nodes to real robots.
//!
//! A search over rows says from which occupied nodes the adversary wins, but not how many robots it needs on each.
//! So this module tries towers of growing height with [`ThisStart`](crate::ThisStart).

use std::collections::BTreeSet;

use suig_sim::{Scenario, Trace};

use crate::shrink::{Shrink, replay, replay_and_shrink, shrink};
use crate::{Bounds, Check, Checker, Crashes, Finding, Goal, Scheduler};

pub(crate) const HEIGHTS: [usize; 6] = [1, 2, 3, 4, 6, 10];
/// How many starts of a span compete for the smallest counterexample.
const MOST_FAILING_STARTS: usize = 6;
/// The bound for a run that may not exist.
const STATES_FOR_A_TRY: usize = 5_000;
/// The bound for a run that is known to exist, given high enough towers.
const STATES_FOR_A_RUN: usize = 200_000;
/// What a round of counted robots costs, in rounds of the search over rows.
const COUNTED_ROUND_COST: u64 = 16;

/// A few starts that fail, or seem to, as their occupied nodes. Those with the fewest nodes are kept.
#[derive(Default)]
pub(crate) struct FailingStarts {
    by_size: BTreeSet<(usize, Vec<i32>)>,
}

impl FailingStarts {
    pub fn add(&mut self, nodes: Vec<i32>) {
        self.by_size.insert((nodes.len(), nodes));
        if self.by_size.len() > MOST_FAILING_STARTS {
            self.by_size.pop_last();
        }
    }

    pub fn is_empty(&self) -> bool {
        self.by_size.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &[i32]> {
        self.by_size.iter().map(|(_, nodes)| &nodes[..])
    }
}

/// Puts towers on a set of occupied nodes, low ones first. The simulator has replayed each scenario that it gives.
pub(crate) struct TowerSearch<'a> {
    check: &'a Check,
    /// The caller's count of rounds, to which the work done here is added.
    rounds: &'a mut u64,
}

impl<'a> TowerSearch<'a> {
    pub fn new(check: &'a Check, rounds: &'a mut u64) -> Self {
        Self { check, rounds }
    }

    /// The counterexample with the fewest crashes, and then the fewest robots.
    pub fn smallest_counterexample(&mut self, starts: &FailingStarts) -> Option<Scenario> {
        let found = starts.iter().filter_map(|nodes| self.counterexample(nodes, STATES_FOR_A_RUN));
        found.min_by_key(|scenario| (scenario.crashes.len(), scenario.robots.len()))
    }

    /// A counterexample, if a short search finds one.
    pub fn try_for_counterexample(&mut self, nodes: &[i32]) -> Option<Scenario> {
        self.counterexample(nodes, STATES_FOR_A_TRY)
    }

    fn counterexample(&mut self, nodes: &[i32], states: usize) -> Option<Scenario> {
        let found = self.find(nodes, Goal::Break, states, |finding| match finding {
            Finding::Breaks(scenario) => Some(scenario),
            _ => None,
        })?;
        replay_and_shrink(found, self.check.adversary(), Shrink::EventsAndTowers)
    }

    /// A run that meets the goal in exactly `frame`, which must be the latest possible.
    pub fn slowest(&mut self, nodes: &[i32], frame: u32) -> Option<Scenario> {
        let found = self.find(nodes, Goal::Slowest, STATES_FOR_A_RUN, |finding| match finding {
            Finding::Slowest(scenario, reached) if reached == frame => Some(scenario),
            _ => None,
        })?;
        // The simulator needs some rounds past `frame` to see that nobody moves again.
        let run = |scenario: &Scenario| replay(scenario, self.check.adversary(), frame + 64);
        let is_as_slow =
            |scenario: &Scenario| run(scenario).as_ref().and_then(Trace::settled_from) == Some(frame);
        Some(shrink(found, Shrink::EventsAndTowers, is_as_slow))
    }

    /// Searches from ever higher towers, until `pick` takes a scenario from the finding.
    fn find(
        &mut self,
        nodes: &[i32],
        goal: Goal,
        states: usize,
        pick: impl Fn(Finding) -> Option<Scenario>,
    ) -> Option<Scenario> {
        let check = Check { bounds: Bounds { states, ..Bounds::default() }, ..self.check.clone() };
        for height in HEIGHTS {
            for robots in towers_on(nodes, height, check.crashes) {
                let mut search = check.clone().this_start(robots, Scheduler::Fsync, goal).ok()?;
                let finding = search.run();
                *self.rounds += search.rounds_tried() * COUNTED_ROUND_COST;
                if matches!(finding, Finding::Inconclusive(obstacle) if obstacle.is_about_size()) {
                    // Higher towers would have still more states.
                    return None;
                }
                if let Some(scenario) = pick(finding) {
                    return Some(scenario);
                }
            }
        }
        None
    }
}

/// The starts to try at one height. Higher towers only help the adversary, except where its one crash must empty a
/// node, so under [`Crashes::One`] each node in turn also gets a single robot.
pub(crate) fn towers_on(nodes: &[i32], height: usize, crashes: Crashes) -> impl Iterator<Item = Vec<i32>> {
    let mut single_nodes = vec![None];
    if crashes.allows_exactly_one() && height > 1 {
        single_nodes.extend(nodes.iter().copied().map(Some));
    }
    let starts = single_nodes.into_iter().map(move |single| {
        let tower = |&node: &i32| vec![node; if single == Some(node) { 1 } else { height }];
        nodes.iter().flat_map(tower).collect::<Vec<i32>>()
    });
    // A scenario needs two robots, which a low tower on a single node lacks.
    starts.filter(|robots| robots.len() >= 2)
}
