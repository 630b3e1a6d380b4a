//! A finished run.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::recording::Recording;
use super::round::{Robot, Round};
use crate::{Measures, Scenario, Warning};

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    /// All robots, crashed ones too, stay on one node for ever.
    Gathered,
    /// They are not gathered, and none ever moves or changes colour again.
    Stuck,
    /// Neither, and the frames repeat, perhaps shifted along the line.
    Loop,
    /// None of these by the round limit.
    Limit,
}

impl Outcome {
    /// As JSON writes it: `gathered`, `stuck`, `loop` or `limit`.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// How a looping run repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cycle {
    /// The rounds in one cycle; a multiple of the schedule's own period.
    pub period: u32,
    /// How far one cycle carries the robots to the right.
    pub shift: i32,
}

/// A run with its outcome. Frames are computed again on demand, so a long trace stays small.
#[derive(Clone, Debug)]
pub struct Trace {
    recording: Recording,
    outcome: Outcome,
    round: u32,
    cycle: Option<Cycle>,
    extent: (i32, i32),
    pub(super) crash_nodes: Vec<i32>,
    /// The last move, if every robot ends on one of those nodes.
    on_crash_nodes_from: Option<u32>,
}

impl Trace {
    /// `last` is a frame in which each robot that ever crashes stands where it does so, and
    /// `last_move` is given if nobody moves after it.
    pub(super) fn new(
        recording: Recording,
        outcome: Outcome,
        round: u32,
        cycle: Option<Cycle>,
        extent: (i32, i32),
        last: &[Robot],
        last_move: Option<u32>,
    ) -> Self {
        let crashes = &recording.setup.schedule.scenario.crashes;
        let mut crash_nodes: Vec<i32> = crashes.iter().map(|crash| last[crash.robot].node).collect();
        crash_nodes.sort_unstable();
        crash_nodes.dedup();
        let on_crash_nodes_from =
            last_move.filter(|_| last.iter().all(|robot| crash_nodes.binary_search(&robot.node).is_ok()));
        Self { recording, outcome, round, cycle, extent, crash_nodes, on_crash_nodes_from }
    }

    /// The scenario that was run, normalized.
    pub fn scenario(&self) -> &Scenario {
        &self.recording.setup.schedule.scenario
    }

    /// How the run ends.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// The first frame from which the outcome holds: for a loop the first of its cycle, and for an
    /// undecided run the round limit.
    pub fn round(&self) -> u32 {
        self.round
    }

    /// The first frame from which the weaker goal is met, if it is: nobody moves, and every working robot is on a
    /// node with a crashed one or, without a crash, all are on one node. With crashes on at most one node, that is
    /// gathering.
    pub fn settled_from(&self) -> Option<u32> {
        if self.outcome == Outcome::Gathered { Some(self.round) } else { self.on_crash_nodes_from }
    }

    /// The cycle, if the run loops.
    pub fn cycle(&self) -> Option<Cycle> {
        self.cycle
    }

    /// The last frame worth showing: [`round`](Self::round), and for a loop one cycle more.
    pub fn last_frame(&self) -> u32 {
        self.round + self.cycle.map_or(0, |cycle| cycle.period)
    }

    /// The nodes that robots visit up to the last frame.
    pub fn extent(&self) -> RangeInclusive<i32> {
        self.extent.0..=self.extent.1
    }

    /// The robots after round `frame`; 0 gives the start.
    pub fn frame(&self, frame: u32) -> Vec<Robot> {
        self.recording.executor_at(frame).now.robots
    }

    /// The rounds that follow `frame`, without end.
    ///
    /// ```
    /// use suig_sim::{Algorithm, Scenario};
    ///
    /// let trace = Scenario::new(Algorithm::builtin("alg1").unwrap(), 2, vec![0, 2, 4]).run()?;
    /// let rounds = trace.rounds_after(0).take(trace.last_frame() as usize);
    /// let path: Vec<i32> = rounds.map(|round| round.after[0].node).collect();
    /// assert_eq!(path, [1, 2]);
    /// # Ok::<(), suig_sim::ScenarioError>(())
    /// ```
    pub fn rounds_after(&self, frame: u32) -> impl Iterator<Item = Round> + use<> {
        let mut executor = self.recording.executor_at(frame);
        let setup = self.recording.setup.clone();
        core::iter::repeat_with(move || executor.play_and_record(&setup))
    }

    /// The round that follows `frame`.
    pub fn round_after(&self, frame: u32) -> Round {
        self.recording.executor_at(frame).play_and_record(&self.recording.setup)
    }

    /// For each rule, how often a robot fires it up to the last frame.
    pub fn firings(&self) -> Vec<u32> {
        self.recording.executor_at(self.last_frame()).now.firings
    }

    /// The ways in which the scenario leaves its table's assumptions or the model.
    pub fn warnings(&self) -> Vec<Warning> {
        let Scenario { algorithm, phi, robots, .. } = self.scenario();
        let start = Measures::of(robots);
        let unmet = algorithm.assumptions().iter().filter(|assumption| !assumption.holds(start, *phi));
        let mut warnings: Vec<_> = unmet.map(|&assumption| Warning::Unmet(assumption, start, *phi)).collect();
        for (_, rule) in algorithm.rules_on().filter(|(_, rule)| !rule.guard.fits(*phi)) {
            warnings.push(Warning::RuleDoesNotFit(rule.label.clone(), *phi));
        }
        warnings.extend(algorithm.warnings());
        if self.crash_nodes.len() > 1 {
            warnings.push(Warning::CrashesOnSeveralNodes(self.crash_nodes.len()));
        }
        warnings.extend(self.recording.setup.schedule.starved_robot().map(Warning::Unfair));
        warnings
    }
}
