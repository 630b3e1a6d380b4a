//! The bounded check: every start up to a span, under FSYNC.
//!
//! It lists the starts span by span, and gives each to one [`RowSearch`], which remembers the rows of earlier ones.

mod count;
mod report;

use suig_sim::Scenario;

use self::count::{candidates_by_span, log10_of_starts};
pub(crate) use self::report::Conclusion;
pub use self::report::{Report, SpanReport};
use crate::model::{Gaps, Row, Starts, colors_of_start, drift_bound};
use crate::row_search::RowSearch;
use crate::towers::{FailingStarts, TowerSearch};
use crate::worst::Worst;
use crate::{Check, Checker, Magnitude, Obstacle};

const ROUNDS_PER_STRETCH: u64 = 20_000;
const STATES_WHEN_CUT_SHORT: usize = 20_000;

/// A check of every start with 1 ≤ H ≤ φ and M up to a span: towers of any height, every crash and every tie.
pub struct AllStarts {
    check: Check,
    max_span: u32,
    search: RowSearch,
    candidates_by_span: Vec<f64>,
    current: CurrentSpan,
    finished: Vec<SpanReport>,
    counterexample: Option<Scenario>,
    /// The first reason for which a start stays undecided, or the bound that ended the check.
    obstacle: Option<Obstacle>,
    /// The reason to give in place of a bound that [`cut_short`](Self::cut_short) has lowered.
    cut_short_because: Option<Obstacle>,
    is_over: bool,
}

/// The span that is being searched.
struct CurrentSpan {
    report: SpanReport,
    candidates: Starts,
    candidates_done: u64,
    /// The start that the search has begun and not yet decided.
    pending: Option<Vec<i32>>,
    failing: FailingStarts,
}

impl CurrentSpan {
    fn new(check: &Check, span: u32) -> Self {
        Self {
            report: SpanReport { span, ..SpanReport::default() },
            candidates: Starts::new(&check.algorithm, check.phi, span),
            candidates_done: 0,
            pending: None,
            failing: FailingStarts::default(),
        }
    }
}

/// How far a check has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The span being searched.
    pub span: u32,
    /// The states stored.
    pub states: usize,
    /// The share of the starts that is done, from 0 to 1.
    pub fraction: f64,
}

impl Checker for AllStarts {
    type Answer = Report;

    fn resume(&mut self) -> Option<Report> {
        let pause_at = self.search.rounds + ROUNDS_PER_STRETCH;
        while !self.is_over && self.search.rounds < pause_at {
            match self.current.pending.take() {
                Some(nodes) => match self.search.resume(pause_at) {
                    Some(worst) => self.count_start(nodes, worst),
                    None => self.current.pending = Some(nodes),
                },
                None => self.take_next_candidate(),
            }
        }
        let store = &self.search.store;
        if !self.is_over
            && let Some(bound) = self.check.bounds.exceeded(store.len(), store.bytes(), self.search.rounds)
        {
            self.give_up(self.cut_short_because.unwrap_or(bound));
        }
        self.is_over.then(|| self.report())
    }
}

impl AllStarts {
    pub(crate) fn begin(check: Check, max_span: u32) -> Self {
        Self {
            search: RowSearch::new(&check, drift_bound(max_span, check.phi)),
            candidates_by_span: candidates_by_span(check.algorithm.widest_gap(check.phi), max_span),
            current: CurrentSpan::new(&check, 2),
            finished: Vec::new(),
            counterexample: None,
            obstacle: None,
            cut_short_because: None,
            is_over: false,
            check,
            max_span,
        }
    }

    /// About how many starts there are, if the check cannot store even those. It can then only fail or give up.
    pub fn too_many_starts(&self) -> Option<Magnitude> {
        let starts = log10_of_starts(&self.check.algorithm, self.check.phi, self.max_span);
        (starts > (self.check.bounds.states as f64).log10()).then(|| Magnitude::from_log10(starts))
    }

    /// If there are too many starts, makes the check look only among the shortest for a counterexample.
    pub fn cut_short(&mut self) {
        if let Some(starts) = self.too_many_starts()
            && self.check.bounds.states > STATES_WHEN_CUT_SHORT
        {
            self.cut_short_because = Some(Obstacle::Starts(starts));
            self.check.bounds.states = STATES_WHEN_CUT_SHORT;
        }
    }

