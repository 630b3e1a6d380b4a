//! A finished run: its outcome, and any of its frames and rounds on demand.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::recording::Recording;
use super::round::{Extent, Robot, Round};
use crate::{Measures, Scenario, Warning};

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    /// All robots, crashed ones too, stay on one node for ever.
    Gathered,
    /// The robots are not gathered, and none ever moves or changes colour again.
    Stuck,
    /// The robots are neither gathered nor stuck, and the frames repeat, perhaps shifted along the line.
    Loop,
    /// No other outcome is certain by the round limit.
    Limit,
}

impl Outcome {
    /// The outcome as JSON writes it: `gathered`, `stuck`, `loop` or `limit`.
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

/// An outcome, with the frames that show it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Conclusion {
    pub outcome: Outcome,
    /// The first frame from which the outcome holds.
    pub round: u32,
    /// The cycle, if the outcome is a loop.
    pub cycle: Option<Cycle>,
}

impl Conclusion {
    pub fn last_frame(self) -> u32 {
        self.round + self.cycle.map_or(0, |cycle| cycle.period)
    }
}

/// A run with its outcome. Frames are computed again on demand, so a long trace stays small.
#[derive(Clone, Debug)]
pub struct Trace {
    recording: Recording,
    conclusion: Conclusion,
    extent: Extent,
    /// The nodes on which robots crash, sorted and without duplicates.
    pub(super) crash_nodes: Vec<i32>,
    /// The frame from which every robot stays on one of the crash nodes, if there is such a frame.
    on_crash_nodes_from: Option<u32>,
}

impl Trace {
    /// In `final_robots`, each robot that ever crashes stands on the node of its crash. `motionless_from` is the
    /// first frame after which no robot ever moves, if there is one.
    pub(super) fn new(
        recording: Recording,
        conclusion: Conclusion,
        extent: Extent,
        final_robots: &[Robot],
        motionless_from: Option<u32>,
    ) -> Self {
        debug_assert_eq!(conclusion.cycle.is_some(), conclusion.outcome == Outcome::Loop);
        let crashing = recording.setup.schedule.crashing_robots();
        let mut crash_nodes: Vec<i32> = crashing.map(|robot| final_robots[robot].node).collect();
        crash_nodes.sort_unstable();
        crash_nodes.dedup();
        let all_on_crash_nodes =
            final_robots.iter().all(|robot| crash_nodes.binary_search(&robot.node).is_ok());
        let on_crash_nodes_from = if all_on_crash_nodes { motionless_from } else { None };
        Self { recording, conclusion, extent, crash_nodes, on_crash_nodes_from }
    }

    /// The scenario that was run, normalized.
    pub fn scenario(&self) -> &Scenario {
        &self.recording.setup.schedule.scenario
    }

    /// How the run ends.
    pub fn outcome(&self) -> Outcome {
        self.conclusion.outcome
    }

    /// The first frame from which the outcome holds: for a loop the first of its cycle, and for an
    /// undecided run the round limit.
    pub fn round(&self) -> u32 {
        self.conclusion.round
    }

    /// The first frame from which the weaker goal holds, if it ever does.
    ///
    /// That goal is that nobody moves, and that every working robot shares a node with a crashed one. Without a
    /// crash, all robots must be on one node. With crashes on at most one node, the goal is the same as gathering.
    pub fn settled_from(&self) -> Option<u32> {
        if self.outcome() == Outcome::Gathered { Some(self.round()) } else { self.on_crash_nodes_from }
    }

    /// Whether the run meets the goal of [`settled_from`](Self::settled_from). An undecided run has no answer.
    pub fn meets_goal(&self) -> Option<bool> {
        (self.outcome() != Outcome::Limit).then(|| self.settled_from().is_some())
    }

    /// The number of nodes on which robots crash, in the run or before it.
    #[doc(hidden)]
    pub fn crash_sites(&self) -> usize {
        self.crash_nodes.len()
    }

    /// The cycle, if the run loops.
    pub fn cycle(&self) -> Option<Cycle> {
        self.conclusion.cycle
    }

    /// The last frame worth showing: [`round`](Self::round), and for a loop one cycle more.
    pub fn last_frame(&self) -> u32 {
        self.conclusion.last_frame()
    }

    /// The nodes that robots visit up to the last frame.
    pub fn extent(&self) -> RangeInclusive<i32> {
        self.extent.low..=self.extent.high
    }

    /// The robots after round `frame`; 0 gives the start.
    pub fn frame(&self, frame: u32) -> Vec<Robot> {
        self.recording.robots_at(frame)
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
        core::iter::repeat_with(move || executor.play_in_detail(&setup))
    }

    /// The round that follows `frame`.
    pub fn round_after(&self, frame: u32) -> Round {
        self.recording.round_after(frame)
    }

    /// For each rule, how often a robot fires it up to the last frame.
    pub fn firings(&self) -> Vec<u32> {
        self.recording.executor_at(self.last_frame()).now.firings
    }

    /// The ways in which the scenario leaves its table's assumptions or the model.
    pub fn warnings(&self) -> Vec<Warning> {
        let Scenario { algorithm, phi, robots, .. } = self.scenario();
        let start = Measures::of(robots);
        let mut warnings = Vec::new();
        if self.scenario().has_proper_start() {
            for &assumption in algorithm.assumptions() {
                if !assumption.holds(start, *phi) {
                    warnings.push(Warning::Unmet(assumption, start, *phi));
                }
            }
            if !(1..=*phi).contains(&start.gap) {
                warnings.push(Warning::NoProofCovers(start.gap, *phi));
            }
        } else {
            // A table's assumptions are about proper starts, and need not hold in the middle of a run.
            warnings.push(Warning::NoProperStart);
        }
        for (_, rule) in algorithm.rules_on() {
            if !rule.guard.fits(*phi) {
                warnings.push(Warning::RuleDoesNotFit(rule.label.clone(), *phi));
            }
        }
        warnings.extend(algorithm.warnings());
        if self.crash_nodes.len() > 1 {
            warnings.push(Warning::CrashesOnSeveralNodes(self.crash_nodes.len()));
        }
        if let Some(robot) = self.recording.setup.schedule.starved_robot() {
            warnings.push(Warning::Unfair(robot));
        }
        warnings
    }
}
