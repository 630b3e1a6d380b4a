//! Every start up to a span, under FSYNC.

mod report;

use suig_sim::{Algorithm, Scenario};

pub use self::report::{Report, SpanReport, Verdict};
use crate::model::Row;
use crate::model::starts::{Starts, candidates_by_span, colors_of_start, log10_of_starts};
use crate::options::{drift_bound, validate};
use crate::row_search::{Search, Worst};
use crate::towers::{Suspects, Towers};
use crate::{Bounds, CheckError, Crashes, Magnitude, Obstacle};

const ROUNDS_PER_ADVANCE: u64 = 20_000;
const STATES_WHEN_CUT_SHORT: usize = 20_000;

/// A check of every start with M up to a span: towers of any height, every crash and every tie.
pub struct AllStarts {
    algorithm: Algorithm,
    phi: u32,
    max_span: u32,
    crashes: Crashes,
    bounds: Bounds,
    search: Search,
    widest_gap: u32,
    candidates_by_span: Vec<f64>,
    candidates_in_span: u64,
    starts: Starts,
    current_start: Option<Vec<i32>>,
    current: SpanReport,
    finished: Vec<SpanReport>,
    /// Of the current span.
    failing: Suspects,
    counterexample: Option<Scenario>,
    obstacle: Option<Obstacle>,
    /// The reason to give in place of a bound that [`cut_short`](Self::cut_short) has lowered.
    too_many_starts: Option<Obstacle>,
    done: bool,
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

impl AllStarts {
    /// Prepares the check, without doing any of it.
    pub fn new(
        algorithm: Algorithm,
        phi: u32,
        max_span: u32,
        crashes: Crashes,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        validate(&algorithm, phi, max_span)?;
        let widest_gap = algorithm.widest_gap(phi);
        Ok(Self {
            search: Search::new(&algorithm, phi, crashes, drift_bound(max_span, phi)),
            starts: Starts::new(&algorithm, 2, widest_gap),
            candidates_by_span: candidates_by_span(widest_gap, max_span),
            candidates_in_span: 0,
            current_start: None,
            current: SpanReport { span: 2, ..SpanReport::default() },
            finished: Vec::new(),
            failing: Suspects::default(),
            counterexample: None,
            obstacle: None,
            too_many_starts: None,
            done: false,
            algorithm,
            phi,
            max_span,
            crashes,
            bounds,
            widest_gap,
        })
    }

    /// About how many starts it has, if it cannot store even those, and so can only end by failing or giving up.
    pub fn too_many_starts(&self) -> Option<Magnitude> {
        let starts = log10_of_starts(&self.algorithm, self.phi, self.max_span);
        (starts > (self.bounds.states as f64).log10()).then(|| Magnitude::from_log10(starts))
    }

    /// If it has too many starts: looks for a counterexample among the shortest only, and then gives up at once.
    pub fn cut_short(&mut self) {
        if let Some(starts) = self.too_many_starts().filter(|_| self.bounds.states > STATES_WHEN_CUT_SHORT) {
            self.too_many_starts = Some(Obstacle::Starts(starts));
            self.bounds.states = STATES_WHEN_CUT_SHORT;
        }
    }

    /// Does the whole check.
    pub fn finish(&mut self) -> Report {
        loop {
            if let Some(report) = self.advance() {
                return report;
            }
        }
    }

    /// How far it has come.
    pub fn progress(&self) -> Progress {
        let before: f64 = self.candidates_by_span[..self.current.span as usize].iter().sum();
        let fraction =
            (before + self.candidates_in_span as f64) / self.candidates_by_span.iter().sum::<f64>();
        Progress { span: self.current.span, states: self.search.store.len(), fraction: fraction.min(1.0) }
    }

