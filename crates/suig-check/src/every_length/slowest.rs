//! The most rounds for each span: the longest path that reveals M − 1 nodes in all.

use std::collections::VecDeque;

use super::graph::{Edge, Graph, Join, State, start_of};
use super::proof::SpanRounds;
use crate::row_search::Worst;

/// For each state, one more than the most rounds after which it is reached. 0 if it is not.
type Layer = Vec<u32>;

/// A layer for each number of revealed nodes, the latest first.
struct Layers<'a> {
    graph: &'a Graph,
    layers: VecDeque<Layer>,
}

impl<'a> Layers<'a> {
    fn new(graph: &'a Graph) -> Self {
        let mut first = vec![0; graph.states];
        for &start in &graph.starts {
            first[start as usize] = 1;
        }
        let mut layers = Self { graph, layers: VecDeque::new() };
        layers.push(first);
        layers
    }

    /// As in a layer, with `back` nodes fewer revealed than in the latest.
    fn rounds(&self, back: usize, state: State) -> u32 {
        self.layers.get(back).map_or(0, |layer| layer[state as usize])
    }

    fn reveal_one_more_node(&mut self) {
        let mut layer = vec![0; self.graph.states];
        for &Edge { from, to, gap, .. } in &self.graph.reveals {
            layer[to as usize] = layer[to as usize].max(self.rounds(usize::from(gap) - 1, from));
        }
        self.push(layer);
    }

    fn push(&mut self, mut layer: Layer) {
        for &Edge { from, to, .. } in self.graph.rounds_in_order() {
            if layer[from as usize] > 0 {
                layer[to as usize] = layer[to as usize].max(layer[from as usize] + 1);
            }
        }
        self.layers.push_front(layer);
    }

    /// The slowest way to end one node past the latest layer.
    fn slowest_join(&self) -> Option<(Worst, &'a Join)> {
        let whole_run = |join: &'a Join| {
            let before = self.rounds(usize::from(join.gap) - 1, join.from).checked_sub(1)?;
            Some((
                if join.worst == Worst::UNBOUNDED { join.worst } else { Worst(before + join.worst.0) },
                join,
            ))
        };
        self.graph.joins.iter().filter_map(whole_run).max_by_key(|(worst, _)| *worst)
    }
}

/// The graph must be whole, and have no cycle of rounds.
pub(super) fn by_span(graph: &Graph, widest_gap: u32, max_span: u32) -> Vec<SpanRounds> {
    let mut layers = Layers::new(graph);
    let row = |span| {
        let worst = layers.slowest_join().map(|(worst, _)| worst);
        layers.reveal_one_more_node();
        layers.layers.truncate(widest_gap as usize);
        let unbounded = worst == Some(Worst::UNBOUNDED);
        SpanRounds { span, worst_rounds: worst.filter(|_| !unbounded).map(|worst| worst.0), unbounded }
    };
    (2..=max_span).map(row).collect()
}

/// The occupied nodes of a slowest start of this span, and its rounds.
pub(super) fn slowest_start(graph: &Graph, span: u32) -> Option<(Vec<i32>, u32)> {
    let mut layers = Layers::new(graph);
    for _ in 2..span {
        layers.reveal_one_more_node();
    }
    let (worst, join) = layers.slowest_join().filter(|(worst, _)| *worst != Worst::UNBOUNDED)?;
    let mut state = join.from;
    let mut back = usize::from(join.gap) - 1;
    let path_backwards = std::iter::from_fn(|| {
        let is_slowest = |edge: &&Edge| {
            let before = layers.rounds(back + usize::from(edge.gap), edge.from);
            before > 0 && before + u32::from(edge.is_round()) == layers.rounds(back, state)
        };
        let edge =
            *graph.rounds.iter().chain(&graph.reveals).filter(|edge| edge.to == state).find(is_slowest)?;
        state = edge.from;
        back += usize::from(edge.gap);
        Some(edge)
    });
    Some((start_of(path_backwards, &[join.gap]), worst.0))
}
