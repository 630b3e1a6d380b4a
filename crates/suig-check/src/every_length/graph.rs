//! The steps between split frames. Every run from every start follows a path here, and every path is a run.

use super::middle::nodes_with;
use super::split_state::End;
use crate::row_search::Worst;

/// A split frame's number, in the order in which they were met.
pub(super) type State = u32;

/// A round, or a reveal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edge {
    pub from: State,
    pub to: State,
    /// The gap that is revealed, or 0 for a round.
    pub gap: u8,
    pub end: End,
    /// Whether `to` is stored as the mirror image of what the step gives.
    pub mirrors: bool,
}

/// The last gap is revealed, and the ends become one whole row.
#[derive(Clone, Copy)]
pub(super) struct Join {
    pub from: State,
    pub gap: u8,
    /// What the adversary can do from that row.
    pub worst: Worst,
}

#[derive(Default)]
pub(super) struct Graph {
    pub states: usize,
    pub starts: Vec<State>,
    pub reveals: Vec<Edge>,
    /// Each comes before the rounds that lead to it, unless they form a cycle.
    pub rounds: Vec<Edge>,
    pub joins: Vec<Join>,
}

impl Edge {
    pub fn is_round(self) -> bool {
        self.gap == 0
    }
}

impl Graph {
    /// Each round after all that lead to it.
    pub fn rounds_in_order(&self) -> impl Iterator<Item = &Edge> {
        self.rounds.iter().rev()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.reveals[..]) + size_of_val(&self.rounds[..]) + size_of_val(&self.joins[..])
    }
}

/// The occupied nodes of the start that follows a path, which is given from its last edge back, and has
/// the gaps `middle` left at its end.
pub(super) fn start_of(path_backwards: impl Iterator<Item = Edge>, middle: &[u8]) -> Vec<i32> {
    let mut gaps = middle.to_vec();
    for edge in path_backwards {
        if edge.mirrors {
            gaps.reverse();
        }
        if !edge.is_round() {
            gaps.insert(if edge.end == End::Left { 0 } else { gaps.len() }, edge.gap);
        }
    }
    let mirrored: Vec<u8> = gaps.iter().rev().copied().collect();
    nodes_with(&gaps.min(mirrored))
}
