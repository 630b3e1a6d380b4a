//! One proof for all φ from some least one on.

use suig_sim::{Algorithm, Assumption, limits};

use super::by_nodes::ByNodes;
use super::sight::FoldedSight;
use crate::every_length::explorer::Explorer;
use crate::every_length::graph::ClosedGraph;
use crate::{Check, Obstacle, RankedStates, RoundBound};

/// Each further node doubles the states of each end.
pub(crate) const MOST_DEPTH: usize = 7;

/// Why the large φ are not proved.
#[derive(Clone, Debug)]
pub(crate) enum NoProof {
    /// The rule with this label has no depth.
    NoDepth(String),
    /// The rule with this label has this depth.
    TooDeep(String, usize),
    /// The table assumes φ ≥ H + this, so that the small φ would pass the limit.
    Margin(u32),
    Obstacle(Obstacle),
}

/// A proof for every φ > depth + margin. This serves `suig-results`, and may change in any release.
#[derive(Clone, Debug)]
pub struct LargePhis {
    /// The most nodes of a side that a guard names one by one, and at least 1.
    pub depth: u32,
    /// The table assumes φ ≥ H + margin.
    pub margin: u32,
    /// There is none without a start, or if the graph lets the adversary delay gathering.
    pub bound: Option<RoundBound>,
    /// The states of the graph, which has none if no start meets the assumptions.
    pub states: usize,
}

impl LargePhis {
    pub(super) fn prove(check: &Check) -> Result<Self, NoProof> {
        let mut proof = Self {
            depth: depth_of(&check.algorithm)?,
            margin: margin_of(&check.algorithm),
            bound: None,
            states: 0,
        };
        if proof.margin > limits::PHI - proof.depth {
            return Err(NoProof::Margin(proof.margin));
        }
        if check.algorithm.admitted_parities(u32::MAX).next().is_none() {
            return Ok(proof);
        }
        let mut explorer = proof.explorer(check).ok_or(NoProof::Obstacle(Obstacle::ActiveMiddle))?;
        explorer.exhaust(check.bounds).map_err(|obstacle| {
            // The search over joined rows does not say why it has left a run undecided.
            let is_gap =
                matches!(obstacle, Obstacle::Drift(_)) && explorer.joined_rows.sight.has_widened_a_gap;
            NoProof::Obstacle(if is_gap { Obstacle::WideningGap } else { obstacle })
        })?;
        proof.states = explorer.states();
        proof.bound = RoundBound::with_ranks(&ClosedGraph::new(explorer.graph)).map(|(bound, _)| bound);
        Ok(proof)
    }

    /// The least φ that the proof covers.
    pub fn least_phi(&self) -> u32 {
        self.depth + 1 + self.margin
    }

    /// Explores the states of the proof of `check` again. Only a proof with a bound has ranks.
    pub fn ranked_states(&self, check: &Check) -> Option<RankedStates> {
        self.bound?;
        RankedStates::of(self.explorer(check)?, check.bounds)
    }

    fn explorer(&self, check: &Check) -> Option<Explorer<ByNodes>> {
        let sight = FoldedSight::new(&check.algorithm, self.depth, self.margin);
        let by_nodes = ByNodes::new(sight.clone(), check.algorithm.admitted_parities(u32::MAX).collect())?;
        Some(Explorer::new(&check.clone().at_phi(self.depth + 1), by_nodes, sight))
    }
}

fn depth_of(table: &Algorithm) -> Result<u32, NoProof> {
    table.rules_on().try_fold(1, |deepest, (_, rule)| match rule.guard.depth() {
        Some(depth @ ..=MOST_DEPTH) => Ok(deepest.max(depth as u32)),
        Some(depth) => Err(NoProof::TooDeep(rule.label.clone(), depth)),
        None => Err(NoProof::NoDepth(rule.label.clone())),
    })
}

fn margin_of(table: &Algorithm) -> u32 {
    let margin = |assumption: &Assumption| {
        if let Assumption::PhiAtLeastGapPlus(margin) = *assumption { margin } else { 0 }
    };
    table.assumptions().iter().map(margin).max().unwrap_or(0)
}
