//! What happens in one round.

use alloc::{vec, vec::Vec};

use crate::{Color, ColorSet, Decision, Phase};

/// A robot in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Robot {
    /// Where it stands.
    pub node: i32,
    /// Its light.
    pub color: Color,
    /// Whether it has crashed, which no robot can see.
    pub crashed: bool,
}

/// One robot's part in a round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Act {
    /// The rule that its view enables, whether or not it gets to fire it. `None` once it has crashed.
    pub enabled: Option<Decision>,
    /// Whether the scheduler leaves it out.
    pub idle: bool,
    /// Whether a tie would be settled to the left.
    pub tie_left: bool,
    /// The first phase that it never performs, if it crashes in this round.
    pub crash: Option<Phase>,
}

impl Act {
    /// The rule that it fires, if it gets through Compute.
    #[inline]
    pub fn computed(&self) -> Option<Decision> {
        self.enabled.filter(|_| !self.idle && matches!(self.crash, None | Some(Phase::Move)))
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
    /// What each does.
    pub acts: Vec<Act>,
    /// The frame that results.
    pub after: Vec<Robot>,
}

impl Round {
    /// The robots once `phase` is over. Those that crash before it are marked.
    pub fn after_phase(&self, phase: Phase) -> Vec<Robot> {
        let robots = self.before.iter().zip(&self.acts).zip(&self.after);
        let robots = robots.map(|((before, act), after)| Robot {
            node: if phase == Phase::Move { after.node } else { before.node },
            color: if phase == Phase::Look { before.color } else { after.color },
            crashed: before.crashed || act.crash.is_some_and(|missed| missed <= phase),
        });
        robots.collect()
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

/// The lowest and the highest node of a frame.
pub(super) fn extent(robots: &[Robot]) -> (i32, i32) {
    let mut low = i32::MAX;
    let mut high = i32::MIN;
    for robot in robots {
        low = low.min(robot.node);
        high = high.max(robot.node);
    }
    (low, high)
}
