//! Strongly connected components, by Kosaraju's algorithm. Every cycle of a graph lies within one of them.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{EdgeFiltered, EdgeRef};

use crate::model::RoundMarks;

/// A component comes after all those that it leads to.
pub(crate) struct Components {
    pub members: Vec<Vec<NodeIndex>>,
    /// For each component that has a cycle, the marks of all rounds inside it.
    pub inside: Vec<Option<RoundMarks>>,
    /// For each node, the index of its component.
    pub of_node: Vec<usize>,
}

impl Components {
    /// A round for which `marks` gives `None` is left out of the graph.
    pub fn of<N, E>(graph: &DiGraph<N, E>, marks: impl Fn(&E) -> Option<RoundMarks>) -> Self {
        let members = kosaraju_scc(&EdgeFiltered::from_fn(graph, |round| marks(round.weight()).is_some()));
        let mut of_node = vec![0; graph.node_count()];
        for (component, nodes) in members.iter().enumerate() {
            for node in nodes {
                of_node[node.index()] = component;
            }
        }
        let mut inside = vec![None; members.len()];
        for round in graph.edge_references() {
            let [from, to] = [round.source(), round.target()].map(|node| of_node[node.index()]);
            if let Some(marks) = marks(round.weight()).filter(|_| from == to) {
                *inside[from].get_or_insert_default() |= marks;
            }
        }
        Self { members, inside, of_node }
    }

    /// The members of each component that has a cycle, and whose marks pass `test`.
    pub fn with_cycle(self, test: impl Fn(RoundMarks) -> bool) -> impl Iterator<Item = Vec<NodeIndex>> {
        let components = self.members.into_iter().zip(self.inside);
        components.filter_map(move |(members, inside)| inside.is_some_and(&test).then_some(members))
    }
}
