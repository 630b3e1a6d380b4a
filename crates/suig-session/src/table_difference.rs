//! Which rules differ between two tables. Rules are paired by their labels.

use suig_sim::{Algorithm, Rule};

use crate::{Phrase, phrase};

/// The rule of `other` that has the label of `rule`.
pub fn counterpart<'a>(rule: &Rule, other: &'a Algorithm) -> Option<&'a Rule> {
    other.rules().iter().find(|candidate| candidate.label == rule.label)
}

pub fn are_alike(rule: &Rule, other: &Rule) -> bool {
    rule.guard == other.guard && rule.action == other.action
}

/// Whether the rule of this index in `table` is switched on, and `other` has the same rule.
pub fn is_shared(table: &Algorithm, index: usize, other: &Algorithm) -> bool {
    let rule = &table.rules()[index];
    !table.rules_off().contains(&index) && counterpart(rule, other).is_some_and(|twin| are_alike(rule, twin))
}

pub fn in_words(table: &Algorithm, other: &Algorithm) -> Phrase {
    let mut changed = Vec::new();
    let mut only_here = Vec::new();
    for (index, rule) in table.rules().iter().enumerate() {
        match counterpart(rule, other) {
            None => only_here.push(rule),
            Some(_) if !is_shared(table, index, other) => changed.push(rule),
            Some(_) => {}
        }
    }
    let only_there = other.rules().iter().filter(|rule| counterpart(rule, table).is_none()).collect();

    let mut sentences = Vec::new();
    for (rules, one, several) in [
        (changed, " differs.", " differ."),
        (only_here, " is only in this table.", " are only in this table."),
        (only_there, " is only in the other.", " are only in the other."),
    ] {
        if !rules.is_empty() {
            let verb = if rules.len() == 1 { one } else { several };
            sentences.push(phrase![Phrase::list(rules), verb]);
        }
    }
    if common_labels(table, other).ne(common_labels(other, table)) {
        sentences.push("Their common rules are in another order.".into());
    }
    if sentences.is_empty() {
        "The two tables have the same rules.".into()
    } else {
        Phrase::paragraph(sentences)
    }
}

fn common_labels<'a>(table: &'a Algorithm, other: &'a Algorithm) -> impl Iterator<Item = &'a str> {
    table.rules().iter().filter(|rule| counterpart(rule, other).is_some()).map(|rule| rule.label.as_str())
}
