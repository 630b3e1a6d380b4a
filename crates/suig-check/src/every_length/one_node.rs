//! Examines the start with all robots on one node.
//!
//! That start has H = 0, so the paper leaves it out, and so does every verdict. But a reader may well take "every
//! length" to include M = 1, and is warned where that would be wrong.

use suig_sim::{ColorSet, Measures, Scenario};

use super::RoundBound;
use crate::model::{Row, drift_bound};
use crate::row_search::RowSearch;
use crate::towers::TowerSearch;
use crate::worst::Worst;
use crate::{Check, Obstacle};

/// A warning should not keep the verdict waiting.
const MOST_ROUNDS: u64 = 100_000;
const NODES: &[i32] = &[0];

/// What goes wrong if all robots start on one node.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OneNodeWarning {
    /// The warning in a sentence.
    pub text: String,
    /// A run that shows it, if one was found. The simulator has replayed it.
    pub run: Option<Scenario>,
}

/// What is wrong with the start on one node.
pub(crate) enum OneNodeProblem {
    /// It can take so many rounds, which are more than the bound gives.
    Slower(u32, RoundBound),
    Unbounded,
    Fails,
    Undecided(Obstacle),
}

pub(super) fn examine(check: &Check, bound: Option<RoundBound>) -> Option<OneNodeWarning> {
    use OneNodeProblem::{Fails, Slower, Unbounded, Undecided};

    if !check.algorithm.admits(Measures::of(NODES), check.phi) {
        return None;
    }
    let drift_bound = drift_bound(1, check.phi);
    let mut rounds_tried = 0;
    let mut towers = TowerSearch::new(check, &mut rounds_tried);
    let (problem, run) = match (worst_case(check, drift_bound), bound) {
        (Some(Worst::Rounds(rounds @ 1..)), Some(bound)) if !bound.allows(1, rounds) => {
            (Slower(rounds, bound), towers.slowest(NODES, rounds))
        }
        (Some(Worst::Unbounded), Some(_)) => (Unbounded, None),
        (Some(Worst::Rounds(_) | Worst::Unbounded), _) => return None,
        (Some(worst @ (Worst::Fails | Worst::NeedsEndlessTowers)), _) => {
            match towers.try_for_counterexample(NODES) {
                Some(run) => (Fails, Some(run)),
                None if worst == Worst::Fails => (Undecided(Obstacle::NoReplay), None),
                None => (Undecided(Obstacle::EndlessTowers), None),
            }
        }
        (Some(Worst::Drifts), _) => (Undecided(Obstacle::Drift(drift_bound)), None),
        (None, _) => (Undecided(Obstacle::Rounds(MOST_ROUNDS)), None),
    };
    Some(OneNodeWarning { text: problem.in_words(), run })
}

/// Gives `None` if the search does not end within its rounds.
fn worst_case(check: &Check, drift_bound: usize) -> Option<Worst> {
    let working = [ColorSet::EMPTY.with(check.algorithm.colors()[0])];
    let mut row = Row::untouched(&working, check.crashes);
    if check.crashes.allows_exactly_one() {
        // There are two or more robots, so none is alone on the only node.
        row.maybe_alone = &[ColorSet::EMPTY];
    }
    let mut search = RowSearch::new(check, drift_bound);
    search.begin(row);
    search.resume(MOST_ROUNDS)
}
