//! What robots see at every φ above a table's depth: on each side the nearest nodes, and whether anybody is beyond them.
//!
//! The invariant is that neighbouring occupied nodes are at most φ − margin apart. Where that does not tell whether
//! the next robot is in sight, the adversary chooses, for each group of robots and each side.

use std::rc::Rc;

use suig_sim::{Algorithm, Color, ColorSet, Program, View};

use crate::model::{Actor, NextRow, Row, Step};
use crate::sight::Sight;

/// One side of a view at φ = depth + 1, from the nearest node on. Its last node stands for all beyond the depth.
pub(super) type FoldedSide = Vec<ColorSet>;

/// The working robots of one colour on one node, with each step that they may take.
pub(super) struct Group {
    pub node: usize,
    pub color: Color,
    pub steps: Vec<Step>,
}

impl Group {
    pub fn rests(&self) -> bool {
        self.steps == [Step::rest(self.color)]
    }
}

#[derive(Clone)]
pub(super) struct FoldedSight {
    program: Rc<Program>,
    pub colors: Vec<Color>,
    pub depth: usize,
    margin: usize,
    /// The number of views decided so far.
    pub views: u64,
    /// Whether some round may have broken the invariant.
    pub has_widened_a_gap: bool,
}

impl FoldedSight {
    pub fn new(algorithm: &Algorithm, depth: u32, margin: u32) -> Self {
        Self {
            program: Rc::new(Program::new(algorithm, depth + 1)),
            colors: algorithm.colors().to_vec(),
            depth: depth as usize,
            margin: margin as usize,
            views: 0,
            has_widened_a_gap: false,
        }
    }

    pub fn untouched(&self) -> ColorSet {
        ColorSet::EMPTY.with(self.colors[0])
    }

    /// Each way in which a robot may see the `known` nodes of one side, which come from the nearest on. If the side
    /// `goes_on`, they are at least as many as the depth, and somebody is beyond them.
    pub fn sides(&self, known: &[ColorSet], goes_on: bool) -> Vec<FoldedSide> {
        let is_occupied = |distance: usize| known.get(distance - 1).is_some_and(|node| !node.is_empty());
        let first_beyond = self.depth + 1;
        let is_somebody_in_sight: &[bool] = if (first_beyond..=first_beyond + self.margin).any(is_occupied) {
            &[true]
        } else if !goes_on && !(first_beyond..=known.len()).any(is_occupied) {
            &[false]
        } else if (self.margin + 1..=self.depth).any(is_occupied) {
            &[true, false]
        } else {
            // The next robot is at most φ − margin from one that is at most the margin away.
            &[true]
        };
        let near = (0..self.depth).map(|index| known.get(index).copied().unwrap_or_default());
        let side = |&somebody: &bool| {
            near.clone().chain([if somebody { self.untouched() } else { ColorSet::EMPTY }]).collect()
        };
        is_somebody_in_sight.iter().map(side).collect()
    }

    /// The different steps that a robot takes with any of the sides `left`, and any of the sides `right`.
    pub fn steps(&mut self, own: Color, here: ColorSet, [left, right]: [&[FoldedSide]; 2]) -> Vec<Step> {
        let mut steps = Vec::new();
        for (left, right) in left.iter().flat_map(|left| right.iter().map(move |right| (left, right))) {
            let nodes: Vec<ColorSet> = left.iter().rev().chain([&here]).chain(right).copied().collect();
            let decision = self.program.decide(View::new(own, &nodes));
            let step = decision.map_or(Step::rest(own), |it| Step { color: it.color, movement: it.movement });
            self.views += 1;
            if !steps.contains(&step) {
                steps.push(step);
            }
        }
        steps
    }

    /// The groups on one node of a row, whose robots may have these sides.
    pub fn groups_on(&mut self, row: Row<'_>, node: usize, sides: [&[FoldedSide]; 2]) -> Vec<Group> {
        let colors = self.colors.clone().into_iter().filter(|&color| row.working[node].contains(color));
        colors.map(|color| Group { node, color, steps: self.steps(color, row.seen(node), sides) }).collect()
    }
}

/// The colours that robots see on these nodes.
pub(super) fn seen(row: Row<'_>, nodes: impl Iterator<Item = usize>) -> Vec<ColorSet> {
    nodes.map(|node| row.seen(node)).collect()
}

/// The number of ways to choose one step for each group.
pub(super) fn count_readings(groups: &[Group]) -> usize {
    groups.iter().map(|group| group.steps.len()).fold(1, usize::saturating_mul)
}

/// The actors of one reading. Its index has a digit for each group.
pub(super) fn actors_of(groups: &[Group], mut reading: usize) -> impl Iterator<Item = Actor> {
    groups.iter().filter_map(move |Group { node, color, steps }| {
        let step = steps[reading % steps.len()];
        reading /= steps.len();
        (step != Step::rest(*color)).then(|| Actor::new(*node, *color, step))
    })
}

impl Sight for FoldedSight {
    fn find_actors(&mut self, row: Row<'_>, reading: usize, found: impl FnMut(Actor)) -> usize {
        let mut groups = Vec::new();
        for node in (0..row.width()).filter(|&node| !row.working[node].is_empty()) {
            let left = self.sides(&seen(row, (0..node).rev()), false);
            let right = self.sides(&seen(row, node + 1..row.width()), false);
            groups.extend(self.groups_on(row, node, [&left, &right]));
        }
        actors_of(&groups, reading).for_each(found);
        count_readings(&groups)
    }

    /// A gap that has a newly empty node must be narrow at every φ. Any other lies within a gap of the row before.
    fn holds_after(&mut self, before: Row<'_>, next: &NextRow) -> bool {
        let after = next.row();
        let is_empty = |node: &usize| after.seen(*node).is_empty();
        let occupied_before = (0..before.width()).filter(|&node| !before.seen(node).is_empty());
        let holds = occupied_before.filter_map(|node| next.index_within(node)).filter(is_empty).all(|node| {
            let empty_nodes =
                (0..node).rev().take_while(is_empty).count() + (node..).take_while(is_empty).count();
            empty_nodes <= self.depth
        });
        self.has_widened_a_gap |= !holds;
        holds
    }
}
