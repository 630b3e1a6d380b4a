//! Plays one random run on counted frames.

use fastrand::Rng;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use suig_sim::Scenario;

use super::adversary::RandomAdversary;
use crate::Check;
use crate::counted::{CountedActor, CountedFrame, to_scenario};
use crate::model::{ActorFinder, RoundMarks, drift_bound, nodes_with_gaps};

// A unit of work is what a round spends on one empty node. These are the other costs in that unit, as measured.
const WORK_OF_A_ROUND: u64 = 50;
const WORK_OF_A_GROUP: u64 = 4;
const WORK_OF_AN_ACTOR: u64 = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum RunResult {
    Passes,
    /// The run came back to an earlier frame, through a round that misses the goal. The adversary can repeat that.
    Fails,
    /// The run passed the drift bound or its budget.
    Undecided,
}

pub(super) struct PlayedRun {
    pub result: RunResult,
    pub gaps: Vec<u8>,
    robots: Vec<i32>,
    rounds: Vec<Vec<CountedActor>>,
    /// The index of the first round of the cycle. An undecided run has an empty one.
    cycle_from: usize,
}

impl PlayedRun {
    pub fn to_scenario(&self, check: &Check) -> Option<Scenario> {
        let (lead_in, cycle) = self.rounds.split_at(self.cycle_from);
        to_scenario(&check.scenario(self.robots.clone()), lead_in, cycle)
    }
}

pub(super) struct RunSampler {
    check: Check,
    finder: ActorFinder,
    work_of_a_view: u64,
    work_of_rounds: u64,
}

impl RunSampler {
    pub fn new(check: &Check) -> Self {
        // A view that is not in the cache is copied, and then each rule reads some of it.
        let phi = u64::from(check.phi);
        let work_of_a_view = phi + check.algorithm.rules_on().count() as u64 * (2 + phi / 4);
        Self {
            check: check.clone(),
            finder: ActorFinder::new(&check.algorithm, check.phi),
            work_of_a_view,
            work_of_rounds: 0,
        }
    }

    /// The work of all runs so far.
    pub fn work(&self) -> u64 {
        self.work_of_rounds + self.finder.views_decided * self.work_of_a_view
    }

    /// Plays from the start with these gaps until a frame returns, against a newly drawn adversary.
    pub fn play(&mut self, gaps: &[u8], random: &mut Rng, budget: u64) -> PlayedRun {
        let adversary = RandomAdversary::draw(random, self.check.adversary());
        self.play_against(&adversary, gaps, random, budget)
    }

    pub fn play_against(
        &mut self,
        adversary: &RandomAdversary,
        gaps: &[u8],
        random: &mut Rng,
        budget: u64,
    ) -> PlayedRun {
        let give_up_at = self.work() + budget;
        let robots = adversary.place_robots(random, &nodes_with_gaps(gaps));
        let start = CountedFrame::of(&self.check.scenario(robots.clone()).start_frame());
        let widest = drift_bound(start.width() as u32, self.check.phi);

        // The round of each index begins in the frame of that index.
        let mut frames = IndexSet::<_, FxBuildHasher>::from_iter([start]);
        let mut rounds = Vec::new();
        let mut marks = Vec::new();
        while self.work() < give_up_at {
            let frame = &frames[rounds.len()];
            let mut actors = frame.actors(&mut self.finder);
            adversary.choose(random, frame, &mut actors);
            let (next, round_marks) = frame.after(&actors);
            self.work_of_rounds += work_of_round(frame, &actors);
            rounds.push(actors);
            marks.push(round_marks);
            if next.width() > widest {
                break;
            }
            let (index, is_new) = frames.insert_full(next);
            if is_new {
                continue;
            }
            let cycle: RoundMarks = marks[index..].iter().copied().collect();
            let result = if cycle.misses_goal() { RunResult::Fails } else { RunResult::Passes };
            return PlayedRun { result, gaps: gaps.to_vec(), robots, rounds, cycle_from: index };
        }
        PlayedRun {
            result: RunResult::Undecided,
            gaps: gaps.to_vec(),
            robots,
            cycle_from: rounds.len(),
            rounds,
        }
    }
}

fn work_of_round(frame: &CountedFrame, actors: &[CountedActor]) -> u64 {
    let groups = frame.groups.len() as u64;
    WORK_OF_A_ROUND + frame.width() as u64 + groups * WORK_OF_A_GROUP + actors.len() as u64 * WORK_OF_AN_ACTOR
}
