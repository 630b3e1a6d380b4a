//! Goes through the families of tables, from the simplest to the widest, with one [`Stage`] for each.
//! The classes share the time, so that a hard one cannot starve the next.

use std::collections::VecDeque;
use std::iter::successors;
use std::ops::ControlFlow;

use suig_check::{Check, Checker};

use crate::answer::{BestTable, Conclusion};
use crate::progress::Monitor;
use crate::proving::{Proofs, ProverResult, ask_prover, shorten};
use crate::stage::{BestCandidate, Stage, StageResult};
use crate::table::{Claim, Rule, cover, to_algorithm};
use crate::view::Family;
use crate::{Answer, Class, Progress, Question, Reason};

/// A table that tells few nodes apart is quick to find and easy to read, so these depths come first.
const SHORT_DEPTHS: [u32; 2] = [1, 2];
/// The budget of a family that is tried only because it may hold a simple table. Budgets count work and not time,
/// so that equal questions get equal answers.
const QUICK_TRY_BUDGET: u64 = 3_000_000;
/// The budget of a whole class in its first turn, where several classes share the time.
const FIRST_TURN_BUDGET: u64 = 10_000_000;
/// Once a table is proved, up to this many are shortened, unless one has few enough rules.
const MOST_TABLES: usize = 12;
const FEW_ENOUGH_RULES: usize = 4;
const BUDGET_FOR_OTHER_TABLES: u64 = 500_000;
const STATES_TO_CHECK_THE_BEST: usize = 2_000_000;

/// Searches until the question is answered, or until `watch`, which is called often, says to stop.
///
/// Equal questions get equal answers, unless the search is stopped.
pub fn find(question: &Question, mut watch: impl FnMut(&Progress) -> ControlFlow<()>) -> Answer {
    let progress = Progress { class: Class::Borders, span: 0, candidates: 0, is_shortening: false };
    let monitor = &mut Monitor { progress, caller: &mut watch };
    let mut search = Search {
        question,
        best: Vec::new(),
        ruled_out: Vec::new(),
        waiting: VecDeque::new(),
        given_up: None,
    };
    if !question.has_room_for_a_rule()
        && !matches!(ask_prover(&[], Proofs::Any, question, monitor), Ok(ProverResult::Proved))
    {
        return search.inconclusive(Stage::new(question, last_family(question)), Reason::TableLimit);
    }
    let mut families =
        successors(Some(first_family(Class::Borders)), |&family| next_family(family, question));
    loop {
        // Each family gets a first turn, the simplest first. The unfinished ones then take turns that grow.
        let (mut stage, budget) = match families.next() {
            Some(family) => (Stage::new(question, family), search.first_budget(family)),
            None if let Some(turn) = search.waiting.pop_front() => turn,
            None => {
                let (stage, reason) = search.given_up.take().expect("the widest class has given up");
                return search.inconclusive(stage, reason);
            }
        };
        let family = stage.states.family;
        monitor.progress.class = family.class;
        stage.allow_work(budget);
        stage.bytes_of_others = search.bytes_held();
        match stage.search(&mut search.best, monitor) {
            Ok(StageResult::Proved(rules)) => {
                let rules = shortest(rules, &mut stage, monitor);
                let table =
                    to_algorithm(&rules, question, Claim::Proved).expect("the prover has read these rules");
                return Answer::new(Conclusion::Found(table), stage, search.ruled_out);
            }
            Ok(StageResult::NoTable) if family.depth == question.phi => {
                search.rule_out(&stage);
                if family == last_family(question) {
                    return Answer::new(Conclusion::NoTable, stage, search.ruled_out);
                }
            }
            Err(reason @ (Reason::Stopped | Reason::TableLimit)) => {
                return search.inconclusive(stage, reason);
            }
            Err(Reason::Work) if search.is_asked_for(family) => {
                search.waiting.push_back((stage, budget.saturating_add(budget / 2)));
            }
            Err(reason) if family == last_family(question) => search.given_up = Some((stage, reason)),
            // A wider family includes this one, so nothing is lost by going on.
            Ok(StageResult::NoTable) | Err(_) => {}
        }
    }
}

/// What is kept from one turn to the next.
struct Search<'a> {
    question: &'a Question,
    best: Vec<BestCandidate>,
    ruled_out: Vec<(Class, u32)>,
    /// The unfinished stages, each with the budget of its next turn.
    waiting: VecDeque<(Stage, u64)>,
    /// The stage of the widest class, once it can go no further. A narrower class may still find a table.
    given_up: Option<(Stage, Reason)>,
}

