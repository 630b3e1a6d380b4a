//! A finite description of a set of rows, which stands for more rows than it was made from.
//!
//! A *cut* between two nodes of a row is the summary of the nodes before it, the empty nodes since the last robot, and
//! the summary of the nodes after it. A row is a path from cut to cut. An [`AbstractSet`] keeps only the steps of those
//! paths, and stands for every row that can be put together from them.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use suig_sim::ColorSet;

use super::automaton::{Automaton, Budget, OutOfBudget};
use crate::NodeLights;
use crate::graph::State;

type Set<T> = IndexSet<T, FxBuildHasher>;

/// What is kept of some nodes in a row. Their order plays no part.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Summary {
    /// A bit for each kind of node that occurs. Only the empty word has none.
    kinds: u64,
    /// The parities of the nodes, of the occupied ones and of the untouched ones, a bit each.
    parities: u8,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Prefix {
    summary: Summary,
    /// The empty nodes at its end, up to a limit.
    gap: u8,
}

/// A node, with all that comes before it and all that comes after.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct NodeInRow {
    before: Prefix,
    node: NodeLights,
    after: Summary,
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct AbstractSet(Set<NodeInRow>);

impl AbstractSet {
    /// Adds the rows of `other`. Returns whether any step was new.
    pub fn include(&mut self, other: Self) -> bool {
        let before = self.0.len();
        self.0.extend(other.0);
        self.0.len() > before
    }
}

pub(super) struct Abstraction {
    untouched: NodeLights,
    longest_gap: u8,
    /// The kinds of node, in the order in which they were met.
    kinds: Set<NodeLights>,
}

impl Abstraction {
    /// All gaps that are too wide to see across count as one.
    pub fn new(untouched: ColorSet, phi: u32) -> Self {
        Self {
            untouched: NodeLights { working: untouched, crashed: ColorSet::EMPTY },
            longest_gap: phi as u8,
            kinds: Set::default(),
        }
    }

    fn with_node(&mut self, summary: Summary, node: NodeLights) -> Summary {
        // Past 64 kinds, some share a bit. That only makes the summary say less.
        let kind = self.kinds.insert_full(node).0 % 64;
        let parities = 1 | u8::from(!node.is_empty()) << 1 | u8::from(node == self.untouched) << 2;
        Summary { kinds: summary.kinds | 1 << kind, parities: summary.parities ^ parities }
    }

    fn extended(&mut self, prefix: Prefix, node: NodeLights) -> Prefix {
        let gap = if node.is_empty() { (prefix.gap + 1).min(self.longest_gap) } else { 0 };
        Prefix { summary: self.with_node(prefix.summary, node), gap }
    }

    /// The least abstract set that has each word of `words`, without the empty nodes at its two ends.
    pub fn of(
        &mut self,
        words: &Automaton<NodeLights>,
        budget: &mut Budget,
    ) -> Result<AbstractSet, OutOfBudget> {
        let initial = 0..words.initial_states as State;
        let prefixes =
            values_along(&words.edges, initial, budget, |prefix, node| self.extended(prefix, node))?;
        let suffixes = values_along(&words.edges_backward(), words.final_states(), budget, |rest, node| {
            self.with_node(rest, node)
        })?;
        let mut set = Set::default();
        for (edges, prefixes) in words.edges.iter().zip(&prefixes) {
            for &(node, to) in edges {
                let suffixes = &suffixes[to as usize];
                budget.spend(prefixes.len() * suffixes.len())?;
                for &before in
                    prefixes.iter().filter(|&&before| before != Prefix::default() || !node.is_empty())
                {
                    let suffixes =
                        suffixes.iter().filter(|&&after| after != Summary::default() || !node.is_empty());
                    set.extend(suffixes.map(|&after| NodeInRow { before, node, after }));
                }
            }
        }
        Ok(AbstractSet(set))
    }

    /// The minimal automaton of the rows that `set` stands for.
    pub fn rows(
        &mut self,
        set: &AbstractSet,
        budget: &mut Budget,
    ) -> Result<Automaton<NodeLights>, OutOfBudget> {
        let mut from_cut = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
        for &NodeInRow { before, node, after } in &set.0 {
            let next_cut = (self.extended(before, node), after);
            from_cut.entry((before, self.with_node(after, node))).or_default().push((node, next_cut));
        }
        let first_cuts = from_cut.keys().copied().filter(|(before, _)| *before == Prefix::default());
        let by_cuts = Automaton::explore(first_cuts, budget, |cut, edges, _| {
            edges.extend(from_cut.get(cut).into_iter().flatten());
            Ok(cut.1 == Summary::default())
        })?;
        by_cuts.minimal(budget)
    }
}

/// For each state, the values of the paths to it from one of the `first` states. A path has the default value up to
/// its first occupied node, and `extend` gives the value after each node from there on.
fn values_along<Value: Copy + Default + Eq + std::hash::Hash>(
    edges: &[Vec<(NodeLights, State)>],
    first: impl Iterator<Item = State>,
    budget: &mut Budget,
    mut extend: impl FnMut(Value, NodeLights) -> Value,
) -> Result<Vec<Set<Value>>, OutOfBudget> {
    let mut values = vec![Set::default(); edges.len()];
    let mut waiting: Vec<(State, Value)> = first.map(|state| (state, Value::default())).collect();
    while let Some((state, value)) = waiting.pop() {
        if values[state as usize].insert(value) {
            budget.spend(edges[state as usize].len())?;
            let mut after = |node: NodeLights| {
                if value == Value::default() && node.is_empty() { value } else { extend(value, node) }
            };
            waiting.extend(edges[state as usize].iter().map(|&(node, to)| (to, after(node))));
        }
    }
    Ok(values)
}
