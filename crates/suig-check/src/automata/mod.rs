//! The second prover, for tables whose middle acts. `docs/automata.md` has a worked proof, and the argument.
//!
//! This is abstract regular model checking: a set of rows is a finite automaton, and a round is a transducer. The
//! invariant is that the sets have every row that a run can be in. First they grow until that holds of all rounds. Then
//! they shrink to the rows in which a run can stay for ever. It never finds a failure, and gives no bound on the rounds.
//!
//! | Module | Job |
//! |---|---|
//! | `automaton` | Finite automata |
//! | `abstraction` | A finite description of a set of rows |
//! | `node_rounds`, `round` | One round, on one node and on a set of rows |
//! | `events` | What a run can do only finitely often |

mod abstraction;
mod automaton;
mod events;
mod node_rounds;
mod round;

use suig_sim::{ColorSet, Parities};

use self::abstraction::{AbstractSet, Abstraction};
use self::automaton::{Automaton, Budget, OutOfBudget};
use self::events::{Barred, Events};
use self::node_rounds::NodeRounds;
use self::round::Played;
use crate::graph::{BreadthFirst, State};
use crate::model::{CrashSite, is_goal_position};
use crate::{Check, Checker, Configuration, NodeLights};

/// The budget follows the check's bound on states, up to some ten seconds natively.
const WORK_FOR_A_STATE: u64 = 25;
const MOST_WORK: u64 = 150_000_000;
/// Each unit of the work on one round may keep so many bytes.
const BYTES_FOR_WORK: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AutomataResult {
    Proved,
    /// A run may come back to this configuration for ever, without meeting the goal.
    NotRuledOut(Configuration),
    OutOfBudget,
    /// The starts may have both M and O even. Their automaton has the edge-symmetric ones too, which always fail.
    EvenStarts,
}

pub(crate) struct Automata {
    check: Check,
    abstraction: Abstraction,
    rounds: NodeRounds,
    work_left: u64,
    /// The rows after an even number of rounds, and after an odd one.
    sets: [AbstractSet; 2],
    /// The index of the set that the next round is played from.
    parity: usize,
    /// This is `None` while the sets grow.
    barred: Option<Barred>,
    /// The rounds in a row that have changed no set.
    unchanged: u32,
    result: Option<AutomataResult>,
}

impl Checker for Automata {
    type Answer = AutomataResult;

    /// Plays one round.
    fn resume(&mut self) -> Option<AutomataResult> {
        if self.result.is_none() {
            let allowed = self.work_left.min((self.check.bounds.bytes / BYTES_FOR_WORK) as u64);
            let budget = &mut Budget(allowed);
            self.result = self.step(budget).unwrap_or(Some(AutomataResult::OutOfBudget));
            self.work_left -= allowed - budget.0;
        }
        self.result.clone()
    }
}

impl Automata {
    pub fn new(check: &Check) -> Self {
        let admitted: Vec<Parities> = check.algorithm.admitted_parities(check.phi).collect();
        let untouched = ColorSet::EMPTY.with(check.algorithm.colors()[0]);
        let mut abstraction = Abstraction::new(untouched, check.phi);
        let budget = &mut Budget(u64::MAX);
        let starts = starts(untouched, check.algorithm.widest_gap(check.phi), &admitted, budget)
            .and_then(|starts| abstraction.of(&starts, budget));
        Self {
            sets: [starts.expect("the budget has no end"), AbstractSet::default()],
            abstraction,
            rounds: NodeRounds::new(check),
            work_left: (check.bounds.states as u64).saturating_mul(WORK_FOR_A_STATE).min(MOST_WORK),
            check: check.clone(),
            parity: 0,
            barred: None,
            unchanged: 0,
            result: admitted.contains(&Parities::BOTH_EVEN).then_some(AutomataResult::EvenStarts),
        }
    }

    fn step(&mut self, budget: &mut Budget) -> Result<Option<AutomataResult>, OutOfBudget> {
        if self.unchanged < 2 {
            self.play_round(budget)?;
            return Ok(None);
        }
        self.unchanged = 0;
        let Some(barred) = self.barred else {
            self.barred = Some(Barred::default());
            return Ok(None);
        };
        let left = self.events_from(0, barred, budget)?.union(self.events_from(1, barred, budget)?);
        self.barred = Some(barred.extended(left));
        if self.barred == Some(barred) { self.judge(left, budget).map(Some) } else { Ok(None) }
    }

    fn decided(&mut self, parity: usize, budget: &mut Budget) -> Result<Automaton<u32>, OutOfBudget> {
        round::decided(&self.abstraction.rows(&self.sets[parity], budget)?, &mut self.rounds, budget)
    }

