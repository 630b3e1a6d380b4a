//! Plays a scenario until its outcome is certain, with cycle detection by fingerprint.
//!
//! Once the schedule is periodic, a run's future depends only on its frame and its place in the period. Robots know
//! no coordinates, so frames that differ only by a shift count as equal. A hash table finds the earlier frames with
//! the same fingerprint, and each is played again and compared in full, so a collision cannot fake a cycle.

use alloc::vec::Vec;

use hashbrown::HashTable;

use super::executor::Executor;
use super::recording::Recording;
use super::round::{Extent, Robot, Round};
use super::trace::{Conclusion, Cycle, Outcome, Trace};
use crate::schedule::Periodicity;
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
    /// One summary for each frame so far.
    summaries: Vec<FrameSummary>,
    /// The numbers of the frames since the schedule turned periodic, hashed by fingerprint and place in the period.
    seen: HashTable<u32>,
    periodicity: Periodicity,
    /// The last round in which a robot moved, or 0.
    last_move: u32,
    /// The last round in which a robot moved or changed colour, or 0.
    last_change: u32,
    ending: Option<Halt>,
}

/// The little that is kept of every frame.
#[derive(Clone, Copy, Debug)]
struct FrameSummary {
    /// A hash that is equal for frames that are equal up to a shift.
    fingerprint: u64,
    extent: Extent,
}

/// The reason to play no more rounds.
#[derive(Clone, Copy, Debug)]
enum Halt {
    /// No working robot can change anything, whatever the schedule.
    AtRest,
    /// The current frame repeats the frame `earlier`, at the same place in the schedule's period.
    Repeats {
        earlier: u32,
    },
    OutOfRounds,
}

/// The multiplier of Fibonacci hashing: 2⁶⁴ divided by the golden ratio.
const HASH_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
/// A product mixes its high bits best, so the hash is rotated before each robot is added.
const HASH_ROTATION: u32 = 23;

impl FrameSummary {
    fn of(robots: &[Robot]) -> Self {
        let extent = Extent::of(robots);
        let mut fingerprint: u64 = 0;
        for robot in robots {
            // Bit 0 is the crash, bits 1 to 3 are the colour, and the rest is the distance from the lowest robot.
            let distance = (robot.node - extent.low) as u64;
            let word = (distance << 4) | ((robot.color.index() as u64) << 1) | u64::from(robot.crashed);
            fingerprint = (fingerprint.rotate_left(HASH_ROTATION) ^ word).wrapping_mul(HASH_MULTIPLIER);
        }
        Self { fingerprint, extent }
    }
}

impl Simulation {
    /// Validates the scenario and stands at frame 0.
    pub fn new(scenario: &Scenario) -> Result<Self, ScenarioError> {
        scenario.validate()?;
        let recording = Recording::new(scenario);
        let mut simulation = Self {
            executor: recording.executor_at(0),
            periodicity: recording.setup.schedule.periodicity(),
            recording,
            summaries: Vec::new(),
            seen: HashTable::new(),
            last_move: 0,
            last_change: 0,
            ending: None,
        };
        simulation.register_frame();
        Ok(simulation)
    }

    /// Round 1 of any scenario that is valid or only unfinished, for drawing a start at once.
    pub fn first_round(scenario: &Scenario) -> Result<Round, ScenarioError> {
        match scenario.validate() {
            Err(ScenarioError::TooFewRobots(0)) => Ok(Round { number: 1, ..Round::default() }),
            Err(error) if !error.is_unfinished() => Err(error),
            _ => Ok(Recording::new(scenario).round_after(0)),
        }
    }

    /// Round 1, as [`first_round`](Self::first_round) gives it, but from the table that is already compiled.
    pub fn opening_round(&self) -> Round {
        self.recording.round_after(0)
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
        self.ending.map(|ending| self.trace(ending))
    }

    fn play_round(&mut self) -> Option<Halt> {
        let changes = self.executor.play(&self.recording.setup);
        let frame = self.executor.now.frame;
        self.recording.record(&self.executor.now);
        if changes.moved {
            self.last_move = frame;
        }
        if changes.moved || changes.recolored {
            self.last_change = frame;
        }
        let repeated_frame = self.register_frame();
        if !changes.could_change {
            return Some(Halt::AtRest);
        }
        // One round past the limit shows whether the robots are at rest at the limit.
        if frame > limits::ROUNDS {
            return Some(Halt::OutOfRounds);
        }
        repeated_frame.map(|earlier| Halt::Repeats { earlier })
    }

