//! Shortest paths, by a breadth-first search. The caller gives each node's edges, so the graph need not be stored.

use std::hash::Hash;
use std::iter::successors;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

pub(crate) struct BreadthFirst<Node, Edge> {
    /// The nodes in the order of their distance. Each but the first has the index of the node before it, and their edge.
    reached: IndexMap<Node, Option<(usize, Edge)>, FxBuildHasher>,
    visited: usize,
}

impl<Node: Clone + Eq + Hash, Edge: Clone> BreadthFirst<Node, Edge> {
    pub fn new(first: Node) -> Self {
        Self { reached: IndexMap::from_iter([(first, None)]), visited: 0 }
    }

    /// Goes on to the nearest node that has not been visited.
    pub fn visit_next(&mut self) -> Option<Node> {
        let (node, _) = self.reached.get_index(self.visited)?;
        self.visited += 1;
        Some(node.clone())
    }

    /// Notes an edge from the node that is being visited.
    pub fn reach(&mut self, node: Node, edge: impl FnOnce() -> Edge) {
        self.reached.entry(node).or_insert_with(|| Some((self.visited - 1, edge())));
    }

    /// A shortest path to the node that is being visited, and then `last`.
    pub fn path_with(&self, last: Edge) -> Vec<Edge> {
        let backwards =
            successors(self.reached[self.visited - 1].as_ref(), |(before, _)| self.reached[*before].as_ref());
        let mut path: Vec<Edge> = [last].into_iter().chain(backwards.map(|(_, edge)| edge.clone())).collect();
        path.reverse();
        path
    }
}
