//! Plays until the outcome is certain.

use alloc::vec::Vec;

use hashbrown::HashTable;

use super::executor::Executor;
use super::recording::Recording;
use super::round::{Robot, Round, extent};
use super::trace::{Cycle, Outcome, Trace};
use crate::{Scenario, ScenarioError, limits};

/// A run in progress, for callers that must stay responsive.
///
/// ```
/// use suig_sim::{Algorithm, Scenario, Simulation};
///
/// let scenario = Scenario::new(Algorithm::builtin("alg1").unwrap(), 1, (0..=100).collect());
/// let mut simulation = Simulation::new(&scenario)?;
/// assert!(simulation.advance(10).is_none());
/// assert_eq!(simulation.advance(1000).unwrap().round(), 50);
/// # Ok::<(), suig_sim::ScenarioError>(())
/// ```
#[derive(Debug)]
pub struct Simulation {
    recording: Recording,
    executor: Executor,
    frames: Vec<FrameSummary>,
    /// The frames since the schedule turned periodic, by fingerprint and place in the period.
    seen: HashTable<u32>,
    periodic_from: u32,
    schedule_period: u32,
    last_move: u32,
    last_change: u32,
    ending: Option<Ending>,
}

#[derive(Clone, Copy, Debug)]
struct FrameSummary {
    /// Equal for frames that are equal up to a shift.
    fingerprint: u64,
    low: i32,
    high: i32,
}

#[derive(Clone, Copy, Debug)]
enum Ending {
    /// No working robot can change anything, whatever the schedule.
    AtRest,
    /// The current frame repeats this one, at the same place in the schedule.
    Repeats(u32),
    OutOfRounds,
}

impl FrameSummary {
    fn of(robots: &[Robot]) -> Self {
        let (low, high) = extent(robots);
        let fingerprint = robots.iter().fold(0, |hash: u64, robot| {
            let word = ((robot.node - low) as u64) << 4 | (robot.color.index() as u64) << 1;
            (hash.rotate_left(23) ^ word ^ u64::from(robot.crashed)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        });
        Self { fingerprint, low, high }
    }
}

impl Simulation {
    /// Validates the scenario and stands at frame 0.
    pub fn new(scenario: &Scenario) -> Result<Self, ScenarioError> {
        scenario.validate()?;
        let recording = Recording::new(scenario);
        let (periodic_from, schedule_period) = recording.setup.schedule.periodic_from();
        let mut simulation = Self {
            executor: recording.executor_at(0),
            recording,
            frames: Vec::new(),
            seen: HashTable::new(),
            periodic_from,
            schedule_period,
            last_move: 0,
            last_change: 0,
            ending: None,
        };
        simulation.note_frame();
        Ok(simulation)
    }

    /// Round 1 of any scenario that is valid or only lacks robots, for drawing a start at once.
    pub fn first_round(scenario: &Scenario) -> Result<Round, ScenarioError> {
        match scenario.validate() {
            Err(ScenarioError::TooFewRobots(0)) => {
                Ok(Round { number: 1, before: Vec::new(), acts: Vec::new(), after: Vec::new() })
            }
            Ok(()) | Err(ScenarioError::TooFewRobots(_)) => {
                let recording = Recording::new(scenario);
                Ok(recording.executor_at(0).play_and_record(&recording.setup))
            }
            Err(error) => Err(error),
        }
    }

    /// Round 1, as [`first_round`](Self::first_round) gives it, but from the table that is already compiled.
    pub fn opening_round(&self) -> Round {
        self.recording.executor_at(0).play_and_record(&self.recording.setup)
    }

    /// The rounds played so far.
    pub fn rounds_played(&self) -> u32 {
        self.executor.now.frame
    }

    /// Plays up to `rounds` more rounds. Gives the trace once the outcome is decided.
    pub fn advance(&mut self, rounds: u32) -> Option<Trace> {
        for _ in 0..rounds {
            if self.ending.is_some() {
                break;
            }
            self.ending = self.play_round();
        }
        self.ending.map(|ending| self.conclude(ending))
    }

