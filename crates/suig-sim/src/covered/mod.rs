//! Finds the rules that never fire, because earlier rules match all their views.
//!
//! For each rule, a backtracking search looks for a view that the rule matches and no earlier rule does. The
//! search works on symbolic views, in which each node has a set of possible values. It evaluates the guards in
//! three-valued logic, and makes a case distinction only on a node that the result depends on.
//!
//! The search has a budget. Once that is spent, every rule is taken to fire, so no rule is reported wrongly.

mod evaluation;

use alloc::{format, string::String, vec, vec::Vec};
use core::cell::Cell;
use core::iter::once;

use self::evaluation::{CaseDistinction, Evaluation};
use crate::logic::Logic;
use crate::matcher::NodeTest;
use crate::program::CompiledRule;
use crate::{Algorithm, Color, ColorSet, Program};

/// The budget of node tests for one table. It is small enough that an editor stays responsive.
const MOST_TESTS: usize = 1_000_000;

/// A rule that matches some views at one φ, but never fires there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Covered {
    /// The rule's index in [`Algorithm::rules`].
    pub rule: usize,
    /// The indices of earlier rules that together match all the rule's views.
    pub by: Vec<usize>,
    /// A sentence that names the rule and the earlier ones.
    pub sentence: String,
}

impl Algorithm {
    /// The rules whose views all match earlier rules at this φ. For a very intricate table, some may be missed.
    pub fn covered_rules(&self, phi: u32) -> Vec<Covered> {
        let program = Program::new(self, phi);
        let search = ViewSearch { colors: self.colors(), phi: phi as usize, tests: Cell::new(0) };
        let mut covered = Vec::new();
        for (position, compiled) in program.rules.iter().enumerate() {
            let Some(cover) = search.minimal_cover(compiled, &program.rules[..position]) else { continue };
            let rule = usize::from(compiled.index);
            let by: Vec<usize> = cover.iter().map(|earlier| earlier.index.into()).collect();
            let sentence = self.describe_cover(rule, &by, phi);
            covered.push(Covered { rule, by, sentence });
        }
        covered
    }

    fn describe_cover(&self, rule: usize, by: &[usize], phi: u32) -> String {
        let label = &self.rules()[rule].label;
        let earlier: Vec<&str> = by.iter().map(|&earlier| self.rules()[earlier].label.as_str()).collect();
        let reason = match earlier[..] {
            [only] => format!("rule {only} matches"),
            _ => format!("rules {} match", earlier.join(" and ")),
        };
        format!("Rule {label} never fires at φ = {phi}: {reason} all its views first.")
    }
}

/// One node of a symbolic view.
#[derive(Clone, Copy)]
struct SymbolicNode {
    /// The node's index in the view, from the left.
    index: usize,
    /// The colour sets that the node may still show.
    possible: NodeTest,
}

/// The search for views on which a rule fires, with one budget for the whole table.
struct ViewSearch<'a> {
    colors: &'a [Color],
    phi: usize,
    /// The part of [`MOST_TESTS`] that is spent.
    tests: Cell<usize>,
}

