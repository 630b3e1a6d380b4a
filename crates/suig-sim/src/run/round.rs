//! The record of one round: the frames before and after it, and what each robot does.

use alloc::{vec, vec::Vec};

use crate::{Color, ColorSet, Decision, Phase};

/// A robot in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Robot {
    /// The node on which the robot stands.
    pub node: i32,
    /// The robot's light.
    pub color: Color,
    /// Whether the robot has crashed, which no robot can see.
    pub crashed: bool,
}

/// One robot's part in a round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Act {
    /// The rule that the robot's view enables, whether or not the rule fires. `None` once the robot has crashed.
    pub enabled: Option<Decision>,
    /// Whether the scheduler leaves the robot out.
    pub idle: bool,
    /// Whether a tie would be settled to the left.
    pub tie_left: bool,
    /// The first phase that the robot never performs, if it crashes in this round.
    pub crash: Option<Phase>,
}

impl Act {
    /// The rule that the robot fires, if it gets through Compute.
    #[inline]
    pub fn computed(&self) -> Option<Decision> {
        let computes = !self.idle && matches!(self.crash, None | Some(Phase::Move));
        if computes { self.enabled } else { None }
    }
}

/// A round with the frames on either side of it. Each list has one entry for each robot.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// The round's number, from 1.
    pub number: u32,
    /// The frame that the robots look at.
    pub before: Vec<Robot>,
    /// What each robot does.
    pub acts: Vec<Act>,
    /// The frame that results.
    pub after: Vec<Robot>,
}

impl Round {
    /// The robots once `phase` is over. A robot that crashes before `phase` is marked as crashed.
    pub fn after_phase(&self, phase: Phase) -> Vec<Robot> {
        let mut robots = Vec::with_capacity(self.before.len());
        for ((before, act), after) in self.before.iter().zip(&self.acts).zip(&self.after) {
            robots.push(Robot {
                node: if phase == Phase::Move { after.node } else { before.node },
                color: if phase == Phase::Look { before.color } else { after.color },
                crashed: before.crashed || act.crash.is_some_and(|missed| missed <= phase),
            });
        }
        robots
    }

    /// The 2φ+1 nodes that a robot on `node` sees, from left to right.
    pub fn nodes_seen_from(&self, node: i32, phi: u32) -> Vec<ColorSet> {
        let mut nodes = vec![ColorSet::EMPTY; 2 * phi as usize + 1];
        for robot in self.before.iter().filter(|robot| robot.node.abs_diff(node) <= phi) {
            let set = &mut nodes[(robot.node - node + phi as i32) as usize];
            *set = set.with(robot.color);
        }
        nodes
    }
}

/// The lowest and the highest occupied node, in one frame or over several.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub low: i32,
    pub high: i32,
}

impl Extent {
    /// The extent of no robots, which leaves any union as it is.
    pub const EMPTY: Self = Self { low: i32::MAX, high: i32::MIN };

    pub fn of(robots: &[Robot]) -> Self {
        let mut extent = Self::EMPTY;
        for robot in robots {
            extent = extent.union(Self { low: robot.node, high: robot.node });
        }
        extent
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }
}
