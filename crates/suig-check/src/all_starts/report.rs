//! What a bounded check found, and what it covered.

use suig_sim::Scenario;

use crate::model::{Gaps, Row, Starts, colors_of_start, drift_bound};
use crate::row_search::RowSearch;
use crate::{Check, Obstacle, Verdict};

/// The starts of one span. Each start stands for its mirror image, and for towers of every height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SpanReport {
    /// M.
    pub span: u32,
    /// The sets of occupied nodes with 1 ≤ H ≤ φ that meet the table's assumptions.
    pub starts: u64,
    /// The starts from which the adversary can prevent gathering.
    pub failing: u64,
    /// The starts that an [`Obstacle`] left open.
    pub undecided: u64,
    /// The latest gathering frame among the starts that gather; `None` if there are none, or there is no latest.
    pub worst_rounds: Option<u32>,
    /// Whether some start always gathers, but as late as the adversary likes.
    pub unbounded: bool,
}

impl SpanReport {
    pub(super) fn holds(&self) -> bool {
        self.failing == 0 && self.undecided == 0
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Conclusion {
    /// Every span was searched to its end, and each of its starts gathers.
    Holds,
    Fails {
        counterexample: Scenario,
        /// What left other starts open.
        obstacle: Option<Obstacle>,
    },
    Inconclusive(Obstacle),
}

/// The result of [`AllStarts`](crate::AllStarts).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The answer.
    pub verdict: Verdict,
    /// A run that fails, from the smallest failing span and with few robots and crashes.
    pub counterexample: Option<Scenario>,
    /// What kept part of the question open. A failing check can have one too.
    pub obstacle: Option<Obstacle>,
    /// The spans that were searched to their end, from 2 up.
    pub spans: Vec<SpanReport>,
    /// The states that were stored.
    pub states: usize,
    /// The indices of the rules that are on, and that no working robot had enabled in any state.
    pub never_fired: Vec<usize>,
    pub(crate) check: Check,
    /// The verdict, the counterexample and the obstacle are all read off this.
    pub(crate) conclusion: Conclusion,
}

impl Report {
    pub(super) fn new(
        check: &Check,
        conclusion: Conclusion,
        spans: Vec<SpanReport>,
        states: usize,
        never_fired: Vec<usize>,
    ) -> Self {
        let (verdict, counterexample, obstacle) = match conclusion.clone() {
            Conclusion::Holds => (Verdict::Holds, None, None),
            Conclusion::Fails { counterexample, obstacle } => {
                (Verdict::Fails, Some(counterexample), obstacle)
            }
            Conclusion::Inconclusive(obstacle) => (Verdict::Inconclusive, None, Some(obstacle)),
        };
        Self {
            verdict,
            counterexample,
            obstacle,
            spans,
            states,
            never_fired,
            check: check.clone(),
            conclusion,
        }
    }

    /// The question that was asked.
    pub fn check(&self) -> &Check {
        &self.check
    }

    /// Whether the check holds only because no start up to its span meets the table's assumptions.
    pub fn is_vacuous(&self) -> bool {
        self.verdict == Verdict::Holds && self.spans.iter().all(|span| span.starts == 0)
    }

    /// The occupied nodes of a slowest start of a span that holds, and its rounds. They are searched for again.
    pub(crate) fn slowest_start(&self, span: u32) -> Option<(Vec<i32>, u32)> {
        let Check { algorithm, phi, crashes, .. } = &self.check;
        let rounds = self.holding_spans().find(|it| it.span == span)?.worst_rounds?;
        let mut search = RowSearch::new(&self.check, drift_bound(self.spans.last()?.span, *phi));
        Starts::new(algorithm, *phi, span).find_map(|gaps| {
            let Gaps::Start(nodes) = gaps else { return None };
            search.begin(Row::untouched(&colors_of_start(algorithm, &nodes), *crashes));
            (search.resume(u64::MAX)?.rounds() == Some(rounds)).then_some((nodes, rounds))
        })
    }

    /// The last of the [spans that hold](Self::holding_spans), unless none of those has a start.
    #[doc(hidden)]
    pub fn holds_up_to(&self) -> Option<u32> {
        let has_start = self.holding_spans().any(|it| it.starts > 0);
        self.holding_spans().last().filter(|_| has_start).map(|it| it.span)
    }

    /// The spans before the first one with a start that fails or stays open.
    #[doc(hidden)]
    pub fn holding_spans(&self) -> impl Iterator<Item = &SpanReport> + Clone {
        self.spans.iter().take_while(|span| span.holds())
    }
}
