//! Decides whether an attempt solves an exercise.
//!
//! From an answer, `break` takes only the start and the schedule, and `write` only the rules. All else is the
//! teacher's. The budgets count work and not time, so an answer gets the same mark on every machine and in the page.

use suig_check::{Assessment, Check, Verdict};
use suig_link::{Link, Task};
use suig_sim::editing::{Header, with_header};
use suig_sim::{Algorithm, Assumption, Measures, Outcome, Parities, Scenario, Simulation, Trace, Warning};

use crate::{Answer, Exercise, Mark, MarkedAnswer, Standing};

/// The budget of a run, in robots times rounds.
const MOST_TURNS: usize = 2_000_000;
/// The budget of a proof. The built-in tables need less at every φ up to 8.
const MOST_STATES: usize = 200_000;

impl Exercise {
    /// Marks one row of [`read_answers`](crate::read_answers). Of several links, the last for this exercise counts, or
    /// else the last of all.
    pub fn mark(&self, answer: &Answer) -> MarkedAnswer {
        let is_for_this = |link: &&String| {
            let other =
                Link::parse_draft(link).ok().and_then(|link| Self::new(&link.scenario, &link.framing));
            other.is_some_and(|other| self.difference(&other).is_none())
        };
        let mark = match answer.links.iter().rfind(is_for_this).or(answer.links.last()) {
            Some(link) => self.judge(link),
            None => Mark::new(Standing::Unreadable, "The row has no link."),
        };
        MarkedAnswer { line: answer.line, name: answer.name.clone(), mark }
    }

    /// Judges the attempt in a student's link.
    pub fn judge(&self, link: &str) -> Mark {
        match Link::parse_draft(link) {
            Ok(attempt) if self.task == Task::Break => self.judge_run(attempt.scenario),
            Ok(attempt) => self.judge_table(&attempt.scenario.algorithm),
            Err(error) => Mark::new(Standing::Unreadable, format!("The link cannot be read: {error}.")),
        }
    }

    /// Tells the teacher if the exercise cannot be solved, has no known solution, or is solved as it stands.
    pub fn warning(&self) -> Option<String> {
        let proof = self.assess(self.table.clone()).proof;
        let problem = match (self.task, proof.verdict) {
            _ if proof.is_vacuous() => {
                "This exercise is impossible: no start with 1 ≤ H ≤ φ meets the assumptions."
            }
            (Task::Break, Verdict::Holds) => {
                "This exercise is impossible: the table is proved, so no run breaks it. Choose a table that fails."
            }
            (Task::Break, Verdict::Inconclusive) => {
                "This exercise may be impossible: no failing run was found."
            }
            (Task::Write, Verdict::Holds) => {
                "The starter is already proved, so there is nothing left to write. Remove some of its rules."
            }
            (Task::Write, _) => {
                return self.doubt_about_writing().map(|doubt| format!("{doubt} {}", self.advice()));
            }
            _ => return None,
        };
        Some(problem.into())
    }

