//! The CEGIS loop within one family of tables.
//!
//! 1. The solver proposes a candidate.
//! 2. The candidate is tried on the starts that refuted earlier ones, and then span by span. Its failing runs become
//!    clauses, and the loop begins again.
//! 3. A candidate that passes enough starts is written as rules, and goes to the prover.
//!
//! If no table gathers from the few refuting starts, none gathers from all. So unsatisfiable clauses end the stage.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::Question;
use crate::formula::{Formula, Proposal};
use crate::progress::{Monitor, Reason};
use crate::proving::{Proofs, ProverResult, ask_prover};
use crate::states::{State, States, ViewId};
use crate::table::{Rule, cover};
use crate::trial::Trial;
use crate::view::{Action, Family, View};

/// Learning this many runs from a candidate needs far fewer candidates than learning one.
const RUNS_PER_CANDIDATE: usize = 128;
/// A candidate goes to the prover once it has passed this many starts.
const STARTS_BEFORE_A_PROOF: usize = 500;
/// If the prover cannot decide a candidate, that is tried on up to about this many starts, or up to this span.
const MOST_STARTS: usize = 200_000;
const LONGEST_START: u32 = 40;
/// After this many candidates that passed all of those, the stage gives up.
const MOST_UNPROVED: u32 = 4;

/// A candidate that came further than those before it.
pub(crate) struct BestCandidate {
    /// The candidate passed all starts up to this span.
    pub span: u32,
    /// The views that it met, each with its action.
    pub samples: Vec<(View, Action)>,
    pub depth: u32,
}

pub(crate) struct Stage {
    pub states: States,
    pub formula: Formula,
    /// The starts that have refuted a candidate, each with its occupied nodes.
    pub refuting_starts: IndexMap<State, Vec<i32>, FxBuildHasher>,
    /// For each span from 0, all its starts.
    starts: Vec<Vec<State>>,
    /// Work counts rounds played and literals propagated, which take about as long as each other.
    most_work: u64,
    rounds: u64,
    /// Whether the solver still keeps away from candidates that could not be decided.
    is_steered: bool,
    /// The candidates that passed every start, but could not be proved.
    unproved: u32,
    /// The memory that other stages hold while they wait.
    pub bytes_of_others: usize,
}

pub(crate) enum StageResult {
    Proved(Vec<Rule>),
    /// Each table of the family fails from one of the refuting starts.
    NoTable,
}

enum CandidateResult {
    Refuted,
    Proved(Vec<Rule>),
    /// A run with these actions passed a bound or needed endless towers, so it neither fails nor passes.
    Undecided(Vec<(ViewId, Action)>),
    /// With these actions the candidate passes all starts that were tried, but the prover cannot decide it.
    Unproved(Vec<(ViewId, Action)>),
}

/// A candidate gives the action for each view.
trait Candidate: Fn(ViewId, View) -> Action {}

impl<F: Fn(ViewId, View) -> Action> Candidate for F {}

impl Stage {
    pub fn new(question: &Question, family: Family) -> Self {
        let states = States::new(question.clone(), family);
        let formula = Formula::new();
        let starts = vec![Vec::new(); 2];
        Self {
            states,
            formula,
            refuting_starts: IndexMap::default(),
            starts,
            most_work: u64::MAX,
            rounds: 0,
            is_steered: true,
            unproved: 0,
            bytes_of_others: 0,
        }
    }

    /// The largest span among the starts that have refuted a candidate.
    pub fn span(&self) -> u32 {
        self.refuting_starts.values().map(|nodes| nodes[nodes.len() - 1] as u32 + 1).max().unwrap_or(0)
    }

    pub fn bytes(&self) -> usize {
        self.states.bytes() + self.formula.bytes()
    }

    /// Makes the stage give up after this much more work.
    pub fn allow_work(&mut self, work: u64) {
        self.most_work = (self.rounds + self.formula.work()).saturating_add(work);
    }

    /// Runs the loop, and adds each candidate that comes further than all before it to `best`. After proved rules,
    /// another call looks for different ones.
    pub fn search(
        &mut self,
        best: &mut Vec<BestCandidate>,
        monitor: &mut Monitor<'_>,
    ) -> Result<StageResult, Reason> {
        loop {
            monitor.progress.span = self.span();
            self.check_in(monitor)?;
            let actions = match self.formula.propose(self.is_steered) {
                Proposal::Candidate(actions) => actions,
                Proposal::Paused => continue,
                // The steering clauses are no facts, so the solver must try again without them.
                Proposal::Unsatisfiable if self.is_steered => {
                    self.is_steered = false;
                    continue;
                }
                Proposal::Unsatisfiable => return Ok(StageResult::NoTable),
            };
            monitor.progress.candidates += 1;
            let question = self.states.question.clone();
            let action = |id: ViewId, view: View| {
                actions.get(id as usize).copied().flatten().unwrap_or_else(|| question.default_action(view))
            };
            let trial = &mut Trial::new(action);
            let avoided = match self.examine(trial, best, monitor)? {
                CandidateResult::Refuted => continue,
                CandidateResult::Proved(rules) => {
                    // A later call should find a table that differs in some action other than a default one.
                    let mut unusual = trial.used();
                    unusual
                        .retain(|&(view, action)| action != question.default_action(self.states.view(view)));
                    self.formula.avoid(&self.states, &unusual);
                    return Ok(StageResult::Proved(rules));
                }
                CandidateResult::Undecided(actions) => actions,
                CandidateResult::Unproved(actions) => {
                    self.unproved += 1;
                    actions
                }
            };
            if !self.is_steered || self.unproved == MOST_UNPROVED {
                return Err(Reason::Undecided);
            }
            self.formula.avoid(&self.states, &avoided);
        }
    }

