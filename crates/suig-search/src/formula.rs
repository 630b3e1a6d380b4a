//! The clauses that failing runs have given, and the SAT solver that proposes candidates within them.
//!
//! A variable says either "this view takes this action" or "this state is reached". The invariant is that every
//! table that gathers satisfies all of [`Formula::clauses`]. Other clauses only *steer* the solver. Each of those
//! has the steering variable in it, so that they can be switched off before the search says that there is no table.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::states::{State, States, ViewId};
use crate::trial::Run;
use crate::view::Action;

/// The solver pauses after this many conflicts, so that the caller can look at the clock.
const CONFLICTS_PER_SLICE: u64 = 2_000;

/// Makes the solver pause after a slice of its work.
#[derive(Default)]
struct Pause {
    /// The conflicts in the current slice.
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
    /// For each view by its id, the action that it takes, if the view has variables.
    Candidate(Vec<Option<Action>>),
    Unsatisfiable,
    Paused,
}

pub(crate) struct Formula {
    solver: Solver<Pause>,
    /// The facts: every table that gathers satisfies each of these.
    pub clauses: IndexSet<Box<[Lit]>, FxBuildHasher>,
    /// For each view, a literal for each action that it may take. The view's default action comes first.
    pub takes: Vec<Vec<(Action, Lit)>>,
    /// For each state in some clause, the literal that says that it is reached.
    pub reached: Vec<Option<Lit>>,
    /// While this literal is true, the steering clauses apply too.
    steering: Lit,
    /// The number of literals in all clauses.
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

    /// The number of variables in the facts. Their indices begin at 1, since the steering variable has 0.
    pub fn variables(&self) -> u32 {
        self.solver.num_vars() - 1
    }

    /// An estimate of the memory, from what a variable, a clause and a literal take here and in the solver.
    pub fn bytes(&self) -> usize {
        let clauses = self.clauses.len() + self.solver.num_clauses() as usize;
        // The solver spreads them over many buffers, so only a few are held twice while they grow.
        2 * (120 * self.variables() as usize + 64 * clauses + 12 * self.literals)
    }

    pub fn work(&self) -> u64 {
        self.solver.num_propagations()
    }

    /// Works on a candidate for one slice. If `is_steered`, the candidate also keeps to [`avoid`](Self::avoid).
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

    /// Adds the facts of a failing run: its start is reached; each state, with the actions used there, reaches the
    /// next; and its cycle is not reached with all the cycle's actions.
    pub fn learn(&mut self, states: &States, start: State, run: &Run) {
        let start = self.is_reached(start);
        self.add(vec![start]);
        for round in &run.rounds {
            if round.from != round.to {
                let mut clause = self.negated_actions(states, &round.actions);
                clause.extend([!self.is_reached(round.from), self.is_reached(round.to)]);
                self.add(clause);
            }
        }
        if let Some(first) = run.cycle_from {
            let mut clause =
                self.negated_actions(states, run.rounds[first..].iter().flat_map(|round| &round.actions));
            clause.push(!self.is_reached(run.rounds[first].from));
            self.add(clause);
        }
    }

    /// Steers later candidates away from taking all these actions, though nothing is known against them.
    pub fn avoid(&mut self, states: &States, actions: &[(ViewId, Action)]) {
        let mut clause = self.negated_actions(states, actions);
        clause.push(!self.steering);
        self.literals += clause.len();
        self.solver.add_clause_reuse(&mut clause);
    }

    /// The literals of a clause that says that at least one of these actions is not taken.
    fn negated_actions<'a>(
        &mut self,
        states: &States,
        actions: impl IntoIterator<Item = &'a (ViewId, Action)>,
    ) -> Vec<Lit> {
        actions.into_iter().map(|&(view, action)| !self.takes_action(states, view, action)).collect()
    }

    /// The literal that says that a view takes `action`. A new view gets its variables, and must take some action.
    fn takes_action(&mut self, states: &States, id: ViewId, action: Action) -> Lit {
        self.takes.resize_with(states.views.len(), Vec::new);
        if self.takes[id as usize].is_empty() {
            let view = states.view(id);
            let ways = view.ways(states.family.class);
            let colors = states.question.base.colors().iter();
            let mut actions: Vec<Action> =
                colors.flat_map(|&color| ways.iter().map(move |&way| Action { color, way })).collect();
            let default = states.question.default_action(view);
            actions.sort_by_key(|&action| action != default);
            // The solver always tries the default action first, which is several times faster here than phase saving.
            let mut literal =
                |action| Lit::new(self.solver.new_var(lbool::new(action == default), true), true);
            self.takes[id as usize] = actions.into_iter().map(|action| (action, literal(action))).collect();
            self.add(self.takes[id as usize].iter().map(|&(_, literal)| literal).collect());
        }
        let option = self.takes[id as usize].iter().find(|option| option.0 == action);
        option.expect("a candidate keeps to its class").1
    }

    fn is_reached(&mut self, state: State) -> Lit {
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
