//! What a check of all starts found, and what it covered.

use suig_sim::{Algorithm, Scenario};

use crate::{Crashes, Obstacle};

/// Whether the table gathers from every start that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It does, whatever the adversary chooses.
    Holds,
    /// It does not, and the simulator has replayed a counterexample.
    Fails,
    /// Neither could be shown.
    Inconclusive,
}

impl Verdict {
    /// As JSON writes it.
    pub fn key(self) -> &'static str {
        ["holds", "fails", "inconclusive"][self as usize]
    }
}

/// The starts of one span. Each stands for its mirror image and for towers of every height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpanReport {
    /// M.
    pub span: u32,
    /// Sets of occupied nodes with H ≤ φ, within the table's assumptions.
    pub starts: u64,
    /// Those from which the adversary can prevent gathering.
    pub failing: u64,
    /// Those that an [`Obstacle`] left open.
    pub undecided: u64,
    /// The latest gathering frame among the others; `None` if there are none, or no latest.
    pub worst_rounds: Option<u32>,
    /// Whether one of the others always gathers, but as late as the adversary likes.
    pub unbounded: bool,
}

/// The result of [`AllStarts`](crate::AllStarts).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The answer.
    pub verdict: Verdict,
    /// From the smallest failing span, with few robots and crashes.
    pub counterexample: Option<Scenario>,
    /// What kept part of the question open. A failing check can have one too.
    pub obstacle: Option<Obstacle>,
    /// The spans that were searched to their end, from 2 up.
    pub spans: Vec<SpanReport>,
    /// The states that were stored.
    pub states: usize,
    /// The indices of the rules that are on, and that no working robot had enabled in any of them.
    pub never_fired: Vec<usize>,
    pub(super) algorithm: Algorithm,
    pub(super) phi: u32,
    pub(super) crashes: Crashes,
}

impl Report {
    /// One sentence that opens with Holds, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        let total = |count: fn(&SpanReport) -> u64| self.spans.iter().map(count).sum::<u64>();
        let starts = total(|span| span.starts);
        let failing = total(|span| span.failing);
        let [goal, gathers, gather] = match self.crashes {
            Crashes::Anywhere => ["even the weaker goal", "meets the weaker goal", "meet the weaker goal"],
            _ => ["gathering", "gathers", "gather"],
        };
        match (self.verdict, self.obstacle) {
            (Verdict::Fails, None) => {
                format!("Fails: {goal} can be prevented from {failing} of {starts} starts.")
            }
            (Verdict::Fails, Some(obstacle)) => {
                format!("Fails: {goal} can be prevented. Some starts stay open, because {obstacle}.")
            }
            (_, Some(obstacle)) => format!("Inconclusive: {obstacle}."),
            _ if starts == 0 => {
                "Holds, but of nothing: no start this short meets the assumptions at this φ.".into()
            }
            _ if starts == 1 => format!("Holds: the one start {gathers}, whatever the adversary does."),
            _ => format!("Holds: all {starts} starts {gather}, whatever the adversary does."),
        }
    }

    /// The spans before the first with a start that fails or stays open.
    #[doc(hidden)]
    pub fn holding_spans(&self) -> impl Iterator<Item = &SpanReport> + Clone {
        self.spans.iter().take_while(|span| span.failing + span.undecided == 0)
    }

    /// Says exactly what was covered, and what was not.
    pub fn coverage(&self) -> String {
        let Some(SpanReport { span, .. }) = self.spans.last() else {
            return "No span was searched to its end.".into();
        };
        let variant = crate::options::variant(&self.algorithm);
        format!(
            "Covered: {variant}FSYNC at φ = {}, every start with M ≤ {span} and H ≤ φ that meets the table's \
             assumptions, towers of any height, every tie, and {}; {} states. \
             It says nothing of longer lines or another φ.{}",
            self.phi,
            self.crashes,
            self.states,
            self.crashes.goal_in_words()
        )
    }
}
