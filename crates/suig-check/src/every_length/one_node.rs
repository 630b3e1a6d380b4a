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

pub(super) fn examine(check: &Check, bound: Option<RoundBound>) -> Option<OneNodeWarning> {
    if !check.algorithm.admits(Measures::of(NODES), check.phi) {
        return None;
    }
    let warning = |problem: String, run| {
        let text = format!("The start on one node (H = 0) is outside the verdict, and {problem}.");
        Some(OneNodeWarning { text, run })
    };
    let undecided = |obstacle: Obstacle| warning(format!("is undecided: {obstacle}"), None);
    let drift_bound = drift_bound(1, check.phi);
    let mut rounds_tried = 0;
    let mut towers = TowerSearch::new(check, &mut rounds_tried);
    match (worst_case(check, drift_bound), bound) {
        (Some(Worst::Rounds(rounds @ 1..)), Some(bound)) if !bound.allows(1, rounds) => {
            let plural = if rounds == 1 { "" } else { "s" };
            let problem =
                format!("can take {rounds} round{plural}, more than the bound {bound} gives for M = 1");
            warning(problem, towers.slowest(NODES, rounds))
        }
        (Some(Worst::Unbounded), Some(_)) => {
            warning("the adversary can delay it past any bound".into(), None)
        }
        (Some(Worst::Rounds(_) | Worst::Unbounded), _) => None,
        (Some(worst @ (Worst::Fails | Worst::NeedsEndlessTowers)), _) => {
            match towers.try_for_counterexample(NODES) {
                Some(run) => warning("the table fails from it".into(), Some(run)),
                None if worst == Worst::Fails => undecided(Obstacle::NoReplay),
                None => undecided(Obstacle::EndlessTowers),
            }
        }
        (Some(Worst::Drifts), _) => undecided(Obstacle::Drift(drift_bound)),
        (None, _) => undecided(Obstacle::Rounds(MOST_ROUNDS)),
    }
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