impl ViewSearch<'_> {
    fn spend(&self, tests: usize) {
        self.tests.update(|spent| spent + tests);
    }

    fn is_out_of_budget(&self) -> bool {
        self.tests.get() >= MOST_TESTS
    }

    /// Some rules of `earlier` that together match all views of `rule`, with none to spare.
    fn minimal_cover<'r>(
        &self,
        rule: &CompiledRule,
        earlier: &'r [CompiledRule],
    ) -> Option<Vec<&'r CompiledRule>> {
        let mut cover: Vec<_> = earlier.iter().collect();
        if self.may_fire(rule, &cover) {
            return None;
        }
        // If the rule matches no view at all, the earlier rules are not to blame.
        if !self.may_fire(rule, &[]) {
            return None;
        }
        for other in earlier {
            if !self.may_fire(rule, &[other]) {
                return Some(vec![other]);
            }
        }
        for position in (0..cover.len()).rev() {
            let removed = cover.remove(position);
            if self.may_fire(rule, &cover) {
                cover.insert(position, removed);
            }
        }
        if self.is_out_of_budget() { None } else { Some(cover) }
    }

    /// Whether some view matches `rule` and none of `earlier`. Once the budget is spent, the answer is yes.
    fn may_fire(&self, rule: &CompiledRule, earlier: &[&CompiledRule]) -> bool {
        self.is_out_of_budget() || self.colors.iter().any(|&own| self.may_fire_for(own, rule, earlier))
    }

    /// Searches the views of a robot of colour `own`, depth first.
    fn may_fire_for(&self, own: Color, rule: &CompiledRule, earlier: &[&CompiledRule]) -> bool {
        let mut stack = vec![self.unconstrained_view(own)];
        while let Some(view) = stack.pop() {
            match self.fires(rule, earlier, own, &view) {
                Evaluation::Settled(true) => return true,
                _ if self.is_out_of_budget() => return true,
                Evaluation::Settled(false) => {}
                Evaluation::DependsOn(CaseDistinction { node, test, .. }) => {
                    self.spend(view.len());
                    let possible = view[node].possible;
                    let mut failing = view.clone();
                    failing[node].possible = possible.and(test.not());
                    stack.push(failing);
                    let mut passing = view;
                    passing[node].possible = possible.and(test);
                    stack.push(passing);
                }
            }
        }
        false
    }

    /// The symbolic view that stands for all views of a robot of colour `own`.
    fn unconstrained_view(&self, own: Color) -> Vec<SymbolicNode> {
        let every_color: ColorSet = self.colors.iter().copied().collect();
        let possible = NodeTest::from_fn(|set| set.union(every_color) == every_color);
        let mut view: Vec<_> = (0..=2 * self.phi).map(|index| SymbolicNode { index, possible }).collect();
        view[self.phi].possible = possible.and(NodeTest::from_fn(|set| set.contains(own)));
        view
    }

    /// Evaluates whether `rule` matches as written, while no rule of `earlier` matches either way round.
    ///
    /// A rule that fires on a view also fires on the mirror image, so one orientation of `rule` is enough.
    fn fires(
        &self,
        rule: &CompiledRule,
        earlier: &[&CompiledRule],
        own: Color,
        view: &[SymbolicNode],
    ) -> Evaluation {
        let matches = self.guard_matches(rule, own, view, false);
        let both_ways = earlier.iter().flat_map(|&other| [(other, false), (other, true)]);
        let misses = both_ways.map(|(other, mirrored)| self.guard_matches(other, own, view, mirrored).not());
        Evaluation::all(once(matches).chain(misses))
    }

    fn guard_matches(
        &self,
        rule: &CompiledRule,
        own: Color,
        view: &[SymbolicNode],
        mirrored: bool,
    ) -> Evaluation {
        if rule.own_color.is_some_and(|color| color != own) {
            return Evaluation::Settled(false);
        }
        let mut left = &view[..self.phi];
        let mut right = &view[self.phi + 1..];
        if mirrored {
            core::mem::swap(&mut left, &mut right);
        }
        let own_node = self.node_passes(rule.own_node, view[self.phi]);
        let sides = [(&rule.left, left), (&rule.right, right)].into_iter();
        let all_pass = |test: &NodeTest, nodes: &[SymbolicNode]| {
            Evaluation::all(nodes.iter().map(|&node| self.node_passes(*test, node)))
        };
        let sides = sides.map(|(matcher, nodes)| matcher.evaluate(nodes, mirrored, &all_pass));
        Evaluation::all(once(own_node).chain(sides))
    }

    fn node_passes(&self, test: NodeTest, node: SymbolicNode) -> Evaluation {
        self.spend(1);
        let passing = node.possible.and(test);
        if passing == node.possible {
            Evaluation::Settled(true)
        } else if passing == NodeTest::NONE {
            Evaluation::Settled(false)
        } else {
            Evaluation::DependsOn(CaseDistinction {
                node: node.index,
                test,
                may_refute: true,
                may_confirm: true,
            })
        }
    }
}
