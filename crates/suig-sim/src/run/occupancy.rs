//! The stretch of the line around the robots, so that a view is a slice.
//!
//! A decision is kept until a node in sight changes. A round therefore costs a look-up for each
//! robot and a match for each changed view, however far apart the robots stand.

use alloc::{vec, vec::Vec};

use super::round::{Robot, extent};
use crate::{ColorSet, Decision, Program, View};

/// The robots of one colour on one node.
#[derive(Clone, Copy, Debug, Default)]
struct SameColorRobots {
    robots: u16,
    decision: Option<Decision>,
}

#[derive(Clone, Debug)]
pub(super) struct Occupancy {
    phi: usize,
    colors: usize,
    first_node: i32,
    nodes: Vec<ColorSet>,
    /// For each node, the colours whose stored decision is still right.
    decided: Vec<ColorSet>,
    groups: Vec<SameColorRobots>,
    /// Rounds that can be played before a view could reach past either end.
    pub rounds_left: u32,
}

impl Occupancy {
    pub fn new(robots: &[Robot], phi: u32, colors: usize) -> Self {
        let (low, high) = extent(robots);
        // Room in proportion to the span spreads the cost of a new occupancy over as many rounds.
        let rounds_left = 64 + high.abs_diff(low) / 8;
        let margin = rounds_left + phi;
        let length = (high.abs_diff(low) + 1 + 2 * margin) as usize;
        let mut occupancy = Self {
            phi: phi as usize,
            colors,
            first_node: low - margin as i32,
            nodes: vec![ColorSet::EMPTY; length],
            decided: vec![ColorSet::EMPTY; length],
            groups: vec![SameColorRobots::default(); length * colors],
            rounds_left,
        };
        for &robot in robots {
            occupancy.add(robot, 1);
        }
        occupancy
    }

    /// The index of the robot's node, and that of its group.
    #[inline]
    fn locate(&self, robot: Robot) -> (usize, usize) {
        let node = (robot.node - self.first_node) as usize;
        (node, node * self.colors + robot.color.index())
    }

    #[inline]
    pub fn decision(&mut self, program: &Program, robot: Robot) -> Option<Decision> {
        let (node, group) = self.locate(robot);
        if !self.decided[node].contains(robot.color) {
            let view = View::new(robot.color, &self.nodes[node - self.phi..=node + self.phi]);
            self.groups[group].decision = program.decide(view);
            self.decided[node] = self.decided[node].with(robot.color);
        }
        self.groups[group].decision
    }

    pub fn add(&mut self, robot: Robot, count: u16) {
        let (node, group) = self.locate(robot);
        self.groups[group].robots += count;
        if self.groups[group].robots == count {
            self.show(node, self.nodes[node].with(robot.color));
        }
    }

    pub fn remove(&mut self, robot: Robot, count: u16) {
        let (node, group) = self.locate(robot);
        self.groups[group].robots -= count;
        if self.groups[group].robots == 0 {
            self.show(node, self.nodes[node].without(robot.color));
        }
    }

    fn show(&mut self, node: usize, set: ColorSet) {
        self.nodes[node] = set;
        self.decided[node - self.phi..=node + self.phi].fill(ColorSet::EMPTY);
    }
}
