//! Starts in the middle of a run, where robots have other colours or have crashed.
//!
//! A *proper* start has every robot working and in the table's first colour. Only those are covered by proofs.

use alloc::{format, string::String, vec::Vec};

use crate::{Algorithm, Color, Robot, Scenario, Trace, Turn};

/// A robot as it is in frame 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StartRobot {
    /// The robot's node.
    pub node: i32,
    /// The capital letter of the robot's colour, or `None` for the table's first. A letter outlasts a change of table.
    pub letter: Option<char>,
    /// Whether the robot has crashed before frame 0.
    pub crashed: bool,
}

/// What a [`Scenario`] keeps of a [`StartRobot`] besides its node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StartLight {
    letter: Option<char>,
    crashed: bool,
}

/// A working robot in the first colour.
impl From<i32> for StartRobot {
    fn from(node: i32) -> Self {
        Self { node, letter: None, crashed: false }
    }
}

impl StartRobot {
    /// The robot that `letter` stands for on `node`: a capital for one that works, and a small one if it has crashed.
    pub fn with_letter(node: i32, letter: char, table: &Algorithm) -> Self {
        let capital = letter.to_ascii_uppercase();
        let is_first = capital == table.colors()[0].letter();
        Self { node, letter: (!is_first).then_some(capital), crashed: letter != capital }
    }

    /// The robot as a link writes it, such as `0`, `1R` or `2b`.
    pub fn to_entry(self, table: &Algorithm) -> String {
        let first = table.colors()[0].letter();
        match (self.letter.unwrap_or(first), self.crashed) {
            (letter, true) => format!("{}{}", self.node, letter.to_ascii_lowercase()),
            (letter, false) if letter != first => format!("{}{letter}", self.node),
            _ => format!("{}", self.node),
        }
    }

    /// The robot's colour, or `None` if the table lacks its letter.
    fn color(self, table: &Algorithm) -> Option<Color> {
        table.colors().iter().copied().find(|color| self.letter.is_none_or(|letter| letter == color.letter()))
    }
}

impl Scenario {
    /// Each robot's node, colour and crash before frame 0.
    pub fn start(&self) -> Vec<StartRobot> {
        let robot = |(index, &node)| {
            let StartLight { letter, crashed } = self.lights.get(index).copied().unwrap_or_default();
            StartRobot { node, letter, crashed }
        };
        self.robots.iter().enumerate().map(robot).collect()
    }

    /// Replaces the start. The events stay with the robots' indices.
    pub fn set_start(&mut self, start: &[StartRobot]) {
        self.robots = start.iter().map(|robot| robot.node).collect();
        self.lights =
            start.iter().map(|&StartRobot { letter, crashed, .. }| StartLight { letter, crashed }).collect();
        // The usual lights at the end are left out, so that equal starts compare equal.
        while self.lights.pop_if(|light| *light == StartLight::default()).is_some() {}
    }

    /// Whether every robot begins working, and in the first colour.
    pub fn has_proper_start(&self) -> bool {
        let first = self.algorithm.colors()[0].letter();
        self.lights.iter().all(|light| !light.crashed && light.letter.is_none_or(|letter| letter == first))
    }

    /// Frame 0. A robot whose colour the table lacks is shown in the first colour.
    pub fn start_frame(&self) -> Vec<Robot> {
        let robot = |start: StartRobot| {
            let color = start.color(&self.algorithm).unwrap_or(self.algorithm.colors()[0]);
            Robot { node: start.node, color, crashed: start.crashed }
        };
        self.start().into_iter().map(robot).collect()
    }

    /// The first robot whose colour the table lacks, and that colour's letter.
    pub(crate) fn unknown_color(&self) -> Option<(usize, char)> {
        let mut start = self.start().into_iter().enumerate();
        let (index, robot) = start.find(|(_, robot)| robot.color(&self.algorithm).is_none())?;
        Some((index, robot.letter?))
    }
}

impl Trace {
    /// The scenario that starts with `frame`, and goes on as this run does.
    pub fn scenario_from(&self, frame: u32) -> Scenario {
        let old = self.scenario();
        let start_robot = |robot: &Robot| StartRobot {
            crashed: robot.crashed,
            ..StartRobot::with_letter(robot.node, robot.color.letter(), &old.algorithm)
        };
        let mut new = old.clone();
        new.set_start(&self.frame(frame).iter().map(start_robot).collect::<Vec<_>>());
        new.crashes.retain(|crash| crash.round > frame);
        for crash in &mut new.crashes {
            crash.round -= frame;
        }

        // A repeated round that is over comes again, after those of its period that are still to come.
        let next_time = |round: u32| match &old.repeat {
            _ if round > frame => Some(round - frame),
            Some(rounds) if rounds.contains(&round) => {
                let period = rounds.end() - rounds.start() + 1;
                Some(period - (frame - round) % period)
            }
            _ => None,
        };
        let shifted = |turns: &[Turn]| -> Vec<Turn> {
            turns.iter().filter_map(|turn| Some(Turn::new(turn.robot, next_time(turn.round)?))).collect()
        };
        new.idle = shifted(&old.idle);
        new.left = shifted(&old.left);
        new.repeat = old.repeat.as_ref().map(|rounds| {
            let first = rounds.start().saturating_sub(frame).max(1);
            first..=first + rounds.end() - rounds.start()
        });
        new.normalize();
        new
    }
}
