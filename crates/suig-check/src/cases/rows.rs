//! The graph of all whole rows that follow from some seeds. Unlike a check, it does not stop at a failure.

use petgraph::graph::{DiGraph, NodeIndex};

use crate::graph::{Components, Numbering, State, with_room_to_grow};
use crate::model::{Actor, ActorFinder, Choices, NextRow, RoundMarks, Row, drift_bound};
use crate::{Check, Crashes, Obstacle};

/// A row that some run reaches.
pub(crate) struct Seed {
    packed: Vec<u8>,
    /// The occupied nodes of a shortest start that reaches the row.
    pub start: Vec<i32>,
}

impl Seed {
    pub fn new(row: Row<'_>, start: Vec<i32>) -> Self {
        let mut packed = Vec::new();
        row.pack(&mut packed);
        Self { packed, start }
    }

    pub fn row(&self, crashes: Crashes) -> Row<'_> {
        Row::unpack(&self.packed, crashes)
    }

    pub fn span(&self) -> u32 {
        self.start[self.start.len() - 1] as u32 + 1
    }
}

pub(super) struct RowRecord {
    /// The index among [`RowGraph::starts`] of the first start that reached the row.
    pub start: usize,
    /// Whether the row was explored, and has no robot whose rule would change something.
    pub is_at_rest: bool,
}

pub(super) struct RowGraph {
    check: Check,
    /// The rows in the order in which they were met, and the rounds that change something.
    pub rounds: DiGraph<RowRecord, RoundMarks>,
    pub starts: Vec<Vec<i32>>,
    /// The first reason for which some round is missing.
    pub obstacle: Option<Obstacle>,
    /// A row's number is its index in `rounds`.
    numbering: Numbering,
    finder: ActorFinder,
    packed: Vec<u8>,
}

impl RowGraph {
    pub fn new(check: &Check) -> Self {
        Self {
            check: check.clone(),
            rounds: DiGraph::default(),
            starts: Vec::new(),
            obstacle: None,
            numbering: Numbering::default(),
            finder: ActorFinder::new(&check.algorithm, check.phi),
            packed: Vec::new(),
        }
    }

    pub fn row(&self, index: NodeIndex) -> Row<'_> {
        Row::unpack(self.numbering.packed(index.index() as State), self.check.crashes)
    }

    /// Whether a bound has been passed, so that no more seeds should be added.
    pub fn is_full(&self) -> bool {
        self.obstacle.is_some_and(Obstacle::is_about_size)
    }

    /// Adds the seed and all that follows from it, breadth first. Shows `on_round` each row with the actors of a round
    /// from it, and the row after that round.
    pub fn add(&mut self, seed: Seed, mut on_round: impl FnMut(usize, Row<'_>, &[Actor], Row<'_>)) {
        let crashes = self.check.crashes;
        let widest = drift_bound(seed.span(), self.check.phi);
        let mut from = NodeIndex::new(self.rounds.node_count());
        if self.intern(seed.row(crashes)) < from {
            return;
        }
        let mut next = NextRow::default();
        while from.index() < self.rounds.node_count() && !self.is_full() {
            // The store grows while the rounds are played, so the row is read from a copy.
            let packed = self.numbering.packed(from.index() as State).to_vec();
            let row = Row::unpack(&packed, crashes);
            let mut actors = Vec::new();
            self.finder.for_each_actor(row, |actor| actors.push(actor));
            self.rounds[from].is_at_rest = actors.is_empty();
            let mut choices = Choices::default();
            while !actors.is_empty()
                && !self.is_full()
                && choices.advance(&mut actors, row, self.check.adversary())
            {
                next.play(row, &actors);
                if next.row().width() > widest {
                    self.obstacle.get_or_insert(Obstacle::Drift(widest));
                    continue;
                }
                on_round(self.starts.len(), row, &actors, next.row());
                let to = self.intern(next.row());
                self.rounds.add_edge(from, to, next.marks());
                self.look_at_bounds();
            }
            from = NodeIndex::new(from.index() + 1);
        }
        self.look_at_bounds();
        self.starts.push(seed.start);
    }

    fn intern(&mut self, row: Row<'_>) -> NodeIndex {
        row.pack(&mut self.packed);
        let (number, is_new) = self.numbering.intern(&self.packed);
        if is_new {
            self.rounds.add_node(RowRecord { start: self.starts.len(), is_at_rest: false });
        }
        number.into()
    }

    fn look_at_bounds(&mut self) {
        let graph_bytes = size_of_val(self.rounds.raw_nodes()) + size_of_val(self.rounds.raw_edges());
        let bytes = self.numbering.bytes() + with_room_to_grow(graph_bytes);
        let exceeded =
            self.check.bounds.exceeded(self.rounds.node_count(), bytes, self.rounds.edge_count() as u64);
        self.obstacle = exceeded.or(self.obstacle);
    }

    /// The strongly connected components in which a run can miss the goal for ever. Rounds with any of the marks
    /// `left_out` are not played.
    pub fn failing_components(&self, left_out: RoundMarks) -> Vec<Vec<NodeIndex>> {
        let played = |marks: &RoundMarks| (!marks.intersects(left_out)).then_some(*marks);
        Components::of(&self.rounds, played).with_cycle(RoundMarks::misses_goal).collect()
    }
}
