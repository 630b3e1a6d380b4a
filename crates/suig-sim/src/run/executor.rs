//! Plays one round at a time: Look, Compute, Move.
//!
//! All robots look at the same frame, so every decision of a round is taken before any robot changes.

use alloc::{vec, vec::Vec};

use super::occupancy::Occupancy;
use super::round::{Act, Robot, Round};
use crate::schedule::Schedule;
use crate::{Movement, Program, Scenario};

/// The parts of a run that never change: its schedule and its compiled table.
#[derive(Debug)]
pub(super) struct Setup {
    pub schedule: Schedule,
    program: Program,
}

impl Setup {
    pub fn new(scenario: &Scenario) -> Self {
        Self { schedule: Schedule::new(scenario), program: Program::new(&scenario.algorithm, scenario.phi) }
    }

    fn occupancy(&self, robots: &[Robot]) -> Occupancy {
        let scenario = &self.schedule.scenario;
        Occupancy::new(robots, scenario.phi, scenario.algorithm.colors().len())
    }
}

/// All that is needed to carry on from a frame.
#[derive(Clone, Debug)]
pub(super) struct Checkpoint {
    pub frame: u32,
    pub robots: Vec<Robot>,
    /// How often robots have fired each rule so far.
    pub firings: Vec<u32>,
}

impl Checkpoint {
    pub fn start(scenario: &Scenario) -> Self {
        Self { frame: 0, robots: scenario.start_frame(), firings: vec![0; scenario.algorithm.rules().len()] }
    }
}

/// The kinds of change that a round brought.
#[derive(Clone, Copy, Default)]
pub(super) struct RoundChanges {
    pub moved: bool,
    pub recolored: bool,
    /// Whether some working robot had a rule that would change something, whether or not it fired.
    pub could_change: bool,
}

/// Robots with consecutive indices that are alike, and that the schedule treats alike in a round.
/// A tower is mostly one batch, and then costs no more than one robot.
#[derive(Clone, Copy, Debug)]
struct Batch {
    /// The index of the first robot.
    first: usize,
    /// The index just past the last robot.
    end: usize,
    act: Act,
}

/// The current frame of a run, and the buffers for playing the next round without allocating.
#[derive(Debug)]
pub(super) struct Executor {
    pub now: Checkpoint,
    occupancy: Occupancy,
    /// The robots that have a rule or an event in the last round played.
    batches: Vec<Batch>,
    /// Each robot's scheduled events in the round being played, as an act without a decision.
    events: Vec<Option<Act>>,
}

impl Executor {
    pub fn new(setup: &Setup, now: Checkpoint) -> Self {
        Self {
            occupancy: setup.occupancy(&now.robots),
            batches: Vec::new(),
            events: vec![None; now.robots.len()],
            now,
        }
    }

    /// Plays the next round, and tells what each robot did.
    pub fn play_in_detail(&mut self, setup: &Setup) -> Round {
        let before = self.now.robots.clone();
        self.play(setup);
        let mut acts = vec![Act::default(); before.len()];
        for batch in &self.batches {
            acts[batch.first..batch.end].fill(batch.act);
        }
        Round { number: self.now.frame, before, acts, after: self.now.robots.clone() }
    }

    /// Plays the next round.
    pub fn play(&mut self, setup: &Setup) -> RoundChanges {
        if self.occupancy.rounds_left == 0 {
            self.occupancy = setup.occupancy(&self.now.robots);
        }
        self.occupancy.rounds_left -= 1;
        self.now.frame += 1;
        self.load_events(&setup.schedule);
        self.look(&setup.program);
        self.compute_and_move()
    }

    fn load_events(&mut self, schedule: &Schedule) {
        debug_assert!(self.events.iter().all(Option::is_none), "`look` takes all events of its round");
        let round = self.now.frame;
        for crash in schedule.scenario.crashes.iter().filter(|crash| crash.round == round) {
            self.events[crash.robot].get_or_insert_default().crash = Some(crash.phase);
        }
        for turn in schedule.idle(round) {
            self.events[turn.robot].get_or_insert_default().idle = true;
        }
        for turn in schedule.left(round) {
            self.events[turn.robot].get_or_insert_default().tie_left = true;
        }
    }

    /// Collects the decisions and the events into batches. A robot with neither is in no batch.
    fn look(&mut self, program: &Program) {
        let robots = &self.now.robots[..];
        let events = &mut self.events[..];
        self.batches.clear();
        let mut end = 0;
        while end < robots.len() {
            let first = end;
            let robot = robots[first];
            end += 1;
            let enabled = if robot.crashed { None } else { self.occupancy.decision(program, robot) };
            if let Some(event) = events[first] {
                // A robot with an event is a batch of its own.
                events[first] = None;
                self.batches.push(Batch { first, end, act: Act { enabled, ..event } });
            } else if enabled.is_some() {
                while end < robots.len() && robots[end] == robot && events[end].is_none() {
                    end += 1;
                }
                self.batches.push(Batch { first, end, act: Act { enabled, ..Act::default() } });
            }
        }
    }

    fn compute_and_move(&mut self) -> RoundChanges {
        let mut changes = RoundChanges::default();
        for &Batch { first, end, act } in &self.batches {
            let before = self.now.robots[first];
            let count = (end - first) as u16;
            let mut after = Robot { crashed: before.crashed || act.crash.is_some(), ..before };
            changes.could_change |= act.enabled.is_some_and(|enabled| enabled.changes(before.color));
            if let Some(decision) = act.computed() {
                self.now.firings[decision.rule()] += u32::from(count);
                after.color = decision.color;
                if !after.crashed {
                    after.node += displacement(decision.movement, act.tie_left);
                }
            }
            changes.moved |= after.node != before.node;
            changes.recolored |= after.color != before.color;
            if after.node != before.node || after.color != before.color {
                self.occupancy.remove(before, count);
                self.occupancy.add(after, count);
            }
            self.now.robots[first..end].fill(after);
        }
        changes
    }
}

/// The number of nodes that a move carries a robot to the right.
#[inline]
fn displacement(movement: Movement, tie_left: bool) -> i32 {
    match movement {
        Movement::Stay => 0,
        Movement::Left => -1,
        Movement::Tie if tie_left => -1,
        Movement::Right | Movement::Tie => 1,
    }
}