    fn examine(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        best: &mut Vec<BestCandidate>,
        monitor: &mut Monitor<'_>,
    ) -> Result<CandidateResult, Reason> {
        let refuting_starts: Vec<State> = self.refuting_starts.keys().copied().collect();
        if self.refutes(trial, &refuting_starts, monitor)? {
            return Ok(CandidateResult::Refuted);
        }
        let mut passed = 0;
        let mut has_asked_prover = false;
        for span in 2..=LONGEST_START {
            // Listing the starts of a new span takes long, so the prover gets its turn before that.
            let is_new_span = span as usize == self.starts.len();
            if is_new_span
                && passed >= STARTS_BEFORE_A_PROOF
                && trial.undecided_run.is_none()
                && !has_asked_prover
            {
                has_asked_prover = true;
                if let Some(result) = self.prove(trial, monitor)? {
                    return Ok(result);
                }
            }
            if passed > MOST_STARTS / 2 {
                break;
            }
            let starts = self.starts_of(span);
            if self.refutes(trial, &starts, monitor)? {
                return Ok(CandidateResult::Refuted);
            }
            passed += starts.len();
            match &trial.undecided_run {
                Some(actions) if self.is_steered => return Ok(CandidateResult::Undecided(actions.clone())),
                None if best.last().is_none_or(|best| span > best.span) && !starts.is_empty() => {
                    best.push(BestCandidate {
                        span,
                        samples: self.samples(trial),
                        depth: self.states.family.depth,
                    });
                }
                _ => {}
            }
        }
        // Where H is 1, there are too few starts to come to the prover sooner.
        if !has_asked_prover
            && trial.undecided_run.is_none()
            && let Some(result) = self.prove(trial, monitor)?
        {
            return Ok(result);
        }
        Ok(CandidateResult::Unproved(trial.used()))
    }

    /// Writes the candidate as rules, and asks the prover. Gives `None` if that decides nothing.
    fn prove(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Option<CandidateResult>, Reason> {
        loop {
            let question = &self.states.question;
            let samples = self.samples(trial);
            let views = samples.len();
            let Some(rules) = cover(samples, question.base.colors(), self.states.family.depth) else {
                return Ok(None);
            };
            let start = match ask_prover(&rules, Proofs::Any, question, monitor)? {
                ProverResult::Proved => return Ok(Some(CandidateResult::Proved(rules))),
                ProverResult::Fails(nodes) => self.states.start(&nodes),
                ProverResult::Inconclusive => return Ok(None),
            };
            if self.refutes(trial, &[start], monitor)? {
                return Ok(Some(CandidateResult::Refuted));
            }
            // The rules fail where the candidate does not. If the candidate has just met new views, the rules had
            // guessed those wrongly, and are written again. Otherwise the prover's run must have divided a tower.
            if trial.used().len() == views {
                trial.let_towers_divide();
                return Ok(self.refutes(trial, &[start], monitor)?.then_some(CandidateResult::Refuted));
            }
        }
    }

    /// Learns the runs in which the candidate fails from these starts. Returns whether there are any.
    fn refutes(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        starts: &[State],
        monitor: &mut Monitor<'_>,
    ) -> Result<bool, Reason> {
        // While few starts refute, several runs are taken from each, since the first may be a long detour.
        let runs_per_start = (RUNS_PER_CANDIDATE / self.refuting_starts.len().max(1)).max(1);
        let mut runs = 0;
        for &start in starts {
            for run in trial.failing_runs(&mut self.states, start, runs_per_start) {
                self.formula.learn(&self.states, start, &run);
                self.refuting_starts.entry(start).or_insert_with(|| self.states.nodes_of(start));
                runs += 1;
            }
            let rounds = std::mem::take(&mut trial.rounds);
            if rounds > 0 {
                self.rounds += rounds;
                self.check_in(monitor)?;
            }
            if runs >= RUNS_PER_CANDIDATE {
                break;
            }
        }
        Ok(runs > 0)
    }

    fn starts_of(&mut self, span: u32) -> Vec<State> {
        if span as usize == self.starts.len() {
            let question = self.states.question.clone();
            self.starts.push(question.starts(span).map(|nodes| self.states.start(&nodes)).collect());
        }
        self.starts[span as usize].clone()
    }

    fn samples(&self, trial: &Trial<impl Candidate>) -> Vec<(View, Action)> {
        trial.used().into_iter().map(|(view, action)| (self.states.view(view), action)).collect()
    }

    /// Fails if a bound is passed, or if the caller says to stop.
    fn check_in(&self, monitor: &mut Monitor<'_>) -> Result<(), Reason> {
        let most_bytes = self.states.question.bytes.min(1 << 31);
        if self.bytes() + self.bytes_of_others > most_bytes {
            Err(Reason::Memory(most_bytes))
        } else if self.rounds + self.formula.work() > self.most_work {
            Err(Reason::Work)
        } else {
            monitor.check_in()
        }
    }
}
