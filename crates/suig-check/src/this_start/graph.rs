//! The graph of the counted frames that one start can reach, and the runs to be found in it.

use indexmap::IndexSet;
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::FxBuildHasher;

use crate::counted::CountedFrame;
use crate::graph::{BreadthFirst, Components};
use crate::model::RoundMarks;

/// An edge of the graph.
#[derive(Clone, Copy, Debug)]
pub(super) struct RoundEdge {
    /// The round's place among the adversary's choices from its frame.
    pub choice: u32,
    pub marks: RoundMarks,
}

/// An endless run: some rounds from the start, and then a cycle of rounds.
#[derive(Default)]
pub(super) struct Lasso {
    pub lead_in: Vec<EdgeIndex>,
    pub cycle: Vec<EdgeIndex>,
}

/// A frame's index in `frames` is its node in `rounds`, and the start is the first.
pub(super) struct FrameGraph {
    pub frames: IndexSet<CountedFrame, FxBuildHasher>,
    pub rounds: DiGraph<(), RoundEdge>,
    /// An estimate of the memory that both take.
    pub bytes: usize,
}

impl FrameGraph {
    pub fn new(start: CountedFrame) -> Self {
        let mut graph = Self { frames: IndexSet::default(), rounds: DiGraph::default(), bytes: 0 };
        graph.intern(start);
        graph
    }

    fn intern(&mut self, frame: CountedFrame) -> NodeIndex {
        let bytes = size_of_val(&*frame.groups) + 3 * size_of::<CountedFrame>();
        let (index, is_new) = self.frames.insert_full(frame);
        if is_new {
            self.rounds.add_node(());
            self.bytes += bytes;
        }
        NodeIndex::new(index)
    }

    pub fn add_round(&mut self, from: usize, to: CountedFrame, round: RoundEdge) {
        let to = self.intern(to);
        self.rounds.add_edge(NodeIndex::new(from), to, round);
        self.bytes += size_of::<petgraph::graph::Edge<RoundEdge>>();
    }

    pub fn source(&self, round: EdgeIndex) -> NodeIndex {
        self.rounds.raw_edges()[round.index()].source()
    }

    fn target(&self, round: EdgeIndex) -> NodeIndex {
        self.rounds.raw_edges()[round.index()].target()
    }

    /// The rounds from a frame, in the order of the adversary's choices, which puts the plainest first.
    fn rounds_from(&self, frame: NodeIndex) -> Vec<EdgeIndex> {
        let mut rounds: Vec<_> = self.rounds.edges(frame).map(|round| round.id()).collect();
        rounds.sort_unstable();
        rounds
    }

    fn components(&self) -> Components {
        Components::of(&self.rounds, |round| Some(round.marks))
    }

    /// A fair run that misses the goal, among the rounds found so far.
    ///
    /// Such a run ends in a component that has both a round that completes the turns and one that misses the goal.
    pub fn failing_lasso(&self) -> Option<Lasso> {
        let Components { inside, of_node, .. } = self.components();
        let needs =
            [|marks: RoundMarks| marks.contains(RoundMarks::COMPLETES_TURNS), RoundMarks::misses_goal];
        let fails = |marks| needs.iter().all(|need| need(marks));
        // The frames were found breadth first, so the first that qualifies is the nearest.
        let entry = of_node.iter().position(|&component| inside[component].is_some_and(fails))?;
        let is_inside = |frame: NodeIndex| of_node[frame.index()] == of_node[entry];
        let start = NodeIndex::new(0);
        let entry = NodeIndex::new(entry);

        let mut lasso = Lasso::default();
        if entry != start {
            lasso.lead_in = self.shortest_path(start, |_| true, |round| self.target(round) == entry);
        }
        let end_of = |cycle: &[EdgeIndex]| cycle.last().map_or(entry, |&round| self.target(round));
        for need in needs {
            let meets_need = |round: EdgeIndex| need(self.rounds[round].marks);
            if !lasso.cycle.iter().copied().any(meets_need) {
                lasso.cycle.extend(self.shortest_path(end_of(&lasso.cycle), is_inside, meets_need));
            }
        }
        let end = end_of(&lasso.cycle);
        if end != entry {
            lasso.cycle.extend(self.shortest_path(end, is_inside, |round| self.target(round) == entry));
        }
        Some(lasso)
    }

    /// The fewest rounds from `from`, through frames that are allowed, of which the last is wanted. They must exist.
    fn shortest_path(
        &self,
        from: NodeIndex,
        is_allowed: impl Fn(NodeIndex) -> bool,
        is_wanted: impl Fn(EdgeIndex) -> bool,
    ) -> Vec<EdgeIndex> {
        let mut frames = BreadthFirst::new(from);
        while let Some(frame) = frames.visit_next() {
            for round in self.rounds_from(frame).into_iter().filter(|&round| is_allowed(self.target(round))) {
                if is_wanted(round) {
                    return frames.path_with(round);
                }
                frames.reach(self.target(round), || round);
            }
        }
        unreachable!("the start reaches every frame, and each frame of a component reaches the others")
    }

    /// The rounds up to the latest possible last move, or `None` if the adversary can put that off without bound.
    ///
    /// The graph must be complete, and have no failing lasso.
    pub fn slowest_path(&self) -> Option<Vec<EdgeIndex>> {
        debug_assert!(self.failing_lasso().is_none());
        let Components { members, inside, .. } = self.components();
        // For each frame, the most rounds from it up to the last move.
        let mut most_rounds = vec![0; self.frames.len()];
        let rounds_through = |round: EdgeIndex, most_rounds: &[u32]| {
            let later = most_rounds[self.target(round).index()];
            let moves = self.rounds[round].marks.contains(RoundMarks::MOVES);
            if later > 0 || moves { later + 1 } else { 0 }
        };
        for (frames, inside) in members.iter().zip(inside) {
            let rounds = frames.iter().flat_map(|&frame| self.rounds.edges(frame));
            let most = rounds.map(|round| rounds_through(round.id(), &most_rounds)).max().unwrap_or(0);
            if most > 0 && inside.is_some() {
                return None;
            }
            for frame in frames {
                most_rounds[frame.index()] = most;
            }
        }
        let mut path = Vec::new();
        let mut frame = NodeIndex::new(0);
        while most_rounds[frame.index()] > 0 {
            let is_slowest =
                |&round: &EdgeIndex| rounds_through(round, &most_rounds) == most_rounds[frame.index()];
            let round =
                self.rounds_from(frame).into_iter().find(is_slowest).expect("some round gave the maximum");
            path.push(round);
            frame = self.target(round);
        }
        Some(path)
    }
}
