//! Finite automata over any letters, with the three operations that the prover needs.

use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::graph::State;

/// The work that is left. One unit is about one edge of an automaton.
pub(super) struct Budget(pub u64);

#[derive(Debug)]
pub(super) struct OutOfBudget;

impl Budget {
    pub fn spend(&mut self, work: usize) -> Result<(), OutOfBudget> {
        self.0 = self.0.checked_sub(work as u64).ok_or(OutOfBudget)?;
        Ok(())
    }
}

/// A nondeterministic automaton, all of whose states can be reached. The initial states come first.
pub(super) struct Automaton<Letter> {
    pub initial_states: usize,
    pub edges: Vec<Vec<(Letter, State)>>,
    pub is_final: Vec<bool>,
}

impl<Letter: Copy + Ord> Automaton<Letter> {
    /// The automaton of all that can be reached from `initial`. For a state, `expand` adds the edges from it, and says
    /// whether it is final.
    pub fn explore<Key: Clone + Eq + Hash>(
        initial: impl IntoIterator<Item = Key>,
        budget: &mut Budget,
        mut expand: impl FnMut(&Key, &mut Vec<(Letter, Key)>, &mut Budget) -> Result<bool, OutOfBudget>,
    ) -> Result<Self, OutOfBudget> {
        let mut keys: IndexSet<Key, FxBuildHasher> = initial.into_iter().collect();
        let mut automaton = Self { initial_states: keys.len(), edges: Vec::new(), is_final: Vec::new() };
        let mut edges = Vec::new();
        while let Some(key) = keys.get_index(automaton.edges.len()) {
            automaton.is_final.push(expand(key, &mut edges, budget)?);
            budget.spend(1 + edges.len())?;
            automaton.edges.push(
                edges.drain(..).map(|(letter, to)| (letter, keys.insert_full(to).0 as State)).collect(),
            );
        }
        Ok(automaton)
    }

    /// For each state, the edges into it, with the state that each comes from.
    pub fn edges_backward(&self) -> Vec<Vec<(Letter, State)>> {
        let mut backward = vec![Vec::new(); self.edges.len()];
        for (from, edges) in (0..).zip(&self.edges) {
            for &(letter, to) in edges {
                backward[to as usize].push((letter, from));
            }
        }
        backward
    }

    pub fn final_states(&self) -> impl Iterator<Item = State> {
        (0..).zip(&self.is_final).filter_map(|(state, &is_final)| is_final.then_some(state))
    }

    /// A deterministic automaton for the reversed words, by the subset construction. Each of its edges lies on an
    /// accepting path. It is minimal if this one is deterministic (Brzozowski).
    pub fn reversed(&self, budget: &mut Budget) -> Result<Self, OutOfBudget> {
        let backward = self.edges_backward();
        let mut steps = Vec::new();
        Self::explore([self.final_states().collect::<Vec<_>>()], budget, |states, edges, budget| {
            steps.clear();
            steps.extend(states.iter().flat_map(|&state| &backward[state as usize]));
            budget.spend(steps.len())?;
            steps.sort_unstable();
            steps.dedup();
            let by_letter = steps.chunk_by(|first: &(Letter, State), second| first.0 == second.0);
            edges.extend(by_letter.map(|steps| (steps[0].0, steps.iter().map(|&(_, from)| from).collect())));
            Ok(states.first().is_some_and(|&state| (state as usize) < self.initial_states))
        })
    }

    /// The minimal deterministic automaton for the same words.
    pub fn minimal(&self, budget: &mut Budget) -> Result<Self, OutOfBudget> {
        self.reversed(budget)?.reversed(budget)
    }
}
