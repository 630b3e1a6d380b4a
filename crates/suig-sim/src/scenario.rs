//! A scenario, which is everything that determines a run, and the checks that it must pass.
//!
//! The adversary's choices are called *events*: crashes, idle turns, and ties that are settled to the left.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::RangeInclusive;

use crate::schedule::Schedule;
use crate::start_robot::StartLight;
use crate::{Algorithm, Measures, ScenarioError, Simulation, Trace, limits};

/// A table, φ, a start and the adversary's choices.
///
/// Robots are indexed from 0; people see index 0 as r1. Rounds count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scenario {
    /// The table that every robot runs.
    pub algorithm: Algorithm,
    /// How far robots see.
    pub phi: u32,
    /// Each robot's start node. [`start`](Self::start) also gives its colour, and whether it has crashed.
    pub robots: Vec<i32>,
    /// The robots past the end of this list begin working, and in the first colour.
    pub(crate) lights: Vec<StartLight>,
    /// The crashes, at most one for each robot.
    pub crashes: Vec<Crash>,
    /// Who is not activated, and when. With none, the run is FSYNC.
    pub idle: Vec<Turn>,
    /// Whose tie is settled to the left, and when. Other ties go right.
    pub left: Vec<Turn>,
    /// The rounds whose `idle` and `left` entries repeat for ever.
    pub repeat: Option<RangeInclusive<u32>>,
}

/// A phase of a round. It displays as prose writes it: Look, Compute or Move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::Display)]
pub enum Phase {
    /// The robot takes its view.
    Look,
    /// The robot's light changes.
    Compute,
    /// The robot moves.
    Move,
}

/// A robot stops for ever.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Crash {
    /// The robot's index.
    pub robot: usize,
    /// The round in which the robot stops.
    pub round: u32,
    /// The first phase that the robot never performs.
    pub phase: Phase,
}

/// One robot in one round. Turns order by round, then robot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Turn {
    /// The round.
    pub round: u32,
    /// The robot's index.
    pub robot: usize,
}

impl Phase {
    /// The phases in their order.
    pub const ALL: [Self; 3] = [Self::Look, Self::Compute, Self::Move];

    /// The phase as links write it: `look`, `compute` or `move`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Look => "look",
            Self::Compute => "compute",
            Self::Move => "move",
        }
    }
}

impl Crash {
    /// The robot of this index never performs `phase` of `round`.
    pub fn new(robot: usize, round: u32, phase: Phase) -> Self {
        Self { robot, round, phase }
    }
}

impl Turn {
    /// The robot of this index in `round`.
    pub fn new(robot: usize, round: u32) -> Self {
        Self { round, robot }
    }
}

impl Scenario {
    /// An FSYNC scenario without crashes.
    pub fn new(algorithm: Algorithm, phi: u32, robots: Vec<i32>) -> Self {
        Self {
            algorithm,
            phi,
            robots,
            lights: Vec::new(),
            crashes: Vec::new(),
            idle: Vec::new(),
            left: Vec::new(),
            repeat: None,
        }
    }

    /// Runs the scenario until its outcome is decided. [`Simulation`] does the same in steps.
    pub fn run(&self) -> Result<Trace, ScenarioError> {
        let mut simulation = Simulation::new(self)?;
        loop {
            if let Some(trace) = simulation.advance(limits::ROUNDS) {
                return Ok(trace);
            }
        }
    }

    /// Takes out the robot of this index with its events. The other robots keep theirs.
    pub fn remove_robot(&mut self, robot: usize) {
        if robot >= self.robots.len() {
            return;
        }
        let mut start = self.start();
        start.remove(robot);
        self.set_start(&start);
        self.renumber_events(&|other| match other.cmp(&robot) {
            Ordering::Less => Some(other),
            Ordering::Equal => None,
            Ordering::Greater => Some(other - 1),
        });
    }

    /// Hands each robot's events to the robot whose index `successor` gives, or drops them if it gives none.
    pub fn renumber_events(&mut self, successor: &dyn Fn(usize) -> Option<usize>) {
        let renumber = |robot: &mut usize| {
            let Some(new_index) = successor(*robot) else { return false };
            *robot = new_index;
            true
        };
        self.crashes.retain_mut(|crash| renumber(&mut crash.robot));
        self.idle.retain_mut(|turn| renumber(&mut turn.robot));
        self.left.retain_mut(|turn| renumber(&mut turn.robot));
    }

