//! What the three checkers have in common: their settings, the way to run them, and their verdicts.

use std::collections::BTreeSet;

use suig_sim::{Adversary, Algorithm, Scenario, ScenarioError, StartRobot, limits};

use crate::{AllStarts, Bounds, CrashColors, Crashes, EveryLength, Goal, Scheduler, ThisStart};

/// A table at one φ, the crashes to try, and the bounds. It is the builder of each [`Checker`].
#[derive(Clone, Debug)]
pub struct Check {
    pub(crate) algorithm: Algorithm,
    pub(crate) phi: u32,
    pub(crate) crashes: Crashes,
    pub(crate) crash_colors: Option<CrashColors>,
    pub(crate) bounds: Bounds,
}

impl Check {
    /// A check with the paper's crashes, [`Crashes::Node`], and the default [`Bounds`].
    pub fn new(algorithm: Algorithm, phi: u32) -> Self {
        Self { algorithm, phi, crashes: Crashes::default(), crash_colors: None, bounds: Bounds::default() }
    }

    /// Sets the crashes that the adversary may cause.
    #[must_use]
    pub fn crashes(mut self, crashes: Crashes) -> Self {
        self.crashes = crashes;
        self
    }

    /// Allows only the crashes after which the robot shows one of these colours. `None` allows every colour.
    #[must_use]
    pub fn crash_colors(mut self, colors: Option<CrashColors>) -> Self {
        self.crash_colors = colors;
        self
    }

    /// Sets how far robots see.
    #[must_use]
    pub fn at_phi(mut self, phi: u32) -> Self {
        self.phi = phi;
        self
    }

    /// Sets [`Bounds::states`].
    #[must_use]
    pub fn max_states(mut self, states: usize) -> Self {
        self.bounds.states = states;
        self
    }

    /// Sets [`Bounds::bytes`].
    #[must_use]
    pub fn max_bytes(mut self, bytes: usize) -> Self {
        self.bounds.bytes = bytes;
        self
    }

    /// The table.
    pub fn algorithm(&self) -> &Algorithm {
        &self.algorithm
    }

    /// How far robots see.
    pub fn phi(&self) -> u32 {
        self.phi
    }

    /// The crashes that the adversary may cause.
    pub fn crash_model(&self) -> Crashes {
        self.crashes
    }

    /// The crash model with its colours.
    #[doc(hidden)]
    pub fn adversary(&self) -> Adversary {
        Adversary { crashes: self.crashes, colors: self.crash_colors }
    }

    /// Prepares a proof for every length. `max_span` only says how far [`Proof::spans`](crate::Proof::spans) goes.
    pub fn every_length(self, max_span: u32) -> Result<EveryLength, CheckError> {
        self.validate(max_span)?;
        Ok(EveryLength::begin(self, max_span))
    }

    /// Prepares a check of the starts with M ≤ `max_span`.
    pub fn all_starts(self, max_span: u32) -> Result<AllStarts, CheckError> {
        self.validate(max_span)?;
        Ok(AllStarts::begin(self, max_span))
    }

    /// Prepares a search through the schedules of robots that start on these nodes.
    pub fn this_start(
        self,
        robots: Vec<i32>,
        scheduler: Scheduler,
        goal: Goal,
    ) -> Result<ThisStart, CheckError> {
        self.any_start(&robots.into_iter().map(StartRobot::from).collect::<Vec<_>>(), scheduler, goal)
    }

    /// The same as [`this_start`](Self::this_start), for robots that may have other colours or have crashed. Those
    /// crashes count toward what the crash model allows, so it may allow no more.
    pub fn any_start(
        self,
        robots: &[StartRobot],
        scheduler: Scheduler,
        goal: Goal,
    ) -> Result<ThisStart, CheckError> {
        let mut start = self.scenario(Vec::new());
        start.set_start(robots);
        start.validate()?;
        self.validate(2)?;
        let sites: BTreeSet<i32> =
            robots.iter().filter(|robot| robot.crashed).map(|robot| robot.node).collect();
        if !self.crashes.allows_start(sites.len()) {
            return Err(CheckError::CrashedOnSeveralNodes);
        }
        Ok(ThisStart::begin(self, start, scheduler, goal))
    }

    pub(crate) fn scenario(&self, robots: Vec<i32>) -> Scenario {
        Scenario::new(self.algorithm.clone(), self.phi, robots)
    }

    pub(crate) fn validate(&self, max_span: u32) -> Result<(), CheckError> {
        // The start is valid, so only φ can be at fault.
        self.scenario(vec![0, 1]).validate()?;
        let is_unknown =
            |&letter: &char| self.algorithm.colors().iter().all(|color| color.letter() != letter);
        if let Some(letter) = self.crash_colors.and_then(|colors| colors.letters().find(is_unknown)) {
            return Err(CheckError::CrashColor(letter));
        }
        if (2..=limits::SPAN).contains(&max_span) { Ok(()) } else { Err(CheckError::Span(max_span)) }
    }
}

/// A search that works in short stretches. It does nothing until it is resumed or run.
pub trait Checker {
    /// What the search ends with.
    type Answer;

    /// Does a short stretch of the work. Gives the answer once there is one, and again on each later call.
    fn resume(&mut self) -> Option<Self::Answer>;

    /// Does all the work.
    fn run(&mut self) -> Self::Answer {
        self.run_with_progress(|_| {})
    }

    /// Does all the work, and shows the checker to `between_stretches` while it is unfinished.
    fn run_with_progress(&mut self, mut between_stretches: impl FnMut(&Self)) -> Self::Answer {
        loop {
            match self.resume() {
                Some(answer) => return answer,
                None => between_stretches(self),
            }
        }
    }
}

/// Whether the table gathers from every start that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Verdict {
    /// It does, whatever the adversary chooses.
    Holds,
    /// It does not, and the simulator has replayed a counterexample.
    Fails,
    /// Neither could be shown.
    Inconclusive,
}

impl Verdict {
    /// The verdict as JSON writes it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// Why a check cannot start.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CheckError {
    /// φ or the robots are outside the model or a limit.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
    /// The largest span is out of range.
    #[error("the largest span {0} is outside the limit of 2 to 10,000")]
    Span(u32),
    /// The start is outside the crash model.
    #[error("this start has crashed robots on several nodes, which only crashes anywhere allow")]
    CrashedOnSeveralNodes,
    /// The width of the cases is out of range.
    #[error("the width {0} is outside the limit of 1 to 8")]
    Width(u32),
    /// There are too many cases to be of use.
    #[error("the cases have more than the limit of 10,000 rounds; choose a smaller width or fewer crashes")]
    TooManyCases,
    /// The table lacks one of the crash colours.
    #[error("crashed robots are to show {0}, a colour that this table lacks")]
    CrashColor(char),
}