    /// Adds the rows one round later to the other set, or once events are barred, keeps only those.
    fn play_round(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let played = self.barred.map_or(Played::All(self.check.crashes), Played::Without);
        let decided = self.decided(self.parity, budget)?;
        let later = self
            .abstraction
            .of(&round::after(&decided, &self.rounds, played, budget, |node, _| node)?, budget)?;
        self.parity = 1 - self.parity;
        let set = &mut self.sets[self.parity];
        let has_changed =
            if self.barred.is_some() { std::mem::replace(set, later) != *set } else { set.include(later) };
        self.unchanged = if has_changed { 0 } else { self.unchanged + 1 };
        Ok(())
    }

    /// All events of the rounds from one set that have no barred event.
    fn events_from(
        &mut self,
        parity: usize,
        barred: Barred,
        budget: &mut Budget,
    ) -> Result<Events, OutOfBudget> {
        let decided = self.decided(parity, budget)?;
        let words =
            round::after(&decided, &self.rounds, Played::Without(barred), budget, |_, events| events)?;
        Ok(words.edges.iter().flatten().fold(Events::default(), |all, &(events, _)| all.union(events)))
    }

    /// Each run stays in the sets from some round on, and then has only the events that are `left`.
    fn judge(&mut self, left: Events, budget: &mut Budget) -> Result<AutomataResult, OutOfBudget> {
        let rows =
            [self.abstraction.rows(&self.sets[0], budget)?, self.abstraction.rows(&self.sets[1], budget)?];
        let shortest = |is_wanted: fn(&[NodeLights]) -> bool| {
            rows.iter().filter_map(|rows| shortest_row(rows, is_wanted)).min()
        };
        let any_row = shortest(|_| true).expect("every run goes on for ever, so some row is left");
        let suspect = shortest(|row| !meets_goal(row)).or(left.moves.then_some(any_row));
        Ok(suspect.map_or(AutomataResult::Proved, AutomataResult::NotRuledOut))
    }
}

/// The starts on two or more nodes, with gaps up to the widest and with these parities.
fn starts(
    untouched: ColorSet,
    widest_gap: u32,
    admitted: &[Parities],
    budget: &mut Budget,
) -> Result<Automaton<NodeLights>, OutOfBudget> {
    let robots = NodeLights { working: untouched, crashed: ColorSet::EMPTY };
    // After the first node, a state has the empty nodes since the last robot, the parities, and whether H ≥ 1.
    Automaton::explore([None], budget, |&state, edges, _| {
        let Some((empty, odd_span, odd_occupied, has_gap)): Option<(u32, bool, bool, bool)> = state else {
            edges.push((robots, Some((0, true, true, false))));
            return Ok(false);
        };
        edges.push((robots, Some((0, !odd_span, !odd_occupied, true))));
        if empty + 1 < widest_gap {
            edges.push((NodeLights::default(), Some((empty + 1, !odd_span, odd_occupied, has_gap))));
        }
        Ok(empty == 0 && has_gap && admitted.contains(&Parities { odd_span, odd_occupied }))
    })
}

fn meets_goal(row: &[NodeLights]) -> bool {
    let nodes_with = |colors: fn(&NodeLights) -> ColorSet| {
        (0..row.len()).filter(move |&node| !colors(&row[node]).is_empty())
    };
    let sites: Vec<CrashSite> =
        nodes_with(|node| node.crashed).map(|node| CrashSite::new(node, row[node].crashed)).collect();
    is_goal_position(row.len(), &sites, nodes_with(|node| node.working))
}

/// A shortest row of a deterministic automaton that `is_wanted`. That may depend only on what the goal does: whether the
/// row has several nodes, several sites, and a working robot off the sites.
fn shortest_row(rows: &Automaton<NodeLights>, is_wanted: fn(&[NodeLights]) -> bool) -> Option<Configuration> {
    let mut search = BreadthFirst::<(State, u8, u8, bool), _>::new((0, 0, 0, false));
    while let Some((state, nodes, sites, is_off_site)) = search.visit_next() {
        for &(node, to) in &rows.edges[state as usize] {
            let row = rows.is_final[to as usize].then(|| search.path_with(node));
            if let Some(row) = row.filter(|row| is_wanted(row)) {
                return Some(Configuration::new(row));
            }
            let is_site = !node.crashed.is_empty();
            let is_off_site = is_off_site || (!is_site && !node.is_empty());
            search.reach((to, (nodes + 1).min(2), (sites + u8::from(is_site)).min(2), is_off_site), || node);
        }
    }
    None
}

#[cfg(test)]
mod tests;
