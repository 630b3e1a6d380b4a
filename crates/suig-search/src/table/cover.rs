//! Few rules that do what a candidate did.

use suig_sim::{Color, limits};

use super::Rule;
use crate::view::{Action, View};

/// How many views compete for each rule. All would take too long, where there are thousands.
const MOST_SEEDS: usize = 16;

/// Takes the rule that covers the most, again and again. `None` if that needs more rules than a table may have.
pub(crate) fn cover(mut samples: Vec<(View, Action)>, colors: &[Color], depth: u32) -> Option<Vec<Rule>> {
    let acts = |(view, action): &&(View, Action)| *action != view.rest();
    let mut rules = Vec::new();
    while rules.len() <= limits::RULES {
        let seeds = samples.iter().filter(acts).take(MOST_SEEDS);
        let widened =
            seeds.map(|&(view, action)| widest(Rule::exactly(view, action, depth), &samples, colors));
        let uncovered = |rule: &Rule| {
            samples.iter().filter(acts).filter(|(view, _)| rule.action(*view).is_none()).count()
        };
        let Some(rule) = widened.min_by_key(uncovered) else { return Some(rules) };
        samples.retain(|&(view, _)| rule.action(view).is_none());
        rules.push(rule);
    }
    None
}

fn widest(mut rule: Rule, samples: &[(View, Action)], colors: &[Color]) -> Rule {
    let agrees =
        |rule: &Rule| samples.iter().all(|&(view, action)| rule.action(view).is_none_or(|it| it == action));
    while let Some(wider) = rule.wider(colors).into_iter().find(agrees) {
        rule = wider;
    }
    rule
}
