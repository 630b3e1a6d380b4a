//! The graph of split states. Every run from every start follows a path in it, and every finite path is a run.

use super::split_state::End;
use crate::graph::State;
use crate::model::nodes_with_gaps;
use crate::worst::Worst;

/// A round, or the reveal of a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edge {
    pub from: State,
    pub to: State,
    pub kind: EdgeKind,
    /// Whether `to` is stored as the mirror image of what the edge leads to.
    pub mirrors: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum EdgeKind {
    Round,
    Reveal { gap: u8, end: End },
}

impl Edge {
    /// The rounds that the edge takes: 1 or 0.
    pub fn rounds(self) -> u32 {
        (self.kind == EdgeKind::Round).into()
    }

    /// The nodes that the edge adds to the known part of the start.
    pub fn revealed_nodes(self) -> u8 {
        match self.kind {
            EdgeKind::Round => 0,
            EdgeKind::Reveal { gap, .. } => gap,
        }
    }
}

/// The reveal of the last gap, after which the two ends are joined into one row.
#[derive(Clone, Copy)]
pub(super) struct Join {
    pub from: State,
    pub gap: u8,
    /// The worst that the adversary can do from the joined row.
    pub worst: Worst,
}

#[derive(Default)]
pub(super) struct Graph {
    /// The number of states.
    pub states: usize,
    pub first_states: Vec<State>,
    pub reveals: Vec<Edge>,
    /// The rounds, grouped by their source states in depth-first post-order. So the reverse order is topological.
    pub rounds: Vec<Edge>,
    pub joins: Vec<Join>,
}

impl Graph {
    pub fn bytes(&self) -> usize {
        size_of_val(&self.reveals[..]) + size_of_val(&self.rounds[..]) + size_of_val(&self.joins[..])
    }
}

/// A graph that proves its table: no state is missing, the rounds form no cycle, and every join meets the goal.
pub(super) struct ClosedGraph(Graph);

impl ClosedGraph {
    /// # Panics
    /// If the graph is no proof. This checks the explorer's work again, since a wrong "Proved" is the worst fault.
    pub fn new(graph: Graph) -> Self {
        assert!(graph.joins.iter().all(|join| join.worst.meets_goal()), "every join meets the goal");
        let closed = Self(graph);

        // If no round leads to the source of an earlier round, the order is topological, so there is no cycle.
        let mut is_source = vec![false; closed.states];
        for round in closed.rounds_in_order() {
            is_source[round.from as usize] = true;
            assert!(!is_source[round.to as usize], "the rounds form no cycle");
        }

        let mut is_explored = vec![false; closed.states];
        for edge in closed.rounds.iter().chain(&closed.reveals) {
            is_explored[edge.from as usize] = true;
        }
        assert!(!is_explored.contains(&false), "every state was explored");
        closed
    }

    /// The rounds in topological order: each comes after all that lead to it.
    pub fn rounds_in_order(&self) -> impl Iterator<Item = &Edge> {
        self.rounds.iter().rev()
    }
}

impl std::ops::Deref for ClosedGraph {
    type Target = Graph;

    fn deref(&self) -> &Graph {
        &self.0
    }
}

/// Rebuilds the occupied nodes of a start. It begins with the gaps `middle` of a path's last state, and adds each
/// revealed gap while it walks the path backwards.
pub(super) fn start_of(path_backwards: impl Iterator<Item = Edge>, middle: &[u8]) -> Vec<i32> {
    let mut gaps = middle.to_vec();
    for edge in path_backwards {
        if edge.mirrors {
            gaps.reverse();
        }
        match edge.kind {
            EdgeKind::Round => {}
            EdgeKind::Reveal { gap, end: End::Left } => gaps.insert(0, gap),
            EdgeKind::Reveal { gap, end: End::Right } => gaps.push(gap),
        }
    }
    // Of the start and its mirror image, the lexicographically smaller is returned, as in the bounded check.
    let mirrored: Vec<u8> = gaps.iter().rev().copied().collect();
    nodes_with_gaps(&gaps.min(mirrored))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A graph of three states, in which the last reveals a gap. The rounds are listed as the explorer adds them.
    fn graph(rounds: &[[State; 2]], worst: Worst) -> Graph {
        let edge = |from, to, kind| Edge { from, to, kind, mirrors: false };
        Graph {
            states: 3,
            first_states: vec![0],
            reveals: vec![edge(2, 0, EdgeKind::Reveal { gap: 1, end: End::Left })],
            rounds: rounds.iter().map(|&[from, to]| edge(from, to, EdgeKind::Round)).collect(),
            joins: vec![Join { from: 2, gap: 1, worst }],
        }
    }

    #[test]
    fn only_a_proof_passes_for_a_closed_graph() {
        let is_accepted = |graph| std::panic::catch_unwind(|| ClosedGraph::new(graph)).is_ok();
        assert!(is_accepted(graph(&[[1, 2], [0, 1]], Worst::Rounds(1))));
        assert!(!is_accepted(graph(&[[1, 2], [0, 1]], Worst::Drifts)), "an undecided join");
        assert!(!is_accepted(graph(&[[1, 2], [1, 0], [0, 1]], Worst::Rounds(1))), "a cycle");
        assert!(!is_accepted(graph(&[[1, 1], [0, 1]], Worst::Rounds(1))), "a deadlock");
        assert!(!is_accepted(graph(&[[0, 1]], Worst::Rounds(1))), "a state without successors");
    }
}
