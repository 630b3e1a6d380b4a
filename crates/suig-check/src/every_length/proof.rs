//! What a proof for every length found, and what it covers.

use suig_sim::{Measures, Scenario};

use super::RoundBound;
use super::one_node::{self, OneNodeWarning};
use crate::{Check, Obstacle, RandomRunCounts, Report, Verdict};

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

#[derive(Clone, Debug)]
pub(super) enum Conclusion {
    Proved {
        /// There is no bound if the adversary can delay gathering for as long as it likes.
        bound: Option<RoundBound>,
        spans: Vec<SpanRounds>,
    },
    /// No start with 1 ≤ H ≤ φ meets the table's assumptions.
    Vacuous,
    Fails(Scenario),
    Inconclusive {
        obstacle: Obstacle,
        /// This is `None` until the random runs are over.
        random_runs: Option<RandomRunCounts>,
    },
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
    conclusion: Conclusion,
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
            Conclusion::Fails(run) => Self { verdict: Verdict::Fails, counterexample: Some(run), ..open },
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

    /// Whether the table is proved only because no start with 1 ≤ H ≤ φ meets its assumptions.
    pub fn is_vacuous(&self) -> bool {
        matches!(self.conclusion, Conclusion::Vacuous)
    }

    /// Examines the start on one node, which no verdict covers. There is a warning if that start meets the table's
    /// assumptions, and fails, passes the bound or stays undecided.
    pub fn one_node_warning(&self) -> Option<OneNodeWarning> {
        one_node::examine(&self.check, self.bound)
    }

    /// One sentence that opens with Proved, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        let phi = self.check.phi;
        let (crashes, goal) = (self.check.crashes, self.check.crashes.goal().noun);
        let (fails, proved) = if crashes.allows_several_sites() {
            (format!("Fails even {goal}"), format!("Proved, with {goal},"))
        } else {
            ("Fails".into(), format!("Proved{}", crashes.proviso()))
        };
        match &self.conclusion {
            Conclusion::Proved { bound: Some(bound), .. } => {
                format!("{proved} for every length at φ = {phi}: at most {bound} rounds.")
            }
            Conclusion::Proved { bound: None, .. } => {
                format!(
                    "{proved} for every length at φ = {phi}, but the adversary can delay it without bound."
                )
            }
            Conclusion::Vacuous => {
                format!("Proved, but of nothing: no start with 1 ≤ H ≤ φ meets the assumptions at φ = {phi}.")
            }
            Conclusion::Fails(run) => {
                format!("{fails} at φ = {phi}, from a start with M = {}.", Measures::of(&run.robots).span)
            }
            Conclusion::Inconclusive { obstacle, .. } => format!("Inconclusive at φ = {phi}: {obstacle}."),
        }
    }

    /// Says exactly what was asked, and for a proof what it leaves out.
    pub fn coverage(&self) -> String {
        let Check { phi, crashes, .. } = self.check;
        let question = format!(
            "{}FSYNC at φ = {phi}, every start with 1 ≤ H ≤ φ that meets the table's assumptions, towers of any \
             height, every tie, and {crashes}; {} states.{}",
            self.check.variant_in_words(),
            self.states,
            crashes.goal().definition
        );
        match self.verdict {
            Verdict::Holds => {
                format!(
                    "Covered: {question} It says nothing of other starts, another φ, SSYNC or other crashes."
                )
            }
            Verdict::Fails | Verdict::Inconclusive => format!("Asked: {question}"),
        }
    }

    /// If the proof is inconclusive: what the bounded check and the random runs found, in sentences.
    pub fn remark(&self) -> Option<String> {
        let bounded = self.bounded_answer()?;
        let Some(RandomRunCounts { passed, undecided }) = self.random_runs else { return Some(bounded) };
        let played = passed + undecided;
        let span = RandomRunCounts::MAX_SPAN;
        Some(match undecided {
            0 => format!("{bounded} All {played} random runs passed, from starts up to M = {span}."),
            _ => format!(
                "{bounded} Of {played} random runs from starts up to M = {span}, {passed} passed and {undecided} \
                 stayed undecided."
            ),
        })
    }

    /// The bounded check's answer as a sentence, if the proof is inconclusive.
    pub fn bounded_answer(&self) -> Option<String> {
        let report = self.bounded.as_ref().filter(|_| self.verdict == Verdict::Inconclusive)?;
        let starts: u64 = report.holding_spans().map(|span| span.starts).sum();
        Some(match report.holding_spans().last() {
            Some(last) if starts > 0 => {
                format!("The bounded check holds up to M = {} (starts: {starts}).", last.span)
            }
            _ => "The bounded check decides no start either.".into(),
        })
    }
}
