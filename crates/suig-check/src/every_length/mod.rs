//! The prover: every start of every length, under FSYNC.
//!
//! A run touches the middle of a long start only when a border gets there. So the prover leaves the middle unknown,
//! and chooses it gap by gap as robots come to need it. `docs/proof.md` has a worked example, and the argument.
//! If that decides nothing, a short bounded check looks for a counterexample, the `automata` for a proof, and then
//! random runs for a counterexample again.
//!
//! | Module | Job |
//! |---|---|
//! | `split_state`, `middle` | A row with two known ends and an unknown middle |
//! | `splitting`, `partial_view`, `safe_rounds` | Whether such a state can play a round whatever its middle is |
//! | `explorer`, `graph` | All such states, and the edges between them |
//! | `bound`, `slowest` | How many rounds the runs take |
//! | `one_node` | The start on one node, which lies outside the proof |
//! | `seeds` | Whole rows from the same graph, for the case diagram |
//! | `ranks` | The states of a proof, for a certificate |
//! | `every_phi` | The same graph for all large φ at once |
//! | `proof` | The answer |

mod bound;
mod every_phi;
mod explorer;
mod graph;
mod middle;
mod one_node;
mod partial_view;
mod proof;
mod ranks;
mod safe_rounds;
mod seeds;
mod slowest;
mod split_state;
mod splitting;

use std::cell::OnceCell;

use suig_sim::Scenario;

pub use self::bound::RoundBound;
pub use self::every_phi::{EveryPhi, LargePhis};
pub(crate) use self::every_phi::{MOST_DEPTH, NoProof};
use self::explorer::{Explorer, Failures};
use self::graph::ClosedGraph;
pub(crate) use self::one_node::OneNodeProblem;
pub use self::one_node::OneNodeWarning;
pub(crate) use self::proof::{Conclusion, OpenBecause};
pub use self::proof::{Method, Proof, SpanRounds};
pub use self::ranks::{RankedRow, RankedSplitState, RankedStates};

pub(crate) use self::seeds::seeds_of_every_length;
use crate::automata::{Automata, AutomataResult};
use crate::random_runs::RandomRuns;
use crate::towers::TowerSearch;
use crate::{AllStarts, Check, Checker, Obstacle, Report};

const WORK_PER_STRETCH: u64 = 20_000;
/// Once no proof is possible, the explorer looks for a counterexample for as long again, and this much longer.
const EXTRA_WORK_AFTER_AN_OBSTACLE: u64 = 40_000;
/// A wave fills the store with ends of every shape before one of them is too long. Past so many states, the prover
/// looks for one.
const STATES_BEFORE_LOOKING_FOR_A_WAVE: usize = 50_000;
/// The bounded check that follows an inconclusive proof should end while the user is still looking.
const BOUNDED_STATES: usize = 50_000;
const BOUNDED_SPAN: u32 = 40;

/// A proof that a table gathers from every start with 1 ≤ H ≤ φ, however long: towers of any height, every crash
/// and every tie.
///
/// ```
/// use suig_check::{Check, Checker};
/// use suig_sim::Algorithm;
///
/// let algorithm = Algorithm::builtin("alg2-repaired").unwrap();
/// let proof = Check::new(algorithm, 2).every_length(40)?.run();
/// assert_eq!(proof.headline(), "Proved for every length at φ = 2: at most 2M − 2 rounds.");
/// # Ok::<(), suig_check::CheckError>(())
/// ```
pub struct EveryLength {
    check: Check,
    max_span: u32,
    activity: Activity,
    states: usize,
    /// The report of the bounded check, once that has run.
    bounded: Option<Report>,
    /// The graph of a table that is proved, in which slowest runs are found.
    graph: Option<ClosedGraph>,
    /// The obstacle that a wave will put in the explorer's way, if there is a wave.
    wave: OnceCell<Option<Obstacle>>,
    /// The second prover, once it has begun.
    automata: Option<Box<Automata>>,
}

