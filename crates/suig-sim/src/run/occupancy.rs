//! The colours on each node around the robots, in one array, so that a view is a slice.
//!
//! Decisions are cached, and a cached decision stays valid until a node in sight changes. A round therefore costs a
//! look-up for each robot and a match for each changed view, however far apart the robots stand.
//!
//! The array has an empty margin at each end. A robot moves at most one node in a round, so every view stays within
//! the array for a known number of rounds. After those, the executor builds a new array.

use alloc::{vec, vec::Vec};

use super::round::{Extent, Robot};
use crate::{ColorSet, Decision, Program, View};

/// The fewest rounds that an array lasts.
const LEAST_ROUNDS: u32 = 64;
/// An array lasts one more round for this many nodes of its span, since a longer array costs more to build.
const NODES_PER_EXTRA_ROUND: u32 = 8;

/// The robots of one colour on one node. They have the same view, and so the same decision.
#[derive(Clone, Copy, Debug, Default)]
struct SameColorRobots {
    count: u16,
    cached_decision: Option<Decision>,
}

#[derive(Clone, Debug)]
pub(super) struct Occupancy {
    phi: usize,
    color_count: usize,
    /// The node of the line that has index 0 in the arrays.
    first_node: i32,
    nodes: Vec<ColorSet>,
    /// For each node, the colours whose cached decision is still valid.
    decided: Vec<ColorSet>,
    /// One entry for each node and colour, at [`group_index`](Self::group_index).
    groups: Vec<SameColorRobots>,
    /// The rounds that can be played before a view could reach past either end of the array.
    pub rounds_left: u32,
}

impl Occupancy {
    pub fn new(robots: &[Robot], phi: u32, color_count: usize) -> Self {
        let Extent { low, high } = Extent::of(robots);
        let rounds_left = LEAST_ROUNDS + high.abs_diff(low) / NODES_PER_EXTRA_ROUND;
        let margin = rounds_left + phi;
        let length = (high.abs_diff(low) + 1 + 2 * margin) as usize;
        let mut occupancy = Self {
            phi: phi as usize,
            color_count,
            first_node: low - margin as i32,
            nodes: vec![ColorSet::EMPTY; length],
            decided: vec![ColorSet::EMPTY; length],
            groups: vec![SameColorRobots::default(); length * color_count],
            rounds_left,
        };
        for &robot in robots {
            occupancy.add(robot, 1);
        }
        occupancy
    }

    #[inline]
    fn node_index(&self, robot: Robot) -> usize {
        (robot.node - self.first_node) as usize
    }

    #[inline]
    fn group_index(&self, robot: Robot) -> usize {
        self.node_index(robot) * self.color_count + robot.color.index()
    }

    /// The decision for the view of `robot`, from the cache if possible.
    #[inline]
    pub fn decision(&mut self, program: &Program, robot: Robot) -> Option<Decision> {
        let node = self.node_index(robot);
        let group = self.group_index(robot);
        if !self.decided[node].contains(robot.color) {
            let view = View::new(robot.color, &self.nodes[node - self.phi..=node + self.phi]);
            self.groups[group].cached_decision = program.decide(view);
            self.decided[node] = self.decided[node].with(robot.color);
        }
        self.groups[group].cached_decision
    }

    /// Adds `count` robots with the node and the colour of `robot`.
    pub fn add(&mut self, robot: Robot, count: u16) {
        let node = self.node_index(robot);
        let group = self.group_index(robot);
        let color_is_new = self.groups[group].count == 0;
        self.groups[group].count += count;
        if color_is_new {
            self.set_colors(node, self.nodes[node].with(robot.color));
        }
    }

    /// Removes `count` robots with the node and the colour of `robot`.
    pub fn remove(&mut self, robot: Robot, count: u16) {
        let node = self.node_index(robot);
        let group = self.group_index(robot);
        self.groups[group].count -= count;
        if self.groups[group].count == 0 {
            self.set_colors(node, self.nodes[node].without(robot.color));
        }
    }

    /// Changes what a node shows, and invalidates the cached decisions of all robots that see the node.
    fn set_colors(&mut self, node: usize, colors: ColorSet) {
        self.nodes[node] = colors;
        self.decided[node - self.phi..=node + self.phi].fill(ColorSet::EMPTY);
    }
}
