//! Whether a split frame can play a round as it is, or else which end needs more of the middle.
//!
//! A round is safe if, whatever the middle is, every robot of the ends decides the same, and all on the anchors
//! and in the middle rest. Which end is revealed has no bearing on soundness, only on whether the states close:
//! it is the one whose robots cause the doubt, so that they end up out of sight of the middle.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use suig_sim::{Algorithm, Color, ColorSet, Movement};

use super::partial_view::{Beyond, Inquiry, rest};
use super::split_state::{End, Split};
use crate::model::Actor;
use crate::model::actor_finder::Step;

/// An end from its anchor outward, as the middle sees it.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Nodes {
    seen: Vec<ColorSet>,
    working: Vec<ColorSet>,
}

/// The working robots of one colour on one node of an end. Their left is the middle.
#[derive(Clone, Copy)]
struct Group {
    node: usize,
    color: Color,
    step: Step,
    /// Whether the step holds whatever the other end is.
    is_certain: bool,
}

pub(super) struct Doubts {
    pub inquiry: Inquiry,
    colors: Vec<Color>,
    middle_always_rests: bool,
    /// What each end does next to a long middle. `None` if that alone raises a doubt.
    ends: FxHashMap<Nodes, Option<Rc<[Group]>>>,
    pub bytes: usize,
}

impl Doubts {
    /// `None` if robots may act with nothing but untouched ones around them, so that no round is ever safe.
    pub fn new(algorithm: &Algorithm, phi: u32, widest_gap: u32) -> Option<Self> {
        let mut inquiry = Inquiry::new(algorithm, phi, widest_gap);
        let middle_always_rests = inquiry.middle_rests([Beyond::Anything; 2]);
        (middle_always_rests || inquiry.middle_rests([Beyond::LongMiddle; 2])).then(|| Self {
            inquiry,
            colors: algorithm.colors().to_vec(),
            middle_always_rests,
            ends: FxHashMap::default(),
            bytes: 0,
        })
    }

    /// The actors of a safe round, in the order of their nodes; or the end to reveal.
    pub fn actors(&mut self, split: Split<'_>) -> Result<Vec<Actor>, End> {
        let ends = End::BOTH.map(|end| nodes_of(split, end));
        let groups = [self.groups(&ends[0]).ok_or(End::Left)?, self.groups(&ends[1]).ok_or(End::Right)?];
        let beyond = ends.each_ref().map(|end| Beyond::MiddleThen(&end.seen));
        for end in End::BOTH {
            for group in groups[end as usize].iter().filter(|group| !group.is_certain) {
                let nodes = &ends[end as usize];
                let other = beyond[end.other() as usize];
                if self.step(nodes, group.node, group.color, other, Some(group.step)).is_none() {
                    // A new anchor here would be just as near to the other end.
                    return Err(if group.node == 0 { end.other() } else { end });
                }
            }
        }
        if !self.middle_always_rests && !self.inquiry.middle_rests(beyond) {
            return Err(if ends[0].seen.len() <= ends[1].seen.len() { End::Left } else { End::Right });
        }
        let acts = |group: &&Group| group.step != rest(group.color);
        let left = groups[0]
            .iter()
            .rev()
            .filter(acts)
            .map(|it| Actor::new(split.seam - 1 - it.node, it.color, mirrored(it.step)));
        let right =
            groups[1].iter().filter(acts).map(|it| Actor::new(split.seam + it.node, it.color, it.step));
        Ok(left.chain(right).collect())
    }

    fn groups(&mut self, end: &Nodes) -> Option<Rc<[Group]>> {
        if let Some(known) = self.ends.get(end) {
            return known.clone();
        }
        let groups = self.examine(end).map(Rc::<[Group]>::from);
        self.bytes += 2 * end.seen.len() + 2 * size_of::<Nodes>() + groups.as_deref().map_or(0, size_of_val);
        self.ends.insert(end.clone(), groups.clone());
        groups
    }

    fn examine(&mut self, end: &Nodes) -> Option<Vec<Group>> {
        let mut groups = Vec::new();
        for (node, working) in end.working.iter().enumerate() {
            for color in self.colors.clone().into_iter().filter(|&color| working.contains(color)) {
                let expected = (node == 0).then(|| rest(color));
                let certain = self.step(end, node, color, Beyond::Anything, expected);
                let step = certain.or_else(|| self.step(end, node, color, Beyond::LongMiddle, expected))?;
                groups.push(Group { node, color, step, is_certain: certain.is_some() });
            }
        }
        let beyond = [Beyond::LongMiddle, Beyond::MiddleThen(&end.seen)];
        (self.middle_always_rests || self.inquiry.middle_rests(beyond)).then_some(groups)
    }

    fn step(
        &mut self,
        end: &Nodes,
        node: usize,
        color: Color,
        beyond: Beyond<'_>,
        expected: Option<Step>,
    ) -> Option<Step> {
        let inward: Vec<ColorSet> = end.seen[..node].iter().rev().copied().collect();
        let sides = [(&inward[..], beyond), (&end.seen[node + 1..], Beyond::Nobody)];
        self.inquiry.step(color, end.seen[node], sides, expected)
    }
}

fn nodes_of(split: Split<'_>, end: End) -> Nodes {
    let range = split.nodes_of(end);
    let mut nodes = Nodes {
        seen: range.clone().map(|node| split.row.seen(node)).collect(),
        working: split.row.working[range].to_vec(),
    };
    if end == End::Left {
        nodes.seen.reverse();
        nodes.working.reverse();
    }
    nodes
}

fn mirrored(step: Step) -> Step {
    let movement = match step.movement {
        Movement::Left => Movement::Right,
        Movement::Right => Movement::Left,
        either => either,
    };
    Step { movement, ..step }
}

#[cfg(test)]
mod tests;
