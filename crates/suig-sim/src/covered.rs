//! Finds the rules that earlier ones leave no view to.
//!
//! It looks for a view that is left. Each node starts as any set of colours, and the search splits a node in two
//! only where a guard's answer hangs on it.

use alloc::{format, string::String, vec, vec::Vec};
use core::cell::Cell;

use crate::matcher::{Matcher, NodeTest};
use crate::program::CompiledRule;
use crate::{Algorithm, Color, ColorSet, Program};

/// The nodes that may be tested for one table, which is about a frame's worth. Past that, nothing is claimed.
const MOST_TESTS: usize = 1_000_000;

/// A rule that matches some views at one φ, but never fires there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Covered {
    /// Its index in [`Algorithm::rules`].
    pub rule: usize,
    /// The indices of earlier rules that match all of its views between them.
    pub by: Vec<usize>,
    /// The same in words.
    pub sentence: String,
}

impl Algorithm {
    /// The rules that earlier ones cover whole at this φ. For a very intricate table, some may be missed.
    pub fn covered_rules(&self, phi: u32) -> Vec<Covered> {
        let program = Program::new(self, phi);
        let search = ViewSearch { colors: self.colors(), phi: phi as usize, tests: Cell::new(0) };
        let covered = program.rules.iter().enumerate().filter_map(|(place, rule)| {
            let by: Vec<usize> =
                search.cover(rule, &program.rules[..place])?.iter().map(|it| it.index.into()).collect();
            let label = |rule: usize| self.rules()[rule].label.as_str();
            let earlier = by.iter().map(|&rule| label(rule)).collect::<Vec<_>>().join(" and ");
            let (noun, verb) = if by.len() == 1 { ("rule", "matches") } else { ("rules", "match") };
            let rule = rule.index.into();
            let sentence = format!(
                "Rule {} never fires at φ = {phi}: {noun} {earlier} {verb} all its views first.",
                label(rule)
            );
            Some(Covered { rule, by, sentence })
        });
        covered.collect()
    }
}

/// A node's place in the view, and the sets of colours that it may still be.
type Node = (usize, NodeTest);

#[derive(Clone, Copy)]
enum Evaluation {
    Settled(bool),
    DependsOn(CaseDistinction),
}

/// Whether the node in this place passes this test.
#[derive(Clone, Copy)]
struct CaseDistinction {
    place: usize,
    test: NodeTest,
    /// Whether one of its two cases settles the answer as no. Such a split comes first: it does not branch.
    may_refute: bool,
    /// Or as yes.
    may_confirm: bool,
}

impl Evaluation {
    fn not(self) -> Self {
        match self {
            Self::Settled(answer) => Self::Settled(!answer),
            Self::DependsOn(it) => Self::DependsOn(CaseDistinction {
                may_refute: it.may_confirm,
                may_confirm: it.may_refute,
                ..it
            }),
        }
    }

    fn all(answers: impl IntoIterator<Item = Self>) -> Self {
        let mut best = Self::Settled(true);
        for answer in answers {
            best = match (best, answer) {
                (_, Self::Settled(false)) => return answer,
                (Self::DependsOn(first), Self::DependsOn(next)) => {
                    let distinction = if next.may_refute && !first.may_refute { next } else { first };
                    Self::DependsOn(CaseDistinction { may_confirm: false, ..distinction })
                }
                (_, Self::Settled(true)) => best,
                _ => answer,
            };
        }
        best
    }
}

struct ViewSearch<'a> {
    colors: &'a [Color],
    phi: usize,
    tests: Cell<usize>,
}

