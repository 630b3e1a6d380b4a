//! Finds real robots that fail, or are slowest, from a set of occupied nodes.

use std::collections::BTreeSet;

use suig_sim::{Algorithm, Scenario};

use crate::shrink::{replay_and_shrink, shrink};
use crate::{Bounds, Crashes, Finding, Goal, Scheduler, ThisStart};

const HEIGHTS: [usize; 6] = [1, 2, 3, 4, 6, 10];
/// How many starts of a span compete for the smallest counterexample.
const CANDIDATES: usize = 6;
const STATES_TO_SETTLE_A_DOUBT: usize = 5_000;
const STATES_FOR_A_RUN: usize = 200_000;
/// What a round with real robots costs, in rounds of the search over rows.
const CONCRETE_ROUND_COST: u64 = 16;

/// Sets of occupied nodes that fail, or seem to: those with the fewest nodes.
#[derive(Default)]
pub(crate) struct Suspects(BTreeSet<(usize, Vec<i32>)>);

impl Suspects {
    pub fn add(&mut self, nodes: Vec<i32>) {
        self.0.insert((nodes.len(), nodes));
        if self.0.len() > CANDIDATES {
            self.0.pop_last();
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn starts(&self) -> impl Iterator<Item = &[i32]> {
        self.0.iter().map(|(_, nodes)| &nodes[..])
    }
}

/// Puts towers on a set of occupied nodes, low ones first. Whatever it gives has been replayed.
pub(crate) struct Towers<'a> {
    pub algorithm: &'a Algorithm,
    pub phi: u32,
    pub crashes: Crashes,
    /// Raised by the work that it does.
    pub rounds: &'a mut u64,
}

impl Towers<'_> {
    /// The counterexample with the fewest crashes, and then robots.
    pub fn smallest_counterexample(&mut self, suspects: &Suspects) -> Option<Scenario> {
        let found = suspects.starts().filter_map(|nodes| self.counterexample(nodes, STATES_FOR_A_RUN));
        found.min_by_key(|scenario| (scenario.crashes.len(), scenario.robots.len()))
    }

    /// Whether a short search finds finite towers that fail.
    pub fn can_fail(&mut self, nodes: &[i32]) -> bool {
        self.counterexample(nodes, STATES_TO_SETTLE_A_DOUBT).is_some()
    }

    fn counterexample(&mut self, nodes: &[i32], states: usize) -> Option<Scenario> {
        let breaks = |finding| if let Finding::Breaks(found) = finding { Some(found) } else { None };
        let found = self.findings(nodes, Goal::Break, states).find_map(breaks)?;
        replay_and_shrink(found, self.crashes, true)
    }

    /// A run that gathers in exactly `frame`, which must be the latest possible.
    pub fn slowest(&mut self, nodes: &[i32], frame: u32) -> Option<Scenario> {
        let found =
            self.findings(nodes, Goal::Slowest, STATES_FOR_A_RUN).find_map(|finding| match finding {
                Finding::Slowest(found, reached) if reached == frame => Some(found),
                _ => None,
            })?;
        Some(shrink(found, self.crashes, true, frame + 64, |trace| trace.settled_from() == Some(frame)))
    }

    fn findings(&mut self, nodes: &[i32], goal: Goal, states: usize) -> impl Iterator<Item = Finding> {
        let algorithm = self.algorithm;
        let phi = self.phi;
        let crashes = self.crashes;
        // Higher towers only help the adversary, except where one crash must empty a node.
        let with_height = move |height| {
            let lone_nodes = if crashes == Crashes::One && height > 1 { nodes } else { &[] };
            [None].into_iter().chain(lone_nodes.iter().map(Some)).map(move |lone| {
                let tower = |node: &i32| vec![*node; if lone == Some(node) { 1 } else { height }];
                Scenario::new(algorithm.clone(), phi, nodes.iter().flat_map(tower).collect())
            })
        };
        HEIGHTS.into_iter().flat_map(with_height).map_while(move |scenario| {
            let bounds = Bounds { states, ..Bounds::default() };
            let mut search = ThisStart::new(&scenario, Scheduler::Fsync, crashes, goal, bounds).ok()?;
            let finding = search.finish();
            *self.rounds += search.rounds_tried() * CONCRETE_ROUND_COST;
            // Higher towers have still more states.
            (!matches!(finding, Finding::Inconclusive(obstacle) if obstacle.is_about_size()))
                .then_some(finding)
        })
    }
}