enum Activity {
    Exploring {
        explorer: Box<Explorer>,
        give_up_at: Option<u64>,
    },
    /// The explorer has met this obstacle, and the bounded check looks for a counterexample.
    BoundedCheck {
        obstacle: Obstacle,
        checker: Box<AllStarts>,
    },
    /// The bounded check has found no counterexample.
    Automata {
        obstacle: Obstacle,
    },
    RandomRuns {
        open: OpenBecause,
        runs: Box<RandomRuns>,
    },
    Done(Conclusion),
}

impl Activity {
    fn first(check: &Check) -> Self {
        let Check { algorithm, phi, .. } = check;
        if algorithm.admitted_parities(*phi).next().is_none() {
            return Self::Done(Conclusion::Vacuous);
        }
        match Explorer::at_one_phi(check) {
            Some(explorer) => Self::Exploring { explorer: Box::new(explorer), give_up_at: None },
            None => Self::bounded_check(check, Obstacle::ActiveMiddle),
        }
    }

    fn random_runs(check: &Check, obstacle: Obstacle, automata: AutomataResult) -> Self {
        Self::RandomRuns { open: OpenBecause { obstacle, automata }, runs: Box::new(RandomRuns::new(check)) }
    }

    fn bounded_check(check: &Check, obstacle: Obstacle) -> Self {
        let check = check.clone().max_states(check.bounds.states.min(BOUNDED_STATES));
        Self::BoundedCheck { obstacle, checker: Box::new(AllStarts::begin(check, BOUNDED_SPAN)) }
    }
}

impl Checker for EveryLength {
    type Answer = Proof;

    fn resume(&mut self) -> Option<Proof> {
        match &mut self.activity {
            // With a wave the explorer can only refute, so it waits for the automata.
            Activity::Exploring { .. } => match self.wave() {
                Some(obstacle) if self.resume_automata()? == AutomataResult::Proved => {
                    self.activity = Activity::bounded_check(&self.check, obstacle);
                }
                _ => self.explore(),
            },
            Activity::BoundedCheck { obstacle, checker } => {
                let report = checker.resume().or_else(|| checker.refutation())?;
                self.activity = match &report.counterexample {
                    Some(counterexample) => {
                        Activity::Done(Conclusion::Fails(counterexample.clone(), Method::BoundedCheck))
                    }
                    None => Activity::Automata { obstacle: *obstacle },
                };
                self.states += report.states;
                self.bounded = Some(report);
            }
            &mut Activity::Automata { obstacle } => {
                self.activity = match self.resume_automata()? {
                    AutomataResult::Proved => Activity::Done(Conclusion::ProvedByAutomata),
                    result => Activity::random_runs(&self.check, obstacle, result),
                };
            }
            Activity::RandomRuns { open, runs } => {
                self.activity = Activity::Done(Conclusion::after_random_runs(open.clone(), runs.resume()?));
            }
            Activity::Done(_) => {}
        }
        match &self.activity {
            Activity::Done(conclusion) => Some(self.proof(conclusion.clone())),
            _ => None,
        }
    }
}

impl EveryLength {
    pub(crate) fn begin(check: Check, max_span: u32) -> Self {
        Self {
            activity: Activity::first(&check),
            check,
            max_span,
            states: 0,
            bounded: None,
            graph: None,
            wave: OnceCell::new(),
            automata: None,
        }
    }

    /// The states stored so far.
    pub fn states(&self) -> usize {
        self.states
    }

    /// Whether the first prover can no longer prove the table, and the automata are next or at work.
    #[doc(hidden)]
    pub fn needs_automata(&self) -> bool {
        self.automata.is_some() || matches!(self.activity, Activity::Automata { .. })
    }

    /// The inconclusive answer that stands while only the random runs are left. They may still find a failure.
    pub fn first_answer(&self) -> Option<Proof> {
        let Activity::RandomRuns { open, .. } = &self.activity else { return None };
        Some(self.proof(Conclusion::Inconclusive { open: open.clone(), random_runs: None }))
    }

    /// Works until there is an answer or a [`first_answer`](Self::first_answer), and so plays no random run.
    pub fn run_to_first_answer(&mut self, mut between_stretches: impl FnMut(&Self)) -> Proof {
        loop {
            match self.first_answer().or_else(|| self.resume()) {
                Some(proof) => return proof,
                None => between_stretches(self),
            }
        }
    }