    /// Does a short stretch of the work. Gives the report once there is one.
    pub fn advance(&mut self) -> Option<Report> {
        let pause_at = self.search.rounds + ROUNDS_PER_ADVANCE;
        while !self.done && self.search.rounds < pause_at {
            if let Some(nodes) = self.current_start.take() {
                match self.search.resume(pause_at) {
                    Some(worst) => self.count_start(nodes, worst),
                    None => self.current_start = Some(nodes),
                }
            } else if let Some(candidate) = self.starts.next_candidate(&self.algorithm, self.phi) {
                self.candidates_in_span += 1;
                self.search.rounds += 1;
                self.current_start = candidate.inspect(|nodes| {
                    self.search.begin(Row::untouched(&colors_of_start(&self.algorithm, nodes), self.crashes));
                });
            } else {
                self.finish_span();
            }
        }
        let store = &self.search.store;
        if !self.done
            && let Some(obstacle) = self.bounds.exceeded(store.len(), store.bytes(), self.search.rounds)
        {
            self.find_counterexample();
            self.obstacle = self.too_many_starts.or(Some(obstacle));
            self.done = true;
        }
        self.done.then(|| self.report())
    }

    /// The report so far, once there is a counterexample.
    pub(crate) fn refutation(&self) -> Option<Report> {
        self.counterexample.is_some().then(|| self.report())
    }

    fn count_start(&mut self, nodes: Vec<i32>, mut worst: Worst) {
        if worst == Worst::DOUBTFUL && self.towers().can_fail(&nodes) {
            worst = Worst::FAILS;
        }
        self.current.starts += 1;
        match worst {
            Worst::FAILS => {
                self.current.failing += 1;
                self.failing.add(nodes);
            }
            Worst::DOUBTFUL | Worst::DRIFTS => {
                let drift = Obstacle::Drift(drift_bound(self.max_span, self.phi));
                self.obstacle.get_or_insert(if worst == Worst::DRIFTS {
                    drift
                } else {
                    Obstacle::EndlessTowers
                });
                self.current.undecided += 1;
            }
            Worst::UNBOUNDED => self.current.unbounded = true,
            Worst(rounds) => self.current.worst_rounds = self.current.worst_rounds.max(Some(rounds)),
        }
    }

    fn finish_span(&mut self) {
        self.find_counterexample();
        let worst_rounds = self.current.worst_rounds.filter(|_| !self.current.unbounded);
        self.finished.push(SpanReport { worst_rounds, ..self.current });
        self.done = self.current.span == self.max_span;
        if !self.done {
            self.current = SpanReport { span: self.current.span + 1, ..SpanReport::default() };
            self.starts = Starts::new(&self.algorithm, self.current.span, self.widest_gap);
            self.candidates_in_span = 0;
        }
    }

    fn find_counterexample(&mut self) {
        let failing = std::mem::take(&mut self.failing);
        if self.counterexample.is_some() || failing.is_empty() {
            return;
        }
        self.counterexample = self.towers().smallest_counterexample(&failing);
        if self.counterexample.is_none() {
            self.obstacle.get_or_insert(Obstacle::NoReplay);
        }
    }

    fn towers(&mut self) -> Towers<'_> {
        Towers {
            algorithm: &self.algorithm,
            phi: self.phi,
            crashes: self.crashes,
            rounds: &mut self.search.rounds,
        }
    }

    fn report(&self) -> Report {
        let fired = &self.search.decider.fired;
        Report {
            verdict: match (&self.counterexample, self.obstacle) {
                (Some(_), _) => Verdict::Fails,
                (None, Some(_)) => Verdict::Inconclusive,
                (None, None) => Verdict::Holds,
            },
            counterexample: self.counterexample.clone(),
            obstacle: self.obstacle,
            spans: self.finished.clone(),
            states: self.search.store.len(),
            never_fired: self
                .algorithm
                .rules_on()
                .map(|(rule, _)| rule)
                .filter(|&rule| !fired[rule])
                .collect(),
            algorithm: self.algorithm.clone(),
            phi: self.phi,
            crashes: self.crashes,
        }
    }
}