    /// Adds the current frame to `summaries` and `seen`. Gives an earlier frame with the same future, if there is one.
    fn register_frame(&mut self) -> Option<u32> {
        let frame = self.executor.now.frame;
        let robots = &self.executor.now.robots;
        self.summaries.push(FrameSummary::of(robots));
        let Periodicity { from_frame, period } = self.periodicity;
        if frame < from_frame {
            return None;
        }
        let hash = |&frame: &u32| {
            // The table picks a bucket by the low bits, so the fingerprint's better half is rotated there.
            let fingerprint = self.summaries[frame as usize].fingerprint.rotate_left(u64::BITS / 2);
            fingerprint ^ u64::from(frame % period)
        };
        let has_same_future = |&earlier: &u32| {
            (frame - earlier).is_multiple_of(period)
                && hash(&earlier) == hash(&frame)
                && equal_up_to_shift(&self.recording.robots_at(earlier), robots)
        };
        let earlier = self.seen.find(hash(&frame), has_same_future).copied();
        self.seen.insert_unique(hash(&frame), frame, hash);
        earlier
    }

    fn trace(&self, ending: Halt) -> Trace {
        let conclusion = self.conclusion(ending);
        let mut extent = Extent::EMPTY;
        for summary in &self.summaries[..=conclusion.last_frame() as usize] {
            extent = extent.union(summary.extent);
        }
        let robots = &self.executor.now.robots;
        Trace::new(self.recording.clone(), conclusion, extent, robots, self.motionless_from(ending))
    }

    /// The first frame after which no robot ever moves, if there is known to be one.
    fn motionless_from(&self, ending: Halt) -> Option<u32> {
        match ending {
            Halt::AtRest => Some(self.last_move),
            Halt::Repeats { earlier } if self.last_move <= earlier => Some(self.last_move),
            Halt::Repeats { .. } | Halt::OutOfRounds => None,
        }
    }

    fn conclusion(&self, ending: Halt) -> Conclusion {
        let Extent { low, high } = Extent::of(&self.executor.now.robots);
        if let Some(round) = self.motionless_from(ending)
            && low == high
        {
            return Conclusion { outcome: Outcome::Gathered, round, cycle: None };
        }
        match ending {
            Halt::Repeats { earlier } if self.last_change > earlier => {
                let cycle = self.cycle_since(earlier);
                let round = self.first_frame_of_cycle(cycle, earlier);
                Conclusion { outcome: Outcome::Loop, round, cycle: Some(cycle) }
            }
            Halt::AtRest | Halt::Repeats { .. } => {
                Conclusion { outcome: Outcome::Stuck, round: self.last_change, cycle: None }
            }
            Halt::OutOfRounds => Conclusion { outcome: Outcome::Limit, round: limits::ROUNDS, cycle: None },
        }
    }

    /// The cycle that leads from the frame `earlier` to the current frame.
    fn cycle_since(&self, earlier: u32) -> Cycle {
        let now = self.executor.now.frame;
        let shift = self.summaries[now as usize].extent.low - self.summaries[earlier as usize].extent.low;
        Cycle { period: now - earlier, shift }
    }

    /// Traces a cycle back from the frame `found_from`.
    ///
    /// Cycles are detected only once the schedule is periodic. If its last events change nothing, the frames may
    /// have begun to repeat before them.
    fn first_frame_of_cycle(&self, cycle: Cycle, found_from: u32) -> u32 {
        let seems_to_repeat = |frame: u32| {
            let early = self.summaries[frame as usize];
            let late = self.summaries[(frame + cycle.period) as usize];
            early.fingerprint == late.fingerprint && late.extent.low - early.extent.low == cycle.shift
        };
        let mut first = found_from;
        while first > 0 && seems_to_repeat(first - 1) {
            first -= 1;
        }
        if first == found_from {
            return found_from;
        }
        // Fingerprints can collide, so the earlier frame is compared in full.
        let early = self.recording.robots_at(first);
        let late = self.recording.robots_at(first + cycle.period);
        if equal_up_to_shift(&early, &late) { first } else { found_from }
    }
}

fn equal_up_to_shift(early: &[Robot], late: &[Robot]) -> bool {
    let shift = late[0].node - early[0].node;
    early.iter().zip(late).all(|(early, late)| Robot { node: early.node + shift, ..*early } == *late)
}