    /// Once the table is proved: a replayed run that takes the worst rounds of one of [`Proof::spans`]. There is
    /// none if that span has no worst rounds, or if they take towers of more than ten robots.
    pub fn slowest_run(&self, span: u32) -> Option<Scenario> {
        let (nodes, rounds) = match &self.activity {
            _ if !(2..=self.max_span).contains(&span) => None,
            Activity::Done(Conclusion::ProvedByAutomata) => self.bounded.as_ref()?.slowest_start(span),
            _ => slowest::slowest_start(self.graph.as_ref()?, span),
        }?;
        TowerSearch::new(&self.check, &mut 0).slowest(&nodes, rounds)
    }

    fn proof(&self, conclusion: Conclusion) -> Proof {
        Proof::new(&self.check, conclusion, self.max_span, self.states, self.bounded.clone())
    }

    fn wave(&self) -> Option<Obstacle> {
        let is_due = self.states > STATES_BEFORE_LOOKING_FOR_A_WAVE;
        is_due.then(|| *self.wave.get_or_init(|| Explorer::growth_with_equal_gaps(&self.check)))?
    }

    fn resume_automata(&mut self) -> Option<AutomataResult> {
        self.automata.get_or_insert_with(|| Box::new(Automata::new(&self.check))).resume()
    }

    /// Explores for a stretch, and moves on to the next activity if that ends the exploration.
    fn explore(&mut self) {
        let Activity::Exploring { explorer, give_up_at } = &mut self.activity else { return };
        let widest_gap = self.check.algorithm.widest_gap(self.check.phi);
        let is_span_done = explorer.resume(explorer.work() + WORK_PER_STRETCH);
        self.states = explorer.states();

        // Timing a proof takes a word for each state in each layer of `slowest`, and eight more in `bound`.
        let words_per_state = (self.max_span - 1).min(widest_gap) as usize + 8;
        let bytes = explorer.bytes() + words_per_state * size_of::<u32>() * explorer.graph.states;
        let exceeded = self.check.bounds.exceeded(explorer.states(), bytes, explorer.work());
        let must_stop = exceeded.is_some() || give_up_at.is_some_and(|work| explorer.work() > work);
        if (is_span_done || must_stop)
            && let Some(counterexample) = replay_failures(&self.check, explorer)
        {
            self.activity = Activity::Done(Conclusion::Fails(counterexample, Method::SplitStates));
            return;
        }

        let obstacle = explorer.obstacle.or(exceeded);
        if explorer.is_exhausted() && obstacle.is_none() && explorer.failures.is_empty() {
            let graph = ClosedGraph::new(std::mem::take(&mut explorer.graph));
            let spans = slowest::by_span(&graph, widest_gap, self.max_span);
            self.activity = Activity::Done(Conclusion::Proved {
                bound: RoundBound::with_ranks(&graph).map(|(bound, _)| bound),
                spans,
            });
            self.graph = Some(graph);
        } else if let Some(obstacle) = obstacle.filter(|_| explorer.is_exhausted() || must_stop) {
            self.activity = Activity::bounded_check(&self.check, obstacle);
        } else if obstacle.is_some() || !explorer.failures.is_empty() {
            give_up_at.get_or_insert(2 * explorer.work() + EXTRA_WORK_AFTER_AN_OBSTACLE);
        }
    }
}

/// Looks for real robots that fail from the explorer's failing starts. A start without any becomes an obstacle.
fn replay_failures(check: &Check, explorer: &mut Explorer) -> Option<Scenario> {
    let Failures { mut certain, with_endless_towers } = std::mem::take(&mut explorer.failures);
    let mut towers = TowerSearch::new(check, &mut explorer.joined_rows.rounds);
    for nodes in with_endless_towers.iter() {
        if towers.try_for_counterexample(nodes).is_some() {
            certain.add(nodes.to_vec());
        } else {
            explorer.obstacle.get_or_insert(Obstacle::EndlessTowers);
        }
    }
    let counterexample = towers.smallest_counterexample(&certain);
    if counterexample.is_none() && !certain.is_empty() {
        explorer.obstacle.get_or_insert(Obstacle::NoReplay);
    }
    counterexample
}