    /// Sorts the events and drops duplicates, so that scenarios that mean the same compare equal.
    pub fn normalize(&mut self) {
        sort_and_dedup(&mut self.crashes);
        sort_and_dedup(&mut self.idle);
        sort_and_dedup(&mut self.left);
    }

    /// Checks the scenario against the model and the [`limits`].
    ///
    /// The errors of an [unfinished](ScenarioError::is_unfinished) scenario come last.
    pub fn validate(&self) -> Result<(), ScenarioError> {
        self.validate_start()?;
        self.validate_events()?;
        if let Some(round) = Schedule::new(self).round_with_nobody_active() {
            return Err(ScenarioError::NobodyActive(round));
        }
        if self.robots.len() < 2 {
            return Err(ScenarioError::TooFewRobots(self.robots.len()));
        }
        match self.unknown_color() {
            Some((robot, letter)) => Err(ScenarioError::UnknownColor(robot, letter)),
            None => Ok(()),
        }
    }

    fn validate_start(&self) -> Result<(), ScenarioError> {
        if self.robots.len() > limits::ROBOTS {
            return Err(ScenarioError::TooManyRobots(self.robots.len()));
        }
        if let Some(&node) = self.robots.iter().find(|node| !(-limits::NODE..=limits::NODE).contains(node)) {
            return Err(ScenarioError::NodeTooFar(node));
        }
        let span = Measures::of(&self.robots).span;
        if span > limits::SPAN {
            return Err(ScenarioError::SpanTooWide(span));
        }
        if !(1..=limits::PHI).contains(&self.phi) {
            return Err(ScenarioError::PhiOutOfRange(self.phi));
        }
        Ok(())
    }

    fn validate_events(&self) -> Result<(), ScenarioError> {
        let events = self.crashes.len() + self.idle.len() + self.left.len();
        if events > limits::EVENTS {
            return Err(ScenarioError::TooManyEvents(events));
        }
        self.validate_crashes()?;
        self.validate_repeat()?;
        self.validate_turns("idle", &self.idle)?;
        self.validate_turns("left", &self.left)
    }

    fn validate_crashes(&self) -> Result<(), ScenarioError> {
        let mut has_crashed = self.start().iter().map(|robot| robot.crashed).collect::<Vec<_>>();
        for crash in &self.crashes {
            self.validate_robot("crash", crash.robot)?;
            validate_round("crash", crash.round)?;
            if has_crashed[crash.robot] {
                return Err(ScenarioError::CrashesTwice(crash.robot));
            }
            has_crashed[crash.robot] = true;
        }
        Ok(())
    }

    fn validate_repeat(&self) -> Result<(), ScenarioError> {
        let Some(rounds) = &self.repeat else { return Ok(()) };
        let first = *rounds.start();
        let last = *rounds.end();
        validate_round("repeat", first)?;
        validate_round("repeat", last)?;
        if first > last {
            return Err(ScenarioError::RepeatBackwards(first, last));
        }
        Ok(())
    }

    fn validate_turns(&self, link_key: &'static str, turns: &[Turn]) -> Result<(), ScenarioError> {
        for turn in turns {
            self.validate_robot(link_key, turn.robot)?;
            validate_round(link_key, turn.round)?;
            if self.repeat.as_ref().is_some_and(|rounds| turn.round > *rounds.end()) {
                return Err(ScenarioError::AfterRepeat(link_key, turn.round));
            }
        }
        Ok(())
    }

    fn validate_robot(&self, link_key: &'static str, robot: usize) -> Result<(), ScenarioError> {
        if robot >= self.robots.len() {
            return Err(ScenarioError::NoSuchRobot(link_key, robot, self.robots.len()));
        }
        Ok(())
    }

    /// The round whose `idle` and `left` entries apply in `round`: itself, unless `repeat` wraps it.
    pub fn scheduled_round(&self, round: u32) -> u32 {
        match &self.repeat {
            Some(rounds) if round > *rounds.end() && !rounds.is_empty() => {
                let period = rounds.end() - rounds.start() + 1;
                rounds.start() + (round - rounds.start()) % period
            }
            _ => round,
        }
    }
}

fn validate_round(link_key: &'static str, round: u32) -> Result<(), ScenarioError> {
    if !(1..=limits::ROUNDS).contains(&round) {
        return Err(ScenarioError::RoundOutOfRange(link_key, round));
    }
    Ok(())
}

fn sort_and_dedup<T: Ord>(events: &mut Vec<T>) {
    events.sort_unstable();
    events.dedup();
}
