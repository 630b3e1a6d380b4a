//! The states of a proof, each with a rank, so that another program can check the proof and its bound.
//!
//! A rank is the greatest excess, in the sense of `bound`, that a run can still gain from the state. So each round
//! lowers the rank by the bound's divisor, and a reveal raises it by at most the bound's factor for each node.

use suig_sim::Parities;

use super::explorer::Explorer;
use super::graph::{EdgeKind, Graph};
use super::split_state::End;
use super::{Proof, RoundBound};
use crate::NodeLights;
use crate::graph::State;
use crate::worst::Worst;

/// All states of a proof, up to mirror image. This serves `suig-results`, and may change in any release.
pub struct RankedStates {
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
        let bound = self.bound?;
        let explorer = Explorer::exhausted(self.check()).ok()?;
        let ranked_row = |(row, worst)| {
            Some(RankedRow { nodes: NodeLights::of_row(row), rank: bound.excess(rounds_of(worst)?, 0) })
        };
        let joined = explorer.joined_rows.decided_rows().map(ranked_row).collect::<Option<_>>()?;

        let mut revealing_ends = vec![None; explorer.graph.states];
        for edge in &explorer.graph.reveals {
            if let EdgeKind::Reveal { end, .. } = edge.kind {
                revealing_ends[edge.from as usize] = Some(end);
            }
        }
        let mut split = Vec::new();
        for (number, rank) in split_ranks(&explorer.graph, bound)?.into_iter().enumerate() {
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
        Some(RankedStates { joined, split })
    }
}

fn rounds_of(worst: Worst) -> Option<u32> {
    if let Worst::Rounds(rounds) = worst { Some(rounds) } else { None }
}

/// Finds longest paths to a join by the Bellman–Ford algorithm. At the bound's slope, no cycle has a positive excess.
fn split_ranks(graph: &Graph, bound: RoundBound) -> Option<Vec<i64>> {
    let mut ranks = vec![None; graph.states];
    for join in &graph.joins {
        let rank = &mut ranks[join.from as usize];
        *rank = (*rank).max(Some(bound.excess(rounds_of(join.worst)?, join.gap)));
    }
    let mut has_risen = true;
    while std::mem::take(&mut has_risen) {
        for edge in graph.rounds.iter().chain(graph.reveals.iter().rev()) {
            let excess = bound.excess(edge.rounds(), edge.revealed_nodes());
            let rank = ranks[edge.to as usize].map(|rank| rank + excess);
            if rank > ranks[edge.from as usize] {
                ranks[edge.from as usize] = rank;
                has_risen = true;
            }
        }
    }
    ranks.into_iter().collect()
}
