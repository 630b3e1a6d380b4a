//! Goes through the families of tables, from the simplest to the widest.

use std::ops::ControlFlow;

use suig_check::{AllStarts, Bounds};
use suig_sim::Algorithm;

use crate::proving::shorten;
use crate::stage::{Best, Stage};
use crate::table::{Rule, Standing, cover, written};
use crate::view::Family;
use crate::watch::Watch;
use crate::{Answer, Class, Progress, Question, Reason, Verdict};

/// A table that tells few nodes apart is quick to find and easy to read, so these depths come first.
const SHORT_DEPTHS: [u32; 2] = [1, 2];
/// For a family that is tried only in hope of a simple table. It is work and not time, so that answers repeat.
const WORK_FOR_A_HOPE: u64 = 3_000_000;
const MOST_TABLES: usize = 12;
const WORK_FOR_OTHER_TABLES: u64 = 500_000;
const SHORT_ENOUGH: usize = 4;
const STATES_FOR_THE_BEST: usize = 2_000_000;

/// Searches until the question is answered, or until `watch`, which is called often, says to stop.
///
/// Equal questions get equal answers, unless the search is stopped.
pub fn find(question: &Question, mut watch: impl FnMut(&Progress) -> ControlFlow<()>) -> Answer {
    let progress = Progress { class: Class::Borders, span: 0, candidates: 0, is_shortening: false };
    let watch = &mut Watch { progress, caller: &mut watch };
    let last = Family { class: question.class.unwrap_or(Class::Any), depth: question.phi };
    let mut best = Vec::new();
    let mut ruled_out = Vec::new();
    let mut family = first_family(Class::Borders);
    loop {
        let is_whole_class = family.depth == question.phi;
        let is_asked = is_whole_class && question.class.is_none_or(|class| class == family.class);
        let mut stage = Stage::new(question, family, if is_asked { u64::MAX } else { WORK_FOR_A_HOPE });
        watch.progress.class = family.class;
        let result = stage.search(&mut best, watch);
        if is_whole_class && matches!(result, Ok(None)) {
            ruled_out.push((family.class, stage.span()));
        }
        let (verdict, table, span, reason) = match result {
            Ok(Some(rules)) => {
                let rules = shortest(rules, &mut stage, watch);
                (Verdict::Found, Some(written(&rules, question, Standing::Proved)), stage.span(), None)
            }
            Ok(None) if family == last => (Verdict::None, None, stage.span(), None),
            Err(reason) if family == last || reason == Reason::Stopped => {
                let (table, span) = furthest(best, question).unzip();
                (Verdict::Inconclusive, table, span.unwrap_or(0), Some(reason))
            }
            _ => {
                family = next_family(family, question);
                continue;
            }
        };
        let mut starts: Vec<Vec<i32>> = stage.hard.values().cloned().collect();
        starts.sort_by_key(|nodes| (nodes.last().copied(), nodes.clone()));
        let class = question.class.unwrap_or(family.class);
        return Answer { verdict, table, class, span, starts, ruled_out, reason, stage };
    }
}

/// How short a table can be made is a matter of luck, so a few more get their chance.
fn shortest(mut rules: Vec<Rule>, stage: &mut Stage, watch: &mut Watch<'_>) -> Vec<Rule> {
    watch.progress.is_shortening = true;
    stage.allow_work(WORK_FOR_OTHER_TABLES);
    let mut shortest = rules.clone();
    for _ in 0..MOST_TABLES {
        // If that is stopped, the table is only longer.
        _ = shorten(&mut rules, &mut stage.states, stage.hard.keys().copied().collect(), watch);
        if rules.len() <= shortest.len() {
            shortest = rules;
        }
        if shortest.len() <= SHORT_ENOUGH {
            break;
        }
        let Ok(Some(other)) = stage.search(&mut Vec::new(), watch) else { break };
        rules = other;
    }
    shortest
}

fn first_family(class: Class) -> Family {
    Family { class, depth: SHORT_DEPTHS[0] }
}

fn next_family(Family { class, depth }: Family, question: &Question) -> Family {
    // With one colour, whether anybody is on the last node is all that there is to know of it.
    let whole_from = question.phi - u32::from(question.blank.colors().len() == 1);
    let short_depths = SHORT_DEPTHS.into_iter().filter(|&short| short < whole_from);
    match short_depths.chain([question.phi]).find(|&deeper| deeper > depth) {
        Some(depth) => Family { class, depth },
        None => first_family(Class::ALL[class as usize + 1]),
    }
}

/// The last may not hold as far as it passed, since the bounded check also splits towers.
fn furthest(mut best: Vec<Best>, question: &Question) -> Option<(Algorithm, u32)> {
    let mut furthest = None;
    let mut reached = 0;
    while let Some(candidate) = best.pop_if(|candidate| candidate.span > reached) {
        if let Some((table, span)) = checked(candidate, question).filter(|&(_, span)| span > reached) {
            furthest = Some((table, span));
            reached = span;
        }
    }
    furthest
}

/// A candidate as a table, and the span up to which the bounded check finds that it holds.
fn checked(best: Best, question: &Question) -> Option<(Algorithm, u32)> {
    let table =
        written(&cover(best.samples, question.blank.colors(), best.depth)?, question, Standing::Unproved);
    let mut bounds = Bounds::default();
    bounds.states = STATES_FOR_THE_BEST;
    bounds.bytes = question.bytes;
    let report =
        AllStarts::new(table.clone(), question.phi, best.span, question.crashes, bounds).ok()?.finish();
    Some((table, report.holding_spans().filter(|span| span.starts > 0).last()?.span))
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
        let mut stage = Stage::new(&question, first_family(Class::Borders), u64::MAX);
        stage.search(&mut best, &mut Watch { progress, caller: &mut caller }).unwrap();
        best.truncate(2);
        best.push(Best { span: 7, samples: Vec::new(), depth: 1 });
        assert_eq!(furthest(best, &question).unwrap().1, 5);
    }
}
