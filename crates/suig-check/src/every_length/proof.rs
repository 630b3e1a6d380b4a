//! What a proof for every length found, and what it covers.

use suig_sim::{Algorithm, Measures, Scenario};

use super::RoundBound;
use crate::{Crashes, Obstacle, Report, Verdict};

/// The slowest runs of one span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpanRounds {
    /// M.
    pub span: u32,
    /// The latest gathering frame; `None` without a proof, without starts of this span, or without a latest.
    pub worst_rounds: Option<u32>,
    /// Whether some start always gathers, but as late as the adversary likes.
    pub unbounded: bool,
}

/// The result of [`EveryLength`](crate::EveryLength).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// The answer. [`Verdict::Holds`] is a proof.
    pub verdict: Verdict,
    /// The states that were stored.
    pub states: usize,
    /// Within the table's assumptions, and replayed by the simulator.
    pub counterexample: Option<Scenario>,
    /// Why it is inconclusive.
    pub obstacle: Option<Obstacle>,
    /// With a proof, unless there is no start or no latest gathering frame.
    pub bound: Option<RoundBound>,
    /// From 2 up to the span that was asked for.
    pub spans: Vec<SpanRounds>,
    /// The short bounded check that was tried where the proof could not decide.
    pub bounded: Option<Report>,
    pub(super) has_starts: bool,
    pub(super) algorithm: Algorithm,
    pub(super) phi: u32,
    pub(super) crashes: Crashes,
}

impl Proof {
    /// The verdict as JSON writes it: `proved`, `fails` or `inconclusive`.
    pub fn key(&self) -> &'static str {
        if self.verdict == Verdict::Holds { "proved" } else { self.verdict.key() }
    }

    /// One sentence that opens with Proved, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        let phi = self.phi;
        let [fails, proved] = match self.crashes {
            Crashes::Anywhere => ["Fails even the weaker goal", "Proved, with the weaker goal,"],
            _ => ["Fails", "Proved"],
        };
        match (&self.counterexample, self.obstacle, self.bound) {
            (Some(found), ..) => {
                format!("{fails} at φ = {phi}, from a start with M = {}.", Measures::of(&found.robots).span)
            }
            (_, Some(obstacle), _) => format!("Inconclusive at φ = {phi}: {obstacle}."),
            (.., Some(bound)) => format!("{proved} for every length at φ = {phi}: at most {bound} rounds."),
            _ if self.has_starts => {
                format!(
                    "{proved} for every length at φ = {phi}, but the adversary can delay it without bound."
                )
            }
            _ => format!("Proved, but of nothing: no start meets the assumptions at φ = {phi}."),
        }
    }

    /// Says exactly what was asked, and for an inconclusive proof what the bounded check found.
    pub fn coverage(&self) -> String {
        let Self { phi, crashes, states, .. } = self;
        let question = format!(
            "{}FSYNC at φ = {phi}, every start with H ≤ φ that meets the table's assumptions, towers of any \
             height, every tie, and {crashes}; {states} states.{}",
            crate::options::variant(&self.algorithm),
            crashes.goal_in_words()
        );
        match self.verdict {
            Verdict::Holds => {
                format!("Covered: {question} It says nothing of another φ, SSYNC or other crashes.")
            }
            _ => format!("Asked: {question}"),
        }
    }

    /// If it is inconclusive, the bounded check's answer as a sentence.
    pub fn bounded_answer(&self) -> Option<String> {
        let holding =
            self.bounded.as_ref().filter(|_| self.verdict == Verdict::Inconclusive)?.holding_spans();
        Some(match (holding.clone().last(), holding.map(|span| span.starts).sum::<u64>()) {
            (Some(last), starts @ 1..) => {
                format!("The bounded check holds up to M = {} (starts: {starts}).", last.span)
            }
            _ => "The bounded check decides no start either.".into(),
        })
    }
}