impl Search<'_> {
    fn is_asked_for(&self, family: Family) -> bool {
        family.depth == self.question.phi && self.question.class.is_none_or(|class| class == family.class)
    }

    fn first_budget(&self, family: Family) -> u64 {
        match self.question.class {
            _ if !self.is_asked_for(family) => QUICK_TRY_BUDGET,
            Some(_) => u64::MAX,
            None => FIRST_TURN_BUDGET,
        }
    }

    fn bytes_held(&self) -> usize {
        self.waiting
            .iter()
            .map(|(stage, _)| stage)
            .chain(self.given_up.iter().map(|(stage, _)| stage))
            .map(Stage::bytes)
            .sum()
    }

    /// Notes that the stage's class has no table, and so neither has a narrower one that is still waiting.
    fn rule_out(&mut self, stage: &Stage) {
        let class = stage.states.family.class;
        let waiting = self.waiting.iter().map(|(stage, _)| stage.states.family.class);
        self.ruled_out
            .extend(waiting.filter(|&other| other < class).chain([class]).map(|class| (class, stage.span())));
        self.ruled_out.sort_unstable();
        self.waiting.retain(|(stage, _)| stage.states.family.class > class);
    }

    fn inconclusive(self, stage: Stage, reason: Reason) -> Answer {
        drop((self.waiting, self.given_up));
        let best = best_confirmed(self.best, self.question);
        Answer::new(Conclusion::Inconclusive { reason, best }, stage, self.ruled_out)
    }
}

/// Shortens the proved `rules`, and a few other proved tables, since some tables shorten much better than others.
fn shortest(mut rules: Vec<Rule>, stage: &mut Stage, monitor: &mut Monitor<'_>) -> Vec<Rule> {
    monitor.progress.is_shortening = true;
    stage.allow_work(BUDGET_FOR_OTHER_TABLES);
    let mut shortest = rules.clone();
    for _ in 0..MOST_TABLES {
        let refuting_starts = stage.refuting_starts.keys().copied().collect();
        // If the caller stops this, the rules are longer but still proved.
        _ = shorten(&mut rules, &mut stage.states, refuting_starts, monitor);
        if rules.len() <= shortest.len() {
            shortest = rules;
        }
        if shortest.len() <= FEW_ENOUGH_RULES {
            break;
        }
        let Ok(StageResult::Proved(other)) = stage.search(&mut Vec::new(), monitor) else { break };
        rules = other;
    }
    shortest
}

fn first_family(class: Class) -> Family {
    Family { class, depth: SHORT_DEPTHS[0] }
}

fn last_family(question: &Question) -> Family {
    Family { class: question.class.unwrap_or(Class::Any), depth: question.phi }
}

/// The next depth of the same class, or else the first family of the next class.
fn next_family(family @ Family { class, depth }: Family, question: &Question) -> Option<Family> {
    // With one colour, a node is only empty or not, so the depth φ − 1 already tells all views apart.
    let full_depth = if question.base.colors().len() == 1 { question.phi - 1 } else { question.phi };
    let short_depths = SHORT_DEPTHS.into_iter().filter(|&short| short < full_depth);
    match short_depths.chain([question.phi]).find(|&deeper| deeper > depth) {
        _ if family == last_family(question) => None,
        Some(depth) => Some(Family { class, depth }),
        None => Class::ALL.iter().copied().find(|&wider| wider > class).map(first_family),
    }
}

/// Picks the best candidate that the bounded check confirms. Trials never divide a tower, so they can overrate one.
fn best_confirmed(mut candidates: Vec<BestCandidate>, question: &Question) -> Option<BestTable> {
    let mut best: Option<BestTable> = None;
    while let Some(candidate) = candidates.pop() {
        let span_to_beat = best.as_ref().map_or(0, |best| best.span);
        if candidate.span <= span_to_beat {
            break;
        }
        if let Some(confirmed) = confirm(candidate, question).filter(|table| table.span > span_to_beat) {
            best = Some(confirmed);
        }
    }
    best
}

/// Writes a candidate as a table, and asks the bounded check how far that holds.
fn confirm(candidate: BestCandidate, question: &Question) -> Option<BestTable> {
    let rules = cover(candidate.samples, question.base.colors(), candidate.depth)?;
    let table = to_algorithm(&rules, question, Claim::Unproved)?;
    let check = Check::new(table.clone(), question.phi).crashes(question.crashes);
    let check = check.max_states(STATES_TO_CHECK_THE_BEST).max_bytes(question.bytes);
    let report = check.all_starts(candidate.span).ok()?.run();
    let span = report.holding_spans().filter(|span| span.starts > 0).last()?.span;
    Some(BestTable { table, span })
}

#[cfg(test)]
mod tests {
    use suig_check::Crashes;

    use super::*;

    #[test]
    fn a_later_candidate_that_the_bounded_check_refutes_does_not_hide_an_earlier_one() {
        let question = Question::new(1, 2, "M odd", Crashes::Node).unwrap();
        let mut best = Vec::new();
        let mut caller = |_: &Progress| ControlFlow::Continue(());
        let progress = Progress { class: Class::Any, span: 0, candidates: 0, is_shortening: false };
        let mut stage = Stage::new(&question, first_family(Class::Borders));
        stage.search(&mut best, &mut Monitor { progress, caller: &mut caller }).unwrap();
        best.truncate(2);
        best.push(BestCandidate { span: 7, samples: Vec::new(), depth: 1 });
        assert_eq!(best_confirmed(best, &question).unwrap().span, 5);
    }
}
