//! The states of a proof, each with a rank, so that another program can check the proof and its bound.
//!
//! A rank is the greatest excess, in the sense of `bound`, that a run can still gain from the state. So each round
//! lowers the rank by the bound's divisor, and a reveal raises it by at most the bound's factor for each node.

use suig_sim::Parities;

use super::explorer::Explorer;
use super::graph::{ClosedGraph, EdgeKind};
use super::split_state::End;
use super::splitting::Splitting;
use super::{Proof, RoundBound};
use crate::graph::State;
use crate::worst::Worst;
use crate::{Bounds, NodeLights};

/// All states of a proof, up to mirror image. This serves `suig-results`, and may change in any release.
pub struct RankedStates {
    /// The bound that the ranks show.
    pub bound: RoundBound,
    /// The states whose ends have joined.
    pub joined: Vec<RankedRow>,
    /// The states that have a middle.
    pub split: Vec<RankedSplitState>,
}

/// A joined state.
pub struct RankedRow {
    /// The nodes from the first occupied one to the last.
    pub nodes: Vec<NodeLights>,
    /// The rank, which is 0 once the robots have gathered for good.
    pub rank: i64,
}

/// A split state.
pub struct RankedSplitState {
    /// Whether the state reveals a gap at its first end. If not, it plays a round.
    pub reveals: bool,
    /// The nodes of each end, from its anchor outward.
    pub ends: [Vec<NodeLights>; 2],
    /// The parities of the middle.
    pub middle: Parities,
    /// The rank.
    pub rank: i64,
}

impl Proof {
    /// Explores the states again, since a proof does not keep them. Only a proof with a bound has ranks.
    #[doc(hidden)]
    pub fn ranked_states(&self) -> Option<RankedStates> {
        self.bound?;
        RankedStates::of(Explorer::at_one_phi(self.check())?, self.check().bounds)
    }
}

impl RankedStates {
    /// The explorer must be about to find a proof.
    pub(super) fn of(mut explorer: Explorer<impl Splitting>, bounds: Bounds) -> Option<Self> {
        explorer.exhaust(bounds).ok()?;
        let graph = ClosedGraph::new(std::mem::take(&mut explorer.graph));
        let (bound, ranks) = RoundBound::with_ranks(&graph)?;
        let ranked_row = |(row, worst): (_, Worst)| {
            Some(RankedRow { nodes: NodeLights::of_row(row), rank: bound.excess(worst.rounds()?, 0) })
        };
        let joined = explorer.joined_rows.decided_rows().map(ranked_row).collect::<Option<_>>()?;

        let mut revealing_ends = vec![None; graph.states];
        for edge in &graph.reveals {
            if let EdgeKind::Reveal { end, .. } = edge.kind {
                revealing_ends[edge.from as usize] = Some(end);
            }
        }
        let mut split = Vec::new();
        for (number, rank) in ranks.into_iter().enumerate() {
            let state = explorer.unpack(number as State);
            let mut left = NodeLights::of_row(state.row);
            let right = left.split_off(state.cut);
            left.reverse();
            let revealing_end = revealing_ends[number];
            let ends = if revealing_end == Some(End::Right) { [right, left] } else { [left, right] };
            split.push(RankedSplitState {
                reveals: revealing_end.is_some(),
                ends,
                middle: state.middle.0,
                rank,
            });
        }
        Some(Self { bound, joined, split })
    }
}
