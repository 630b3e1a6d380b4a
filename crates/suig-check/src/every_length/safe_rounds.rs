//! Decides whether a split state can play a round as it is, or must first reveal more of its middle.
//!
//! A round is *safe* if, whatever the middle is, every robot of the ends takes the same step, and all robots on the
//! anchors and in the middle rest. If a round is not shown to be safe, revealing at either end is sound. The choice
//! only decides whether the states stay finitely many: it falls on the end whose robots depend on the middle, so
//! that they lose sight of it.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use suig_sim::{Algorithm, Color, ColorSet, Movement, Parities};

use super::middle::Revealed;
use super::partial_view::{Beyond, PartialViewDecider, Side};
use super::split_state::{End, SplitState};
use super::splitting::{Next, Splitting};
use crate::Obstacle;
use crate::model::{Actor, ActorFinder, Step};

/// One end, turned so that the middle is on its left and its anchor is node 0.
#[derive(Clone, PartialEq, Eq, Hash)]
struct EndNodes {
    seen: Vec<ColorSet>,
    working: Vec<ColorSet>,
}

impl EndNodes {
    fn of(state: SplitState<'_>, end: End) -> Self {
        let range = state.nodes_of(end);
        let mut seen: Vec<_> = range.clone().map(|node| state.row.seen(node)).collect();
        let mut working = state.row.working[range].to_vec();
        if end == End::Left {
            seen.reverse();
            working.reverse();
        }
        Self { seen, working }
    }
}

/// The step that the working robots of one colour on one node of an [`EndNodes`] take beside a long middle.
#[derive(Clone, Copy)]
struct EndStep {
    node: usize,
    color: Color,
    step: Step,
    /// Whether they take it beside any middle and any other end.
    is_unconditional: bool,
}

impl EndStep {
    fn changes_something(&self) -> bool {
        self.step != Step::rest(self.color)
    }
}

pub(super) struct SafeRounds {
    pub decider: PartialViewDecider,
    colors: Vec<Color>,
    /// Whether a robot of the middle rests even when it sees an end.
    middle_always_rests: bool,
    /// Many states share an end, so its steps are kept. `None` marks an end that is unsafe beside a long middle.
    known_ends: FxHashMap<EndNodes, Option<Rc<[EndStep]>>>,
    /// An estimate of the memory that `known_ends` takes.
    bytes: usize,
    starts: Vec<Parities>,
    pub widest_gap: u8,
}

impl SafeRounds {
    /// Gives `None` if a robot may act with only untouched ones around it, since no round is then ever safe.
    pub fn new(algorithm: &Algorithm, phi: u32, widest_gap: u32) -> Option<Self> {
        let mut decider = PartialViewDecider::new(algorithm, phi, widest_gap);
        let middle_always_rests = decider.middle_rests([Beyond::Anything; 2]);
        if !middle_always_rests && !decider.middle_rests([Beyond::LongMiddle; 2]) {
            return None;
        }
        let colors = algorithm.colors().to_vec();
        let (starts, widest_gap) = (algorithm.admitted_parities(phi).collect(), widest_gap as u8);
        Some(Self {
            decider,
            colors,
            middle_always_rests,
            known_ends: FxHashMap::default(),
            bytes: 0,
            starts,
            widest_gap,
        })
    }
}

impl Splitting for SafeRounds {
    type Sight = ActorFinder;

    const FAILING_PATH: Option<Obstacle> = None;

    fn starts(&self) -> Vec<Parities> {
        self.starts.clone()
    }

    fn reveals(&self) -> Vec<Revealed> {
        (1..=self.widest_gap).map(|gap| Revealed { nodes: gap, is_occupied: true }).collect()
    }

    fn views(&self) -> u64 {
        self.decider.views
    }

    fn bytes(&self) -> usize {
        self.bytes
    }

