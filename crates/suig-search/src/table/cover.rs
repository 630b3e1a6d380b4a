//! Finds few rules that take a candidate's actions, by greedy set cover.

use suig_sim::{Color, limits};

use super::Rule;
use crate::view::{Action, View};

/// Each new rule is the best of those grown from this many views. Growing one from every view would take too long.
const MOST_SEEDS: usize = 16;

/// Rules that give each sampled view its action. Gives `None` if that takes more rules than a table may have.
pub(crate) fn cover(mut samples: Vec<(View, Action)>, colors: &[Color], depth: u32) -> Option<Vec<Rule>> {
    // A view in which the robot rests needs no rule, since a robot without one rests.
    let needs_rule = |(view, action): &&(View, Action)| *action != view.rest();
    let mut rules = Vec::new();
    while rules.len() <= limits::RULES {
        let seeds = samples.iter().filter(needs_rule).take(MOST_SEEDS);
        let grown = seeds.map(|&(view, action)| widest(Rule::exactly(view, action, depth), &samples, colors));
        let left_uncovered = |rule: &Rule| {
            samples.iter().filter(needs_rule).filter(|(view, _)| rule.action(*view).is_none()).count()
        };
        let Some(rule) = grown.min_by_key(left_uncovered) else { return Some(rules) };
        // Earlier rules have priority, so later ones may do anything in the views that this one matches.
        samples.retain(|&(view, _)| rule.action(view).is_none());
        rules.push(rule);
    }
    None
}

/// Widens `rule` for as long as it contradicts no sample.
fn widest(mut rule: Rule, samples: &[(View, Action)], colors: &[Color]) -> Rule {
    let agrees = |rule: &Rule| {
        samples.iter().all(|&(view, action)| rule.action(view).is_none_or(|taken| taken == action))
    };
    while let Some(wider) = rule.wider(colors).into_iter().find(agrees) {
        rule = wider;
    }
    rule
}
