//! Robots that have met, and part again.

use std::collections::BTreeSet;

use suig_sim::{Outcome, Round, Trace};

use crate::{Phrase, phrase};

/// The search for a parting replays the run after each edit, so it stops after this many robots times rounds.
const MOST_TURNS: usize = 100_000;

/// The first round that begins with all robots on one node, and in which some leave it.
pub(crate) fn first_parting(trace: &Trace) -> Option<Round> {
    if !matches!(trace.outcome(), Outcome::Stuck | Outcome::Loop) {
        return None;
    }
    let rounds = (trace.last_frame() as usize).min(MOST_TURNS / trace.scenario().robots.len());
    trace.rounds_after(0).take(rounds).find(|round| {
        let node = round.before[0].node;
        round.before.iter().all(|robot| robot.node == node) && movers(round).next().is_some()
    })
}

pub(crate) fn parting_in_words(trace: &Trace, parting: &Round) -> Phrase {
    let node = parting.before[0].node;
    let met = match parting.number - 1 {
        0 => format!("They began together on node {node}"),
        frame => format!("They met on node {node} after round {frame}"),
    };
    let who = if movers(parting).count() < parting.before.len() { "some " } else { "" };
    let rules =
        movers(parting).filter_map(|robot| parting.acts[robot].computed()).map(|decision| decision.rule());
    phrase![met, format!(", but {who}left by the "), rules_in_words(trace, rules.collect()), "."]
}

pub(crate) fn movers(round: &Round) -> impl Iterator<Item = usize> {
    (0..round.before.len()).filter(|&robot| round.before[robot].node != round.after[robot].node)
}

/// "rule R1" or "rules R1 and R2", with each rule once and in the table's order.
pub(crate) fn rules_in_words(trace: &Trace, rules: BTreeSet<usize>) -> Phrase {
    let noun = if rules.len() == 1 { "rule " } else { "rules " };
    phrase![noun, Phrase::list(rules.into_iter().map(|rule| &trace.scenario().algorithm.rules()[rule]))]
}
