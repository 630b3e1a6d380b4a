//! What failing runs have taught, as clauses, and the solver that proposes a candidate within them.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::states::{State, States, ViewId};
use crate::trial::Run;
use crate::view::Action;

/// The solver pauses after this many conflicts, so that the caller can look at the clock.
const CONFLICTS_PER_SLICE: u64 = 2_000;

#[derive(Default)]
struct Pause {
    /// In this slice.
    conflicts: u64,
}

impl Callbacks for Pause {
    fn on_new_clause(&mut self, _: &[Lit], _: ClauseKind) {
        self.conflicts += 1;
    }

    fn stop(&self) -> bool {
        self.conflicts >= CONFLICTS_PER_SLICE
    }
}

pub(crate) enum Proposal {
    /// An action for each view that has variables.
    Candidate(Vec<Option<Action>>),
    Unsatisfiable,
    Paused,
}

pub(crate) struct Formula {
    solver: Solver<Pause>,
    /// Each is true of every table that gathers.
    pub clauses: IndexSet<Box<[Lit]>, FxBuildHasher>,
    /// For each view, "it takes this action". The hint comes first.
    pub takes: Vec<Vec<(Action, Lit)>>,
    /// For each state, "it is reached".
    pub reached: Vec<Option<Lit>>,
    /// It switches on the clauses that only steer the solver, and are no facts.
    steering: Lit,
    literals: usize,
}

impl Formula {
    pub fn new() -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Pause::default());
        let steering = Lit::new(solver.new_var(lbool::FALSE, true), true);
        Self {
            solver,
            clauses: IndexSet::default(),
            takes: Vec::new(),
            reached: Vec::new(),
            steering,
            literals: 0,
        }
    }

    /// They are numbered from 1, since the first is the one that steers.
    pub fn variables(&self) -> u32 {
        self.solver.num_vars() - 1
    }

    /// An estimate, from how both it and the solver store a variable, a clause and a literal.
    pub fn bytes(&self) -> usize {
        let clauses = self.clauses.len() + self.solver.num_clauses() as usize;
        120 * self.variables() as usize + 64 * clauses + 12 * self.literals
    }

    pub fn work(&self) -> u64 {
        self.solver.num_propagations()
    }

    /// `is_steered` also keeps to what [`avoid`](Self::avoid) was told.
    pub fn propose(&mut self, is_steered: bool) -> Proposal {
        self.solver.cb_mut().conflicts = 0;
        let result = self.solver.solve_limited(&[self.steering.apply_sign(is_steered)]);
        if result == lbool::TRUE {
            let is_taken = |(_, literal): &&(Action, Lit)| self.solver.value_lit(*literal) == lbool::TRUE;
            Proposal::Candidate(
                self.takes.iter().map(|options| Some(options.iter().find(is_taken)?.0)).collect(),
            )
        } else if result == lbool::FALSE {
            Proposal::Unsatisfiable
        } else {
            Proposal::Paused
        }
    }

    /// The start is reached, each round leads on, and the cycle is not reached with all its actions.
    pub fn learn(&mut self, states: &States, start: State, run: &Run) {
        let start = self.reaches(start);
        self.add(vec![start]);
        for round in &run.rounds {
            if round.from != round.to {
                let mut clause = self.denial(states, &round.actions);
                clause.extend([!self.reaches(round.from), self.reaches(round.to)]);
                self.add(clause);
            }
        }
        if let Some(first) = run.cycle_from {
            let mut clause = self.denial(states, run.rounds[first..].iter().flat_map(|round| &round.actions));
            clause.push(!self.reaches(run.rounds[first].from));
            self.add(clause);
        }
    }

    /// Steers later candidates away from taking all these actions, though nothing is known against them.
    pub fn avoid(&mut self, states: &States, actions: &[(ViewId, Action)]) {
        let mut clause = self.denial(states, actions);
        clause.push(!self.steering);
        self.literals += clause.len();
        self.solver.add_clause_reuse(&mut clause);
    }

    /// One of these actions is not taken.
    fn denial<'a>(
        &mut self,
        states: &States,
        actions: impl IntoIterator<Item = &'a (ViewId, Action)>,
    ) -> Vec<Lit> {
        actions.into_iter().map(|&(view, action)| !self.take(states, view, action)).collect()
    }

    fn take(&mut self, states: &States, id: ViewId, action: Action) -> Lit {
        self.takes.resize_with(states.views.len(), Vec::new);
        if self.takes[id as usize].is_empty() {
            let view = states.view(id);
            let ways = view.ways(states.family.class);
            let colors = states.question.blank.colors().iter();
            let mut actions: Vec<Action> =
                colors.flat_map(|&color| ways.iter().map(move |&way| Action { color, way })).collect();
            actions.sort_by_key(|&action| action != view.hint());
            // The solver always tries the hint first. Remembering its last choices made it several times slower.
            let mut literal =
                |action| Lit::new(self.solver.new_var(lbool::new(action == view.hint()), true), true);
            self.takes[id as usize] = actions.into_iter().map(|action| (action, literal(action))).collect();
            self.add(self.takes[id as usize].iter().map(|&(_, literal)| literal).collect());
        }
        let option = self.takes[id as usize].iter().find(|option| option.0 == action);
        option.expect("a candidate keeps to its class").1
    }

    fn reaches(&mut self, state: State) -> Lit {
        let state = state as usize;
        self.reached.resize(self.reached.len().max(state + 1), None);
        // The actions settle what is reached, so the solver need not branch on it.
        *self.reached[state].get_or_insert_with(|| Lit::new(self.solver.new_var(lbool::FALSE, false), true))
    }

    fn add(&mut self, mut clause: Vec<Lit>) {
        clause.sort_unstable();
        clause.dedup();
        if self.clauses.insert(clause[..].into()) {
            self.literals += clause.len();
            self.solver.add_clause_reuse(&mut clause);
        }
    }
}
