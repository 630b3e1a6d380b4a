//! Looks for a counterexample among random runs from long starts.
//!
//! The bounded check reaches only short starts, and a table that the prover cannot decide may fail only from long
//! ones. Runs that pass prove nothing. The seed is fixed and the budget counts work, not time, so equal questions
//! get equal answers on every machine.

mod adversary;
mod draw;
mod sample;
mod sampler;
mod starts;
mod summary;
mod uniform_starts;

use std::collections::BTreeSet;

use fastrand::Rng;
use suig_sim::{Measures, Scenario};

pub use self::sample::Sample;
use self::sampler::{PlayedRun, RunResult, RunSampler};
use self::starts::{draw_gaps, smaller_starts};
pub use self::summary::{SampleSummary, SpanSample};
use crate::model::nodes_with_gaps;
use crate::shrink::{Shrink, replay_and_shrink};
use crate::towers::TowerSearch;
use crate::{Check, Checker};

const SEED: u64 = 0;
/// The work for all runs, which takes about a second natively. [`RunSampler`] says how work is counted.
const BUDGET: u64 = 150_000_000;
/// A run that takes more than this is left undecided, so that one run cannot use up the budget.
const BUDGET_OF_A_RUN: u64 = BUDGET / 20;
/// The work for shrinking a failure, and for trying one smaller start.
const SHRINKING_BUDGET: u64 = BUDGET / 2;
const BUDGET_OF_A_SMALLER_START: u64 = SHRINKING_BUDGET / 400;

/// The random runs that were played without finding a counterexample.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct RandomRunCounts {
    /// The runs that met the goal.
    pub passed: u32,
    /// The runs that drifted apart, went on for too long, or could not be replayed.
    pub undecided: u32,
}

impl RandomRunCounts {
    /// The largest M of a random run's start.
    pub const MAX_SPAN: u32 = 200;
}

#[derive(Clone)]
pub(crate) enum RandomResult {
    Fails(Scenario),
    NoFailure(RandomRunCounts),
}

pub(crate) struct RandomRuns {
    check: Check,
    random: Rng,
    sampler: RunSampler,
    counts: RandomRunCounts,
    counterexample: Option<Scenario>,
}

impl Checker for RandomRuns {
    type Answer = RandomResult;

    fn resume(&mut self) -> Option<RandomResult> {
        if let Some(counterexample) = &self.counterexample {
            return Some(RandomResult::Fails(counterexample.clone()));
        }
        if self.sampler.work() >= BUDGET {
            return Some(RandomResult::NoFailure(self.counts));
        }
        self.play_one();
        None
    }
}

impl RandomRuns {
    /// Some start with 1 ≤ H ≤ φ must meet the table's assumptions.
    pub fn new(check: &Check) -> Self {
        assert!(check.algorithm.admitted_parities(check.phi).next().is_some(), "there is a start to draw");
        Self {
            check: check.clone(),
            random: Rng::with_seed(SEED),
            sampler: RunSampler::new(check),
            counts: RandomRunCounts::default(),
            counterexample: None,
        }
    }

    fn play_one(&mut self) {
        let widest_gap = self.check.algorithm.widest_gap(self.check.phi) as u8;
        let gaps = loop {
            let gaps = draw_gaps(&mut self.random, widest_gap, RandomRunCounts::MAX_SPAN);
            if self.is_admitted(&gaps) {
                break gaps;
            }
        };
        let run = self.sampler.play(&gaps, &mut self.random, BUDGET_OF_A_RUN);
        match run.result {
            RunResult::Passes => self.counts.passed += 1,
            RunResult::Undecided => self.counts.undecided += 1,
            RunResult::Fails => {
                let run = self.with_smaller_start(run);
                self.counterexample = self.with_fewest_crashes(&run);
                if self.counterexample.is_none() {
                    self.counts.undecided += 1;
                }
            }
        }
    }

    fn is_admitted(&self, gaps: &[u8]) -> bool {
        self.check.algorithm.admits(Measures::of(&nodes_with_gaps(gaps)), self.check.phi)
    }

    /// Shrinks the start greedily. A smaller start shifts the round of every event, so it gets random runs of its own.
    fn with_smaller_start(&mut self, mut run: PlayedRun) -> PlayedRun {
        let give_up_at = self.sampler.work() + SHRINKING_BUDGET;
        let mut tried = BTreeSet::new();
        'shrinking: loop {
            for gaps in smaller_starts(&run.gaps) {
                if self.sampler.work() >= give_up_at {
                    break;
                }
                if self.is_admitted(&gaps)
                    && tried.insert(gaps.clone())
                    && let Some(smaller) = self.try_to_fail_from(&gaps)
                {
                    run = smaller;
                    continue 'shrinking;
                }
            }
            return run;
        }
    }

    fn try_to_fail_from(&mut self, gaps: &[u8]) -> Option<PlayedRun> {
        let give_up_at = self.sampler.work() + BUDGET_OF_A_SMALLER_START;
        while self.sampler.work() < give_up_at {
            let run = self.sampler.play(gaps, &mut self.random, BUDGET_OF_A_RUN);
            if run.result == RunResult::Fails {
                return Some(run);
            }
        }
        None
    }

    /// The plainer of two replayed counterexamples: the run without its needless events, and one that a short
    /// exhaustive search finds from the same nodes.
    fn with_fewest_crashes(&self, run: &PlayedRun) -> Option<Scenario> {
        let searched =
            TowerSearch::new(&self.check, &mut 0).try_for_counterexample(&nodes_with_gaps(&run.gaps));
        let replayed = run.to_scenario(&self.check).and_then(|scenario| {
            replay_and_shrink(scenario, self.check.adversary(), Shrink::EventsAndTowers)
        });
        searched
            .into_iter()
            .chain(replayed)
            .min_by_key(|scenario| (scenario.crashes.len(), scenario.robots.len()))
    }
}

#[cfg(test)]
fn after_runs(runs: u32, check: &Check) -> RandomRuns {
    let mut random_runs = RandomRuns::new(check);
    while random_runs.counterexample.is_none()
        && random_runs.counts.passed + random_runs.counts.undecided < runs
    {
        random_runs.play_one();
    }
    random_runs
}

/// Whether one of the first so many runs fails.
#[cfg(test)]
pub(crate) fn fails_within(runs: u32, check: &Check) -> bool {
    after_runs(runs, check).counterexample.is_some()
}

#[cfg(test)]
mod tests;
