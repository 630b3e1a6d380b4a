//! The search within one family of tables: the solver proposes, and runs refute.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::Question;
use crate::formula::{Formula, Proposal};
use crate::proving::{Judgement, judge};
use crate::states::{State, States, ViewId};
use crate::table::{Rule, cover};
use crate::trial::Trial;
use crate::view::{Action, Family, View};
use crate::watch::{Reason, Watch};

/// Learning this many runs from a candidate needs far fewer candidates than learning one.
const RUNS_PER_CANDIDATE: usize = 128;
/// A candidate goes to the prover once it has passed this many starts.
const STARTS_BEFORE_A_PROOF: usize = 500;
/// If the prover cannot decide, it is tried on up to about this many, or to this span.
const MOST_STARTS: usize = 200_000;
const LONGEST_START: u32 = 40;
/// After this many candidates that passed all of those, the stage gives up.
const MOST_UNPROVED: u32 = 4;

/// A candidate that came further than those before it.
pub(crate) struct Best {
    /// It passed all starts up to this one.
    pub span: u32,
    pub samples: Vec<(View, Action)>,
    pub depth: u32,
}

pub(crate) struct Stage {
    pub states: States,
    pub formula: Formula,
    /// The starts that have beaten a candidate, each with its nodes.
    pub hard: IndexMap<State, Vec<i32>, FxBuildHasher>,
    /// For each span from 0, all its starts.
    starts: Vec<Vec<State>>,
    /// In rounds played and literals propagated, which take about as long as each other.
    most_work: u64,
    rounds: u64,
    /// Whether the solver still keeps away from candidates that could not be decided.
    is_steered: bool,
}

enum Fate {
    Refuted,
    Proved(Vec<Rule>),
    /// It has a run with these actions that shows nothing.
    Doubted(Vec<(ViewId, Action)>),
    /// It passes with these actions, as far as it could be tried.
    Unproved(Vec<(ViewId, Action)>),
}

trait Candidate: Fn(ViewId, View) -> Action {}

impl<F: Fn(ViewId, View) -> Action> Candidate for F {}

impl Stage {
    pub fn new(question: &Question, family: Family, most_work: u64) -> Self {
        let states = States::new(question.clone(), family);
        let formula = Formula::new();
        let starts = vec![Vec::new(); 2];
        Self { states, formula, hard: IndexMap::default(), starts, most_work, rounds: 0, is_steered: true }
    }

    /// The largest span among the starts that have beaten a candidate.
    pub fn span(&self) -> u32 {
        self.hard.values().map(|nodes| nodes[nodes.len() - 1] as u32 + 1).max().unwrap_or(0)
    }

    /// From now on, it gives up after this much more.
    pub fn allow_work(&mut self, work: u64) {
        self.most_work = (self.rounds + self.formula.work()).saturating_add(work);
    }

    /// Gives proved rules, or `None` if no table of the family gathers the hard starts. Another call looks
    /// for other rules.
    pub fn search(
        &mut self,
        best: &mut Vec<Best>,
        watch: &mut Watch<'_>,
    ) -> Result<Option<Vec<Rule>>, Reason> {
        let mut unproved = 0;
        loop {
            watch.progress.span = self.span();
            self.tick(watch)?;
            let actions = match self.formula.propose(self.is_steered) {
                Proposal::Candidate(actions) => actions,
                Proposal::Paused => continue,
                // Only the facts may say that there is none.
                Proposal::Unsatisfiable if std::mem::take(&mut self.is_steered) => continue,
                Proposal::Unsatisfiable => return Ok(None),
            };
            watch.progress.candidates += 1;
            let action =
                |id: ViewId, view: View| actions.get(id as usize).copied().flatten().unwrap_or(view.hint());
            let trial = &mut Trial::new(action);
            let avoided = match self.examine(trial, best, watch)? {
                Fate::Refuted => continue,
                Fate::Proved(rules) => {
                    let mut unusual = trial.used();
                    unusual.retain(|&(view, action)| action != self.states.view(view).hint());
                    self.formula.avoid(&self.states, &unusual);
                    return Ok(Some(rules));
                }
                Fate::Doubted(actions) => actions,
                Fate::Unproved(actions) => {
                    unproved += 1;
                    actions
                }
            };
            if !self.is_steered || unproved == MOST_UNPROVED {
                return Err(Reason::Undecided);
            }
            self.formula.avoid(&self.states, &avoided);
        }
    }

