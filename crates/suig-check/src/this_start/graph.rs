//! The crowds that a start can reach, found breadth first so that schedules come out short.

use std::collections::VecDeque;

use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::counted::frame::{Crowd, Marks};

/// A round, with its place among the adversary's choices.
#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub index: u32,
    pub marks: Marks,
}

/// Rounds from the start, then rounds that repeat for ever.
#[derive(Default)]
pub(super) struct Lasso {
    pub lead_in: Vec<EdgeIndex>,
    pub cycle: Vec<EdgeIndex>,
}

pub(super) struct Reachable {
    pub crowds: IndexSet<Crowd, FxBuildHasher>,
    pub rounds: DiGraph<(), Choice>,
    pub bytes: usize,
}

impl Reachable {
    pub fn new(start: Crowd) -> Self {
        let mut reachable = Self { crowds: IndexSet::default(), rounds: DiGraph::default(), bytes: 0 };
        reachable.intern(start);
        reachable
    }

    fn intern(&mut self, crowd: Crowd) -> NodeIndex {
        let bytes = size_of_val(&*crowd.groups) + 3 * size_of::<Crowd>();
        let (index, is_new) = self.crowds.insert_full(crowd);
        if is_new {
            self.rounds.add_node(());
            self.bytes += bytes;
        }
        NodeIndex::new(index)
    }

    pub fn add_round(&mut self, from: usize, to: Crowd, choice: Choice) {
        let to = self.intern(to);
        self.rounds.add_edge(NodeIndex::new(from), to, choice);
        self.bytes += size_of::<petgraph::graph::Edge<Choice>>();
    }

    /// The strongly connected components, each after all that it leads to, and each crowd's index
    /// among them.
    fn components(&self) -> (Vec<Vec<NodeIndex>>, Vec<usize>) {
        let components = kosaraju_scc(&self.rounds);
        let mut component_of = vec![0; self.crowds.len()];
        for (index, members) in components.iter().enumerate() {
            for member in members {
                component_of[member.index()] = index;
            }
        }
        (components, component_of)
    }

    /// A fair run that never gathers, among the rounds found so far.
    pub fn failing_lasso(&self) -> Option<Lasso> {
        let (components, component_of) = self.components();
        let mut fair = vec![false; components.len()];
        let mut ungathered = vec![false; components.len()];
        for round in self.rounds.edge_references() {
            let component = component_of[round.source().index()];
            if component == component_of[round.target().index()] {
                fair[component] |= round.weight().marks.fair;
                ungathered[component] |= round.weight().marks.ungathered;
            }
        }
        let entry = component_of.iter().position(|&component| fair[component] && ungathered[component])?;
        let inside = |node: NodeIndex| component_of[node.index()] == component_of[entry];
        let start = NodeIndex::new(0);
        let entry = NodeIndex::new(entry);

        let mut lasso = Lasso::default();
        if entry != start {
            lasso.lead_in = self.shortest(start, |_| true, |_, to| to == entry)?;
        }
        let end_of = |cycle: &[EdgeIndex]| cycle.last().map_or(entry, |&round| self.target(round));
        let needs: [fn(Marks) -> bool; 2] = [|marks| marks.fair, |marks| marks.ungathered];
        for need in needs {
            if !lasso.cycle.iter().any(|&round| need(self.rounds[round].marks)) {
                lasso.cycle.extend(self.shortest(end_of(&lasso.cycle), inside, |marks, _| need(marks))?);
            }
        }
        if end_of(&lasso.cycle) != entry {
            lasso.cycle.extend(self.shortest(end_of(&lasso.cycle), inside, |_, to| to == entry)?);
        }
        Some(lasso)
    }

    fn target(&self, round: EdgeIndex) -> NodeIndex {
        self.rounds.raw_edges()[round.index()].target()
    }

    pub fn source(&self, round: EdgeIndex) -> NodeIndex {
        self.rounds.raw_edges()[round.index()].source()
    }

    /// The fewest rounds from `from`, through `allowed` crowds, of which the last is `wanted`.
    fn shortest(
        &self,
        from: NodeIndex,
        allowed: impl Fn(NodeIndex) -> bool,
        wanted: impl Fn(Marks, NodeIndex) -> bool,
    ) -> Option<Vec<EdgeIndex>> {
        let mut reached_by = FxHashMap::default();
        let mut queue = VecDeque::from([from]);
        while let Some(crowd) = queue.pop_front() {
            for round in self.choices(crowd).into_iter().filter(|&round| allowed(self.target(round))) {
                let to = self.target(round);
                if wanted(self.rounds[round].marks, to) {
                    let earlier = |&round: &EdgeIndex| reached_by.get(&self.source(round)).copied();
                    let mut path: Vec<_> = std::iter::successors(Some(round), earlier).collect();
                    path.reverse();
                    return Some(path);
                }
                if to != from && !reached_by.contains_key(&to) {
                    reached_by.insert(to, round);
                    queue.push_back(to);
                }
            }
        }
        None
    }

    /// The rounds from a crowd, the plainest first.
    fn choices(&self, crowd: NodeIndex) -> Vec<EdgeIndex> {
        let mut rounds: Vec<_> = self.rounds.edges(crowd).map(|round| round.id()).collect();
        rounds.sort_unstable();
        rounds
    }

    /// The rounds up to the latest possible last move, or `None` if there is no latest.
    ///
    /// All rounds must have been found, and no lasso may fail.
    pub fn slowest_path(&self) -> Option<Vec<EdgeIndex>> {
        let (components, component_of) = self.components();
        let mut last_move = vec![0; self.crowds.len()];
        let through = |round: EdgeIndex, last_move: &[u32]| match last_move[self.target(round).index()] {
            0 => u32::from(self.rounds[round].marks.moves),
            later => later + 1,
        };
        for (component, members) in components.iter().enumerate() {
            let rounds = || members.iter().flat_map(|&member| self.rounds.edges(member));
            let latest = rounds().map(|round| through(round.id(), &last_move)).max().unwrap_or(0);
            if latest > 0 && rounds().any(|round| component_of[round.target().index()] == component) {
                return None;
            }
            for member in members {
                last_move[member.index()] = latest;
            }
        }
        let mut path = Vec::new();
        let mut crowd = NodeIndex::new(0);
        while last_move[crowd.index()] > 0 {
            let is_slowest = |&round: &EdgeIndex| through(round, &last_move) == last_move[crowd.index()];
            let round = self.choices(crowd).into_iter().find(is_slowest)?;
            path.push(round);
            crowd = self.target(round);
        }
        Some(path)
    }
}