    /// Why no table may be proved, unless a built-in one is.
    fn doubt_about_writing(&self) -> Option<&'static str> {
        let admits_even =
            self.table.admitted_parities(self.phi).any(|parities| parities == Parities::BOTH_EVEN);
        let mut builtins = Algorithm::builtin_ids().filter_map(Algorithm::builtin);
        if admits_even && !self.table.assumptions().contains(&Assumption::NotEdgeSymmetric) {
            Some(
                "This exercise is impossible: the assumptions allow edge-symmetric starts, which no table gathers.",
            )
        } else if admits_even {
            Some("This exercise is impossible: the prover proves no table for starts with M and O both even.")
        } else if builtins.any(|table| self.judge_table(&table).standing == Standing::Solved) {
            None
        } else {
            Some("This exercise may be impossible: no built-in table solves it. Find may tell.")
        }
    }

    /// The changes after which Algorithm 1 solves the exercise.
    fn advice(&self) -> String {
        let crashes = if self.crashes.allows_several_sites() { ", and crashes on one node only" } else { "" };
        format!("One that can be solved has `assumes: M odd` in its starter{crashes}.")
    }

    fn judge_run(&self, mut attempt: Scenario) -> Mark {
        attempt.algorithm = self.table.clone();
        attempt.phi = self.phi;
        if let Some(reason) = self.fault_in_schedule(&attempt) {
            return Mark::new(Standing::Unsolved, reason);
        }
        let mut simulation = match Simulation::new(&attempt) {
            Ok(simulation) => simulation,
            Err(error) => return Mark::new(Standing::Unsolved, format!("The run cannot start: {error}.")),
        };
        let rounds = (MOST_TURNS / attempt.robots.len()) as u32;
        let mark = match simulation.advance(rounds) {
            Some(trace) => self.judge_trace(&trace),
            None => Mark::new(
                Standing::Undecided,
                format!("The run has no outcome within its budget of {rounds} rounds."),
            ),
        };
        Mark { run: Some(Link::new(attempt).to_string()), ..mark }
    }

    /// Why the start or the schedule is not allowed, as far as that shows without running them.
    fn fault_in_schedule(&self, attempt: &Scenario) -> Option<String> {
        let start = Measures::of(&attempt.robots);
        let mut assumptions = self.table.assumptions().iter();
        Some(if attempt.robots.len() < 2 {
            "The start needs two or more robots.".into()
        } else if !attempt.has_proper_start() {
            "Every robot must start in the first colour, and none may have crashed before round 1.".into()
        } else if !(1..=self.phi).contains(&start.gap) {
            format!("The start has H = {}, and must have 1 ≤ H ≤ {}.", start.gap, self.phi)
        } else if let Some(&unmet) = assumptions.find(|assumption| !assumption.holds(start, self.phi)) {
            format!("{:#}", Warning::Unmet(unmet, start, self.phi))
        } else if !attempt.idle.is_empty() {
            "Some robot is idle, and the exercise is under FSYNC.".into()
        } else if !self.crashes.allows(attempt.crashes.len(), 1) {
            format!("The exercise allows {}, and the schedule has {}.", self.crashes, attempt.crashes.len())
        } else {
            return None;
        })
    }

    fn judge_trace(&self, trace: &Trace) -> Mark {
        // The number of crashes has passed already, so only their nodes can be at fault.
        if !self.crashes.allows_run(trace) {
            return Mark::new(
                Standing::Unsolved,
                "Robots crash on several nodes, and the exercise allows only one.",
            );
        }
        let standing = match trace.outcome() {
            _ if trace.settled_from().is_some() => Standing::Unsolved,
            Outcome::Stuck | Outcome::Loop => Standing::Solved,
            _ => Standing::Undecided,
        };
        Mark::new(standing, trace.verdict())
    }

    fn judge_table(&self, table: &Algorithm) -> Mark {
        let colors = table.colors().len();
        if colors > self.table.colors().len() {
            let reason = format!(
                "The table has {colors} colours, and the exercise allows {}.",
                self.colors_in_words()
            );
            return Mark::new(Standing::Unsolved, reason);
        }
        let assumed = match with_header(table.source(), Header::Assumes, &self.assumes_line())
            .parse::<Algorithm>()
        {
            Ok(assumed) => assumed.with_rules_off(table.rules_off().iter().copied()),
            Err(error) => {
                let reason = format!("With the exercise's assumptions, the table has an error in {error}.");
                return Mark::new(Standing::Unreadable, reason);
            }
        };
        let assessment = self.assess(assumed);
        let standing = match assessment.proof.verdict {
            Verdict::Holds if !assessment.proof.is_vacuous() => Standing::Solved,
            Verdict::Holds | Verdict::Fails => Standing::Unsolved,
            Verdict::Inconclusive => Standing::Undecided,
        };
        let run = assessment.counterexample().map(|run| Link::new(run.clone()).to_string());
        Mark { standing, reason: assessment.headline(), run }
    }

    fn assess(&self, table: Algorithm) -> Assessment {
        let check = Check::new(table, self.phi).crashes(self.crashes).max_states(MOST_STATES);
        check.assess(2, |_| {}).expect("φ is that of a scenario")
    }
}