    fn examine(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        best: &mut Vec<Best>,
        watch: &mut Watch<'_>,
    ) -> Result<Fate, Reason> {
        let hard: Vec<State> = self.hard.keys().copied().collect();
        if self.refutes(trial, &hard, watch)? {
            return Ok(Fate::Refuted);
        }
        let mut passed = 0;
        let mut was_judged = false;
        for span in 2..=LONGEST_START {
            let is_new = span as usize == self.starts.len();
            if is_new
                && passed >= STARTS_BEFORE_A_PROOF
                && trial.doubt.is_none()
                && !std::mem::replace(&mut was_judged, true)
                && let Some(fate) = self.prove(trial, watch)?
            {
                return Ok(fate);
            }
            if passed > MOST_STARTS / 2 {
                break;
            }
            let starts = self.starts_of(span);
            if self.refutes(trial, &starts, watch)? {
                return Ok(Fate::Refuted);
            }
            passed += starts.len();
            match &trial.doubt {
                Some(actions) if self.is_steered => return Ok(Fate::Doubted(actions.clone())),
                None if best.last().is_none_or(|best| span > best.span) && !starts.is_empty() => {
                    best.push(Best { span, samples: self.samples(trial), depth: self.states.family.depth });
                }
                _ => {}
            }
        }
        // Where H is 1, there are too few starts to come to the prover sooner.
        let last_word = if was_judged || trial.doubt.is_some() { None } else { self.prove(trial, watch)? };
        Ok(last_word.unwrap_or_else(|| Fate::Unproved(trial.used())))
    }

    /// `None` if that decides nothing.
    fn prove(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        watch: &mut Watch<'_>,
    ) -> Result<Option<Fate>, Reason> {
        loop {
            let question = &self.states.question;
            let samples = self.samples(trial);
            let views = samples.len();
            let Some(rules) = cover(samples, question.blank.colors(), self.states.family.depth) else {
                return Ok(None);
            };
            let start = match judge(&rules, question, watch)? {
                Judgement::Proved => return Ok(Some(Fate::Proved(rules))),
                Judgement::Fails(nodes) => self.states.start(&nodes),
                Judgement::Inconclusive => return Ok(None),
            };
            if self.refutes(trial, &[start], watch)? {
                return Ok(Some(Fate::Refuted));
            }
            // The rules only guess at views that the candidate has not met. If it met none, a tower was split.
            if trial.used().len() == views {
                trial.let_towers_split();
                return Ok(self.refutes(trial, &[start], watch)?.then_some(Fate::Refuted));
            }
        }
    }

    /// Learns the runs in which the candidate fails from these starts.
    fn refutes(
        &mut self,
        trial: &mut Trial<impl Candidate>,
        starts: &[State],
        watch: &mut Watch<'_>,
    ) -> Result<bool, Reason> {
        // Where few starts are hard, the first run of each may be a long detour, and a later one short.
        let runs_per_start = (RUNS_PER_CANDIDATE / self.hard.len().max(1)).max(1);
        let mut runs = 0;
        for &start in starts {
            for run in trial.failing_runs(&mut self.states, start, runs_per_start) {
                self.formula.learn(&self.states, start, &run);
                self.hard.entry(start).or_insert_with(|| self.states.nodes_of(start));
                runs += 1;
            }
            let rounds = std::mem::take(&mut trial.rounds);
            if rounds > 0 {
                self.rounds += rounds;
                self.tick(watch)?;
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

    fn tick(&self, watch: &mut Watch<'_>) -> Result<(), Reason> {
        let most_bytes = self.states.question.bytes.min(1 << 31);
        if self.states.bytes() + self.formula.bytes() > most_bytes {
            Err(Reason::Memory(most_bytes))
        } else if self.rounds + self.formula.work() > self.most_work {
            Err(Reason::Work)
        } else {
            watch.tick()
        }
    }
}
