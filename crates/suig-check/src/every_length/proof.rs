//! What a proof for every length found, and what it covers.

use suig_sim::Scenario;

use super::RoundBound;
use super::one_node::{self, OneNodeWarning};
use crate::random_runs::{RandomResult, RandomRuns};
use crate::{Check, Checker, Obstacle, RandomRunCounts, Report, Verdict};

/// The slowest runs of one span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SpanRounds {
    /// M.
    pub span: u32,
    /// The latest gathering frame; `None` without a proof, without starts of this span, or without a latest.
    pub worst_rounds: Option<u32>,
    /// Whether some start always gathers, but as late as the adversary likes.
    pub unbounded: bool,
}

impl SpanRounds {
    pub(super) fn unknown(span: u32) -> Self {
        Self { span, worst_rounds: None, unbounded: false }
    }
}

/// How a verdict on every length was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The prover's graph, whose states leave the middle of the line unknown.
    SplitStates,
    /// The short bounded check that follows where the prover cannot decide.
    BoundedCheck,
    /// The random runs that follow the bounded check.
    RandomRuns,
    /// One such graph for all large φ, and one for each of the others.
    EveryPhi,
}

impl Method {
    /// The method as JSON writes it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Conclusion {
    Proved {
        /// There is no bound if the adversary can delay gathering for as long as it likes.
        bound: Option<RoundBound>,
        spans: Vec<SpanRounds>,
    },
    /// No start with 1 ≤ H ≤ φ meets the table's assumptions.
    Vacuous,
    Fails(Scenario, Method),
    Inconclusive {
        obstacle: Obstacle,
        /// This is `None` until the random runs are over.
        random_runs: Option<RandomRunCounts>,
    },
}

impl Conclusion {
    /// What random runs make of a table that this obstacle has left open.
    pub(super) fn after_random_runs(obstacle: Obstacle, result: RandomResult) -> Self {
        match result {
            RandomResult::Fails(run) => Self::Fails(run, Method::RandomRuns),
            RandomResult::NoFailure(counts) => Self::Inconclusive { obstacle, random_runs: Some(counts) },
        }
    }
}

/// The result of [`EveryLength`](crate::EveryLength).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// The answer. [`Verdict::Holds`] is a proof.
    pub verdict: Verdict,
    /// The states that were stored.
    pub states: usize,
    /// A run that fails from a start within the table's assumptions. The simulator has replayed it.
    pub counterexample: Option<Scenario>,
    /// Why the answer is inconclusive.
    pub obstacle: Option<Obstacle>,
    /// The bound of a proof, unless there is no start or no latest gathering frame.
    pub bound: Option<RoundBound>,
    /// The spans from 2 up to the one that was asked for.
    pub spans: Vec<SpanRounds>,
    /// The short bounded check that was tried where the prover could not decide.
    pub bounded: Option<Report>,
    /// The random runs behind an inconclusive answer. A first answer has none yet.
    pub random_runs: Option<RandomRunCounts>,
    check: Check,
    /// The verdict and all that goes with it are read off this.
    pub(crate) conclusion: Conclusion,
}

impl Proof {
    pub(super) fn new(
        check: &Check,
        conclusion: Conclusion,
        max_span: u32,
        states: usize,
        bounded: Option<Report>,
    ) -> Self {
        let open = Self {
            verdict: Verdict::Inconclusive,
            states,
            counterexample: None,
            obstacle: None,
            bound: None,
            spans: (2..=max_span).map(SpanRounds::unknown).collect(),
            bounded,
            random_runs: None,
            check: check.clone(),
            conclusion: conclusion.clone(),
        };
        match conclusion {
            Conclusion::Proved { bound, spans } => Self { verdict: Verdict::Holds, bound, spans, ..open },
            Conclusion::Vacuous => Self { verdict: Verdict::Holds, ..open },
            Conclusion::Fails(run, _) => Self { verdict: Verdict::Fails, counterexample: Some(run), ..open },
            Conclusion::Inconclusive { obstacle, random_runs } => {
                Self { obstacle: Some(obstacle), random_runs, ..open }
            }
        }
    }

    /// What was asked.
    pub fn check(&self) -> &Check {
        &self.check
    }

    /// The verdict as JSON writes it: `proved`, `fails` or `inconclusive`.
    pub fn key(&self) -> &'static str {
        match self.verdict {
            Verdict::Holds => "proved",
            Verdict::Fails | Verdict::Inconclusive => self.verdict.key(),
        }
    }

    /// What proved the table, or found its counterexample. A vacuous proof needs no method.
    pub fn method(&self) -> Option<Method> {
        match self.conclusion {
            Conclusion::Proved { .. } => Some(Method::SplitStates),
            Conclusion::Fails(_, method) => Some(method),
            Conclusion::Vacuous | Conclusion::Inconclusive { .. } => None,
        }
    }

    /// Plays the random runs that a first answer lacks. Any other answer is final, and gives `None`.
    pub(crate) fn after_random_runs(&self) -> Option<Self> {
        let Conclusion::Inconclusive { obstacle, random_runs: None } = self.conclusion else { return None };
        let conclusion = Conclusion::after_random_runs(obstacle, RandomRuns::new(&self.check).run());
        Some(Self::new(
            &self.check,
            conclusion,
            self.spans.len() as u32 + 1,
            self.states,
            self.bounded.clone(),
        ))
    }

    /// Whether the table is proved only because no start with 1 ≤ H ≤ φ meets its assumptions.
    pub fn is_vacuous(&self) -> bool {
        matches!(self.conclusion, Conclusion::Vacuous)
    }

    /// Examines the start on one node, which no verdict covers. There is a warning if that start meets the table's
    /// assumptions, and fails, passes the bound or stays undecided.
    pub fn one_node_warning(&self) -> Option<OneNodeWarning> {
        one_node::examine(&self.check, self.bound)
    }
}
