//! The most rounds for each span M: the longest path that reveals M − 1 nodes in all.
//!
//! This is dynamic programming over the number of revealed nodes. Each number has a *layer*, which gives the most
//! rounds to each state among the paths that reveal exactly so many nodes.

use std::collections::VecDeque;
use std::num::NonZeroU32;

use super::graph::{ClosedGraph, Edge, Join, start_of};
use super::proof::SpanRounds;
use crate::graph::State;
use crate::worst::Worst;

/// The most rounds to each state that is reached. A layer stores one more than that, so an entry fits in four bytes.
struct Layer(Vec<Option<NonZeroU32>>);

impl Layer {
    fn rounds_to(&self, state: State) -> Option<u32> {
        self.0[state as usize].map(|stored| stored.get() - 1)
    }

    /// Records a path of so many rounds to `state`.
    fn reach(&mut self, state: State, rounds: u32) {
        let entry = &mut self.0[state as usize];
        *entry = NonZeroU32::new(rounds + 1).max(*entry);
    }
}

struct Layers<'a> {
    graph: &'a ClosedGraph,
    /// The latest layer, which has the most revealed nodes, comes first.
    layers: VecDeque<Layer>,
}

impl<'a> Layers<'a> {
    /// The layer in which no node is revealed.
    fn new(graph: &'a ClosedGraph) -> Self {
        let mut first = Layer(vec![None; graph.states]);
        for &start in &graph.first_states {
            first.reach(start, 0);
        }
        let mut layers = Self { graph, layers: VecDeque::new() };
        layers.push(first);
        layers
    }

    /// The most rounds to `state`, `back` layers before the latest.
    fn rounds_to(&self, state: State, back: usize) -> Option<u32> {
        self.layers.get(back)?.rounds_to(state)
    }

    fn reveal_one_more_node(&mut self) {
        let mut layer = Layer(vec![None; self.graph.states]);
        for reveal in &self.graph.reveals {
            if let Some(rounds) = self.rounds_to(reveal.from, usize::from(reveal.revealed_nodes()) - 1) {
                layer.reach(reveal.to, rounds);
            }
        }
        self.push(layer);
    }

    /// Completes a layer by following the rounds, which reveal nothing.
    fn push(&mut self, mut layer: Layer) {
        for round in self.graph.rounds_in_order() {
            if let Some(rounds) = layer.rounds_to(round.from) {
                layer.reach(round.to, rounds + 1);
            }
        }
        self.layers.push_front(layer);
    }

    /// The worst whole run that reveals one node more than the latest layer, and the join that it ends with.
    fn slowest_join(&self) -> Option<(Worst, &'a Join)> {
        let whole_run = |join: &'a Join| {
            let before = self.rounds_to(join.from, usize::from(join.gap) - 1)?;
            match join.worst {
                Worst::Rounds(after) => Some((Worst::Rounds(before + after), join)),
                worst => Some((worst, join)),
            }
        };
        self.graph.joins.iter().filter_map(whole_run).max_by_key(|(worst, _)| *worst)
    }
}

/// The worst rounds of each span from 2 to `max_span`.
pub(super) fn by_span(graph: &ClosedGraph, widest_gap: u32, max_span: u32) -> Vec<SpanRounds> {
    let mut layers = Layers::new(graph);
    let mut spans = Vec::new();
    for span in 2..=max_span {
        let mut row = SpanRounds::unknown(span);
        match layers.slowest_join() {
            Some((Worst::Rounds(rounds), _)) => row.worst_rounds = Some(rounds),
            Some(_) => row.unbounded = true,
            None => {}
        }
        spans.push(row);
        layers.reveal_one_more_node();
        // No edge reaches further back than the widest gap.
        layers.layers.truncate(widest_gap as usize);
    }
    spans
}

/// The occupied nodes of a slowest start of this span, and its rounds.
pub(super) fn slowest_start(graph: &ClosedGraph, span: u32) -> Option<(Vec<i32>, u32)> {
    let mut layers = Layers::new(graph);
    for _ in 2..span {
        layers.reveal_one_more_node();
    }
    let (Worst::Rounds(rounds), join) = layers.slowest_join()? else { return None };

    // The path is walked back from the join, along edges that gave each state its maximum.
    let mut path_backwards = Vec::new();
    let mut state = join.from;
    let mut back = usize::from(join.gap) - 1;
    loop {
        let gave_maximum = |edge: &&Edge| {
            let before = layers.rounds_to(edge.from, back + usize::from(edge.revealed_nodes()));
            before.is_some_and(|before| Some(before + edge.rounds()) == layers.rounds_to(state, back))
        };
        let mut edges_to_state = graph.rounds.iter().chain(&graph.reveals).filter(|edge| edge.to == state);
        let Some(&edge) = edges_to_state.find(gave_maximum) else { break };
        path_backwards.push(edge);
        state = edge.from;
        back += usize::from(edge.revealed_nodes());
    }
    Some((start_of(path_backwards.into_iter(), &[join.gap]), rounds))
}