impl ViewSearch<'_> {
    /// Some of `earlier` that cover `rule`, with none to spare.
    fn cover<'r>(&self, rule: &CompiledRule, earlier: &'r [CompiledRule]) -> Option<Vec<&'r CompiledRule>> {
        let mut cover: Vec<_> = earlier.iter().collect();
        if self.may_fire(rule, &cover) || !self.may_fire(rule, &[]) {
            return None;
        }
        if let Some(alone) = earlier.iter().find(|&other| !self.may_fire(rule, &[other])) {
            return Some(vec![alone]);
        }
        for place in (0..cover.len()).rev() {
            let spared = cover.remove(place);
            if self.may_fire(rule, &cover) {
                cover.insert(place, spared);
            }
        }
        (self.tests.get() < MOST_TESTS).then_some(cover)
    }

    /// `false` only if every view that `rule` matches is matched by one of `earlier`.
    fn may_fire(&self, rule: &CompiledRule, earlier: &[&CompiledRule]) -> bool {
        if self.tests.get() >= MOST_TESTS {
            return true;
        }
        let every_color: ColorSet = self.colors.iter().copied().collect();
        let possible = NodeTest::from_fn(|set| set.union(every_color) == every_color);
        self.colors.iter().any(|&own| {
            let mut anything: Vec<Node> = (0..=2 * self.phi).map(|place| (place, possible)).collect();
            anything[self.phi].1 = possible.and(NodeTest::from_fn(|set| set.contains(own)));
            let mut views = vec![anything];
            while let Some(mut view) = views.pop() {
                // The mirror image of a view that is left is left too, so `rule` need only match as written.
                let both_ways = earlier.iter().flat_map(|&other| [(other, false), (other, true)]);
                let misses =
                    both_ways.map(|(other, mirrored)| self.matches(other, own, &view, mirrored).not());
                match Evaluation::all([self.matches(rule, own, &view, false)].into_iter().chain(misses)) {
                    Evaluation::Settled(true) => return true,
                    _ if self.tests.get() >= MOST_TESTS => return true,
                    Evaluation::Settled(false) => {}
                    Evaluation::DependsOn(CaseDistinction { place, test, .. }) => {
                        self.tests.update(|tests| tests + view.len());
                        let mut failing = view.clone();
                        failing[place].1 = view[place].1.and(test.not());
                        view[place].1 = view[place].1.and(test);
                        views.extend([failing, view]);
                    }
                }
            }
            false
        })
    }

    fn matches(&self, rule: &CompiledRule, own: Color, view: &[Node], mirrored: bool) -> Evaluation {
        if rule.own_color.is_some_and(|color| color != own) {
            return Evaluation::Settled(false);
        }
        let left = &view[..self.phi];
        let right = &view[self.phi + 1..];
        let (left, right) = if mirrored { (right, left) } else { (left, right) };
        let sides = [(&rule.left, left), (&rule.right, right)].into_iter();
        let sides = sides.map(|(side, nodes)| self.ask(side, nodes, mirrored));
        Evaluation::all([self.passes(rule.own_node, view[self.phi])].into_iter().chain(sides))
    }

    fn ask(&self, matcher: &Matcher, nodes: &[Node], mirrored: bool) -> Evaluation {
        let ask = |part, nodes| self.ask(part, nodes, mirrored);
        match matcher {
            Matcher::EveryNode(test) => Evaluation::all(nodes.iter().map(|&node| self.passes(*test, node))),
            Matcher::Not(inner) => ask(inner, nodes).not(),
            Matcher::Sequence(parts) => Evaluation::all(
                Matcher::stretches(parts, nodes, mirrored).map(|(part, nodes)| ask(part, nodes)),
            ),
            Matcher::Both(parts) => Evaluation::all(parts.iter().map(|part| ask(part, nodes))),
            Matcher::Either(parts) => Evaluation::all(parts.iter().map(|part| ask(part, nodes).not())).not(),
            Matcher::Repeat(width, inner) => {
                Evaluation::all(nodes.chunks(*width).map(|nodes| ask(inner, nodes)))
            }
        }
    }

    fn passes(&self, test: NodeTest, (place, possible): Node) -> Evaluation {
        self.tests.update(|tests| tests + 1);
        match possible.and(test) {
            passing if passing == possible => Evaluation::Settled(true),
            NodeTest::NONE => Evaluation::Settled(false),
            _ => Evaluation::DependsOn(CaseDistinction { place, test, may_refute: true, may_confirm: true }),
        }
    }
}
