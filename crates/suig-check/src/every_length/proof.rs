//! What a proof for every length found, and what it covers.

use suig_sim::Scenario;

use super::RoundBound;
use super::one_node::{self, OneNodeWarning};
use crate::automata::AutomataResult;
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
    /// Finite automata of rows, for a table whose middle acts. They give no bound on the rounds.
    Automata,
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
    ProvedByAutomata,
    /// No start with 1 ≤ H ≤ φ meets the table's assumptions.
    Vacuous,
    Fails(Scenario, Method),
    Inconclusive {
        open: OpenBecause,
        /// This is `None` until the random runs are over.
        random_runs: Option<RandomRunCounts>,
    },
}

/// What the two provers could not get past.
#[derive(Clone, Debug)]
pub(crate) struct OpenBecause {
    pub obstacle: Obstacle,
    pub automata: AutomataResult,
}

impl Conclusion {
    /// What random runs make of a table that the provers have left open.
    pub(super) fn after_random_runs(open: OpenBecause, result: RandomResult) -> Self {
        match result {
            RandomResult::Fails(run) => Self::Fails(run, Method::RandomRuns),
            RandomResult::NoFailure(counts) => Self::Inconclusive { open, random_runs: Some(counts) },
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
    /// The bound of a proof, unless there is no start or no latest gathering frame, or its method gives none.
    pub bound: Option<RoundBound>,
    /// The spans from 2 up to the one that was asked for. After a proof by automata, only those that the bounded check
    /// reached have worst rounds.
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
        // Without a graph, only the bounded check has worst rounds.
        let checked = bounded
            .iter()
            .flat_map(Report::holding_spans)
            .filter(|_| matches!(conclusion, Conclusion::ProvedByAutomata));
        let checked = checked.map(|it| SpanRounds {
            span: it.span,
            worst_rounds: it.worst_rounds,
            unbounded: it.unbounded,
        });
        let mut spans: Vec<SpanRounds> = checked.take(max_span as usize - 1).collect();
        spans.extend((spans.len() as u32 + 2..=max_span).map(SpanRounds::unknown));
        let open = Self {
            verdict: Verdict::Inconclusive,
            states,
            counterexample: None,
            obstacle: None,
            bound: None,
            spans,
            bounded,
            random_runs: None,
            check: check.clone(),
            conclusion: conclusion.clone(),
        };
        match conclusion {
            Conclusion::Proved { bound, spans } => Self { verdict: Verdict::Holds, bound, spans, ..open },
            Conclusion::ProvedByAutomata | Conclusion::Vacuous => Self { verdict: Verdict::Holds, ..open },
            Conclusion::Fails(run, _) => Self { verdict: Verdict::Fails, counterexample: Some(run), ..open },
            Conclusion::Inconclusive { open: OpenBecause { obstacle, .. }, random_runs } => {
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
            Conclusion::ProvedByAutomata => Some(Method::Automata),
            Conclusion::Fails(_, method) => Some(method),
            Conclusion::Vacuous | Conclusion::Inconclusive { .. } => None,
        }
    }

    /// Plays the random runs that a first answer lacks. Any other answer is final, and gives `None`.
    pub(crate) fn after_random_runs(&self) -> Option<Self> {
        let Conclusion::Inconclusive { open, random_runs: None } = self.conclusion.clone() else {
            return None;
        };
        let conclusion = Conclusion::after_random_runs(open, RandomRuns::new(&self.check).run());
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