    fn play_round(&mut self) -> Option<Ending> {
        let changes = self.executor.play(&self.recording.setup);
        let frame = self.executor.now.frame;
        self.recording.record(&self.executor.now);
        if changes.moved {
            self.last_move = frame;
        }
        if changes.moved || changes.recolored {
            self.last_change = frame;
        }
        match self.note_frame() {
            _ if !changes.could_change => Some(Ending::AtRest),
            // One round past the limit shows whether the robots are at rest at the limit.
            _ if frame > limits::ROUNDS => Some(Ending::OutOfRounds),
            earlier => earlier.map(Ending::Repeats),
        }
    }

    /// Files the current frame, and finds an earlier one with the same future.
    fn note_frame(&mut self) -> Option<u32> {
        let frame = self.executor.now.frame;
        self.frames.push(FrameSummary::of(&self.executor.now.robots));
        if frame < self.periodic_from {
            return None;
        }
        let frames = &self.frames;
        let period = self.schedule_period;
        let key =
            |&frame: &u32| frames[frame as usize].fingerprint.rotate_left(32) ^ u64::from(frame % period);
        let same_future = |&earlier: &u32| {
            (frame - earlier).is_multiple_of(period)
                && key(&earlier) == key(&frame)
                && equal_up_to_shift(
                    &self.recording.executor_at(earlier).now.robots,
                    &self.executor.now.robots,
                )
        };
        let earlier = self.seen.find(key(&frame), same_future).copied();
        self.seen.insert_unique(key(&frame), frame, key);
        earlier
    }

    fn conclude(&self, ending: Ending) -> Trace {
        let robots = &self.executor.now.robots;
        let (low, high) = extent(robots);
        let (still, frozen) = match ending {
            Ending::AtRest => (true, true),
            Ending::Repeats(earlier) => (self.last_move <= earlier, self.last_change <= earlier),
            Ending::OutOfRounds => (false, false),
        };
        let (outcome, round, cycle) = match ending {
            _ if still && low == high => (Outcome::Gathered, self.last_move, None),
            _ if frozen => (Outcome::Stuck, self.last_change, None),
            Ending::Repeats(earlier) => {
                let (first, cycle) = self.earliest_cycle(earlier);
                (Outcome::Loop, first, Some(cycle))
            }
            _ => (Outcome::Limit, limits::ROUNDS, None),
        };
        let shown = &self.frames[..=(round + cycle.map_or(0, |cycle| cycle.period)) as usize];
        let extent =
            shown.iter().fold(extent(&[]), |(low, high), frame| (low.min(frame.low), high.max(frame.high)));
        Trace::new(
            self.recording.clone(),
            outcome,
            round,
            cycle,
            extent,
            robots,
            still.then_some(self.last_move),
        )
    }

    /// Events that change nothing can hide a cycle that began before them.
    fn earliest_cycle(&self, found_from: u32) -> (u32, Cycle) {
        let period = self.executor.now.frame - found_from;
        let pair = |frame: u32| (self.frames[frame as usize], self.frames[(frame + period) as usize]);
        let shift = pair(found_from).1.low - pair(found_from).0.low;
        let repeats = |&frame: &u32| {
            let (early, late) = pair(frame);
            early.fingerprint == late.fingerprint && late.low - early.low == shift
        };
        let robots_at = |frame| self.recording.executor_at(frame).now.robots;
        let first = (0..found_from).rev().take_while(repeats).last();
        let first = first.filter(|&first| equal_up_to_shift(&robots_at(first), &robots_at(first + period)));
        (first.unwrap_or(found_from), Cycle { period, shift })
    }
}

fn equal_up_to_shift(early: &[Robot], late: &[Robot]) -> bool {
    let shift = late[0].node - early[0].node;
    early.iter().zip(late).all(|(early, late)| Robot { node: early.node + shift, ..*early } == *late)
}
