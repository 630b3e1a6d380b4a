//! Every start of every length, under FSYNC.
//!
//! A run touches the middle of a long start only when a border gets there. So the middle is left unknown, and is
//! chosen gap by gap as robots come to need it.

mod bound;
mod explorer;
mod graph;
mod middle;
mod partial_view;
mod proof;
mod safe_rounds;
mod slowest;
mod split_state;

use suig_sim::{Algorithm, Scenario};

pub use self::bound::RoundBound;
use self::explorer::{Explorer, Findings};
use self::graph::Graph;
pub use self::proof::{Proof, SpanRounds};
use self::safe_rounds::Doubts;
use crate::options::validate;
use crate::towers::Towers;
use crate::{AllStarts, Bounds, CheckError, Crashes, Obstacle, Verdict};

const WORK_PER_ADVANCE: u64 = 20_000;
/// Once no proof is possible, the search for a counterexample goes on for this much work, or as much again.
const WORK_AFTER_AN_OBSTACLE: u64 = 40_000;
/// What the bounded check may then use. It should end while the user is still looking.
const BOUNDED_STATES: usize = 50_000;
const BOUNDED_SPAN: u32 = 40;

/// A proof that a table gathers from every start, however long: towers of any height, every crash and every tie.
///
/// ```
/// use suig_check::{Bounds, Crashes, EveryLength};
/// use suig_sim::Algorithm;
///
/// let algorithm = Algorithm::builtin("alg2-repaired").unwrap();
/// let proof = EveryLength::new(algorithm, 2, 40, Crashes::Node, Bounds::default())?.finish();
/// assert_eq!(proof.headline(), "Proved for every length at φ = 2: at most 2M − 2 rounds.");
/// # Ok::<(), suig_check::CheckError>(())
/// ```
pub struct EveryLength {
    /// The answer so far.
    proof: Proof,
    bounds: Bounds,
    widest_gap: u32,
    stage: Stage,
}

enum Stage {
    /// With the work at which it gives up, once there is an obstacle.
    Exploring(Box<Explorer>, Option<u64>),
    Checking(Box<AllStarts>),
    /// With the graph, if it is a proof.
    Done(Graph),
}

impl EveryLength {
    /// Prepares the proof. `max_span` only says how far [`Proof::spans`] goes.
    pub fn new(
        algorithm: Algorithm,
        phi: u32,
        max_span: u32,
        crashes: Crashes,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        validate(&algorithm, phi, max_span)?;
        let widest_gap = algorithm.widest_gap(phi);
        let proof = Proof {
            // Only `conclude` says more, once the graph is whole.
            verdict: Verdict::Inconclusive,
            states: 0,
            counterexample: None,
            obstacle: None,
            bound: None,
            spans: (2..=max_span)
                .map(|span| SpanRounds { span, worst_rounds: None, unbounded: false })
                .collect(),
            bounded: None,
            has_starts: algorithm.admitted_parities(phi).next().is_some(),
            algorithm: algorithm.clone(),
            phi,
            crashes,
        };
        let mut this = Self { proof, bounds, widest_gap, stage: Stage::Done(Graph::default()) };
        this.stage = match Doubts::new(&algorithm, phi, widest_gap) {
            _ if !this.proof.has_starts => this.conclude(Graph::default()),
            Some(doubts) => {
                Stage::Exploring(Box::new(Explorer::new(&algorithm, phi, widest_gap, crashes, doubts)), None)
            }
            None => this.fall_back(Obstacle::ActiveMiddle),
        };
        Ok(this)
    }

    /// The states stored so far.
    pub fn states(&self) -> usize {
        self.proof.states
    }

    /// Does the whole proof.
    pub fn finish(&mut self) -> Proof {
        loop {
            if let Some(proof) = self.advance() {
                return proof;
            }
        }
    }

    /// Does a short stretch of the work. Gives the proof once there is one.
    pub fn advance(&mut self) -> Option<Proof> {
        self.stage = match std::mem::replace(&mut self.stage, Stage::Done(Graph::default())) {
            Stage::Exploring(explorer, give_up_at) => self.explore(explorer, give_up_at),
            Stage::Checking(check) => self.check(check),
            done => done,
        };
        matches!(self.stage, Stage::Done(_)).then(|| self.proof.clone())
    }