    fn next(&mut self, state: SplitState<'_>) -> Next {
        let left = EndNodes::of(state, End::Left);
        let right = EndNodes::of(state, End::Right);
        let Some(left_steps) = self.steps_of(&left) else { return Next::Reveal(End::Left) };
        let Some(right_steps) = self.steps_of(&right) else { return Next::Reveal(End::Right) };

        // The middle may be so short that the ends see each other, or that a robot in it sees both.
        for (end, nodes, steps, other) in
            [(End::Left, &left, &left_steps, &right), (End::Right, &right, &right_steps, &left)]
        {
            let beyond = Beyond::MiddleThen(&other.seen);
            for &EndStep { node, color, step, .. } in steps.iter().filter(|step| !step.is_unconditional) {
                if self.step(nodes, node, color, beyond, Some(step)).is_none() {
                    // If an anchor sees the other end, a new anchor on its side would see it too.
                    return Next::Reveal(if node == 0 { end.other() } else { end });
                }
            }
        }
        if !self.middle_rests([Beyond::MiddleThen(&left.seen), Beyond::MiddleThen(&right.seen)]) {
            return Next::Reveal(if left.seen.len() <= right.seen.len() { End::Left } else { End::Right });
        }

        let mut actors = Vec::new();
        for acting in left_steps.iter().rev().filter(|step| step.changes_something()) {
            actors.push(Actor::new(state.cut - 1 - acting.node, acting.color, mirrored(acting.step)));
        }
        for acting in right_steps.iter().filter(|step| step.changes_something()) {
            actors.push(Actor::new(state.cut + acting.node, acting.color, acting.step));
        }
        Next::Round(vec![actors])
    }
}

impl SafeRounds {
    fn steps_of(&mut self, end: &EndNodes) -> Option<Rc<[EndStep]>> {
        if let Some(known) = self.known_ends.get(end) {
            return known.clone();
        }
        let steps = self.steps_beside_long_middle(end).map(Rc::<[EndStep]>::from);
        self.bytes +=
            2 * end.seen.len() + 2 * size_of::<EndNodes>() + steps.as_deref().map_or(0, size_of_val);
        self.known_ends.insert(end.clone(), steps.clone());
        steps
    }

    /// Gives `None` if some step depends on the middle's gaps, or if the anchor or the middle may act.
    fn steps_beside_long_middle(&mut self, end: &EndNodes) -> Option<Vec<EndStep>> {
        let mut steps = Vec::new();
        for (node, working) in end.working.iter().enumerate() {
            for color in self.colors.clone().into_iter().filter(|&color| working.contains(color)) {
                let expected = if node == 0 { Some(Step::rest(color)) } else { None };
                let unconditional = self.step(end, node, color, Beyond::Anything, expected);
                let step =
                    unconditional.or_else(|| self.step(end, node, color, Beyond::LongMiddle, expected))?;
                steps.push(EndStep { node, color, step, is_unconditional: unconditional.is_some() });
            }
        }
        self.middle_rests([Beyond::LongMiddle, Beyond::MiddleThen(&end.seen)]).then_some(steps)
    }

    fn middle_rests(&mut self, beyond: [Beyond<'_>; 2]) -> bool {
        self.middle_always_rests || self.decider.middle_rests(beyond)
    }

    /// The step of the robots of `color` on `node` of an end, with this `beyond` the end's anchor.
    fn step(
        &mut self,
        end: &EndNodes,
        node: usize,
        color: Color,
        beyond: Beyond<'_>,
        expected: Option<Step>,
    ) -> Option<Step> {
        let toward_anchor: Vec<ColorSet> = end.seen[..node].iter().rev().copied().collect();
        let inward = Side { known: &toward_anchor, beyond };
        let outward = Side { known: &end.seen[node + 1..], beyond: Beyond::Nobody };
        self.decider.step(color, end.seen[node], [inward, outward], expected)
    }
}

fn mirrored(step: Step) -> Step {
    let movement = match step.movement {
        Movement::Left => Movement::Right,
        Movement::Right => Movement::Left,
        Movement::Stay | Movement::Tie => step.movement,
    };
    Step { movement, ..step }
}

#[cfg(test)]
mod tests;