    /// Ends a check whose time has run out, and reports the spans that it has finished.
    pub fn stop(mut self) -> Report {
        if !self.is_over {
            self.give_up(Obstacle::Time);
        }
        self.report()
    }

    fn give_up(&mut self, obstacle: Obstacle) {
        self.find_counterexample();
        self.obstacle = Some(obstacle);
        self.is_over = true;
    }

    /// How far the check has come.
    pub fn progress(&self) -> Progress {
        let span = self.current.report.span;
        let in_earlier_spans: f64 = self.candidates_by_span[..span as usize].iter().sum();
        let done = in_earlier_spans + self.current.candidates_done as f64;
        let total: f64 = self.candidates_by_span.iter().sum();
        Progress { span, states: self.search.store.len(), fraction: (done / total).min(1.0) }
    }

    /// The report so far, once there is a counterexample.
    pub(crate) fn refutation(&self) -> Option<Report> {
        self.counterexample.is_some().then(|| self.report())
    }

    fn take_next_candidate(&mut self) {
        let Some(candidate) = self.current.candidates.next() else { return self.finish_span() };
        self.current.candidates_done += 1;
        // A candidate counts as a round, so that the bound on rounds also ends a long series of skipped ones.
        self.search.rounds += 1;
        if let Gaps::Start(nodes) = candidate {
            let colors = colors_of_start(&self.check.algorithm, &nodes);
            self.search.begin(Row::untouched(&colors, self.check.crashes));
            self.current.pending = Some(nodes);
        }
    }

    fn count_start(&mut self, nodes: Vec<i32>, mut worst: Worst) {
        if worst == Worst::NeedsEndlessTowers && self.towers().try_for_counterexample(&nodes).is_some() {
            worst = Worst::Fails;
        }
        let report = &mut self.current.report;
        report.starts += 1;
        match worst {
            Worst::Rounds(rounds) => report.worst_rounds = report.worst_rounds.max(Some(rounds)),
            Worst::Unbounded => report.unbounded = true,
            Worst::Drifts => {
                report.undecided += 1;
                self.obstacle.get_or_insert(Obstacle::Drift(drift_bound(self.max_span, self.check.phi)));
            }
            Worst::NeedsEndlessTowers => {
                report.undecided += 1;
                self.obstacle.get_or_insert(Obstacle::EndlessTowers);
            }
            Worst::Fails => {
                report.failing += 1;
                self.current.failing.add(nodes);
            }
        }
    }

    fn finish_span(&mut self) {
        self.find_counterexample();
        let mut report = self.current.report;
        if report.unbounded {
            report.worst_rounds = None;
        }
        self.finished.push(report);
        if report.span == self.max_span {
            self.is_over = true;
        } else {
            self.current = CurrentSpan::new(&self.check, report.span + 1);
        }
    }

    /// Looks for real robots that fail from the current span's failing starts, unless a shorter span gave some.
    fn find_counterexample(&mut self) {
        let failing = std::mem::take(&mut self.current.failing);
        if self.counterexample.is_some() || failing.is_empty() {
            return;
        }
        self.counterexample = self.towers().smallest_counterexample(&failing);
        if self.counterexample.is_none() {
            self.obstacle.get_or_insert(Obstacle::NoReplay);
        }
    }

    fn towers(&mut self) -> TowerSearch<'_> {
        TowerSearch::new(&self.check, &mut self.search.rounds)
    }

    fn conclusion(&self) -> Conclusion {
        let is_every_span_done = self.finished.last().is_some_and(|last| last.span == self.max_span);
        if is_every_span_done && self.finished.iter().all(SpanReport::holds) {
            Conclusion::Holds
        } else if let Some(counterexample) = &self.counterexample {
            Conclusion::Fails { counterexample: counterexample.clone(), obstacle: self.obstacle }
        } else {
            Conclusion::Inconclusive(self.obstacle.expect("whatever left a start open was noted"))
        }
    }

    fn report(&self) -> Report {
        let rules_on = self.check.algorithm.rules_on().map(|(rule, _)| rule);
        let never_fired = rules_on.filter(|&rule| !self.search.sight.fired[rule]).collect();
        Report::new(
            &self.check,
            self.conclusion(),
            self.finished.clone(),
            self.search.store.len(),
            never_fired,
        )
    }
}