    /// Once the table is proved: a replayed run that takes the worst rounds of one of [`Proof::spans`]. There is
    /// none if that span has no worst rounds, or if it takes towers of more than ten robots.
    pub fn slowest_run(&self, span: u32) -> Option<Scenario> {
        let (Stage::Done(graph), Proof { algorithm, phi, crashes, spans, .. }) = (&self.stage, &self.proof)
        else {
            return None;
        };
        spans.iter().find(|row| row.span == span)?.worst_rounds?;
        let (nodes, rounds) = slowest::slowest_start(graph, span)?;
        Towers { algorithm, phi: *phi, crashes: *crashes, rounds: &mut 0 }.slowest(&nodes, rounds)
    }

    fn explore(&mut self, mut explorer: Box<Explorer>, give_up_at: Option<u64>) -> Stage {
        let is_span_done = explorer.resume(explorer.work() + WORK_PER_ADVANCE);
        self.proof.states = explorer.states();
        // Timing a proof takes a word for each state in each of its layers.
        let layers = (self.proof.spans.len().min(self.widest_gap as usize) + 8)
            * size_of::<u32>()
            * explorer.graph.states;
        let exceeded = self.bounds.exceeded(explorer.states(), explorer.bytes() + layers, explorer.work());
        let must_stop = exceeded.is_some() || give_up_at.is_some_and(|work| explorer.work() > work);
        if (is_span_done || must_stop)
            && let Some(found) = self.counterexample(&mut explorer)
        {
            return self.refute(found);
        }
        let is_closed = is_span_done && !explorer.next_span();
        match explorer.obstacle.or(exceeded) {
            None if is_closed => self.conclude(explorer.graph),
            Some(obstacle) if is_closed || must_stop => self.fall_back(obstacle),
            obstacle => {
                let is_lost = obstacle.is_some()
                    || !explorer.findings.failing.is_empty()
                    || !explorer.findings.doubtful.is_empty();
                let last_chance = is_lost.then(|| 2 * explorer.work() + WORK_AFTER_AN_OBSTACLE);
                Stage::Exploring(explorer, give_up_at.or(last_chance))
            }
        }
    }

    /// Replays what the span has shown. Whatever does not replay still stands in the way of a proof.
    fn counterexample(&self, explorer: &mut Explorer) -> Option<Scenario> {
        let Findings { mut failing, doubtful } = std::mem::take(&mut explorer.findings);
        let Proof { ref algorithm, phi, crashes, .. } = self.proof;
        let mut towers = Towers { algorithm, phi, crashes, rounds: &mut explorer.whole.rounds };
        for nodes in doubtful.starts() {
            if towers.can_fail(nodes) {
                failing.add(nodes.to_vec());
            } else {
                explorer.obstacle.get_or_insert(Obstacle::EndlessTowers);
            }
        }
        if !failing.is_empty() {
            explorer.obstacle.get_or_insert(Obstacle::NoReplay);
        }
        towers.smallest_counterexample(&failing)
    }

    fn conclude(&mut self, graph: Graph) -> Stage {
        self.proof.spans = slowest::by_span(&graph, self.widest_gap, self.proof.spans.len() as u32 + 1);
        self.proof.verdict = Verdict::Holds;
        self.proof.bound = RoundBound::of(&graph);
        Stage::Done(graph)
    }

    fn refute(&mut self, counterexample: Scenario) -> Stage {
        let proof = &mut self.proof;
        proof.verdict = Verdict::Fails;
        proof.counterexample = Some(counterexample);
        proof.obstacle = None;
        Stage::Done(Graph::default())
    }

    /// Lets the bounded check look for a counterexample.
    fn fall_back(&mut self, obstacle: Obstacle) -> Stage {
        self.proof.obstacle = Some(obstacle);
        let Proof { ref algorithm, phi, crashes, .. } = self.proof;
        let bounds = Bounds { states: self.bounds.states.min(BOUNDED_STATES), ..self.bounds };
        let check = AllStarts::new(algorithm.clone(), phi, BOUNDED_SPAN, crashes, bounds);
        check.map_or(Stage::Done(Graph::default()), |check| Stage::Checking(Box::new(check)))
    }

    fn check(&mut self, mut check: Box<AllStarts>) -> Stage {
        let Some(report) = check.advance().or_else(|| check.refutation()) else {
            return Stage::Checking(check);
        };
        self.proof.states += report.states;
        let counterexample = self.proof.bounded.insert(report).counterexample.clone();
        counterexample.map_or(Stage::Done(Graph::default()), |found| self.refute(found))
    }
}
