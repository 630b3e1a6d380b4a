//! The answer to Why?, for a run that does not gather.

use std::collections::BTreeSet;

use suig_sim::{Cycle, Outcome, Round, Trace};

use crate::{Panel, Phrase, Position, Session, inspection, phrase};

/// The search for a parting replays the run after each edit, so it stops after this many robots times rounds.
const MOST_TURNS: usize = 100_000;

/// Words about one instant of the run. They are shown only while that instant is.
#[derive(Clone)]
pub(crate) struct Explanation {
    position: Position,
    words: Phrase,
}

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

fn movers(round: &Round) -> impl Iterator<Item = usize> {
    (0..round.before.len()).filter(|&robot| round.before[robot].node != round.after[robot].node)
}

/// "rule R1" or "rules R1 and R2", with each rule once and in the table's order.
fn rules_in_words(trace: &Trace, rules: BTreeSet<usize>) -> Phrase {
    let noun = if rules.len() == 1 { "rule " } else { "rules " };
    phrase![noun, Phrase::list(rules.into_iter().map(|rule| &trace.scenario().algorithm.rules()[rule]))]
}

/// The first round of a loop's cycle, and words for that cycle.
fn cycle_in_words(trace: &Trace, Cycle { period, .. }: Cycle) -> (Round, Phrase) {
    let mut rules = BTreeSet::new();
    for round in trace.rounds_after(trace.round()).take(period as usize) {
        for (robot, act) in round.before.iter().zip(&round.acts) {
            let changing = act.computed().filter(|decision| decision.changes(robot.color));
            rules.extend(changing.map(|decision| decision.rule()));
        }
    }
    let later = if period == 1 { "One round later".into() } else { format!("{period} rounds later") };
    let words = phrase![
        format!("The cycle begins here. {later}, the robots have the same views again, by the "),
        rules_in_words(trace, rules),
        ". So they do the same again, for ever.",
    ];
    (trace.round_after(trace.round()), words)
}

impl Session {
    /// The answer to Why?, while the instant that it is about is on show.
    pub fn explanation(&self) -> Option<&Phrase> {
        let explanation = self
            .screen
            .explanation
            .as_ref()
            .filter(|explanation| explanation.position == self.player.position());
        explanation.map(|explanation| &explanation.words)
    }

    /// Goes to the frame that shows best why the run fails, and selects the robot that does.
    pub(crate) fn explain(&mut self) {
        let Some(finished) = self.player.run.finished.clone() else { return };
        let trace = &finished.trace;
        let cycle = trace.cycle().filter(|_| trace.outcome() == Outcome::Loop);
        let (round, words) = match (cycle, &finished.parting) {
            (Some(_), Some(parting)) => (parting.clone(), Some(parting_in_words(trace, parting))),
            (Some(cycle), None) => {
                let (round, words) = cycle_in_words(trace, cycle);
                (round, Some(words))
            }
            _ => (trace.round_after(trace.last_frame()), None),
        };
        let position =
            Position::frame(if words.is_some() { round.number - 1 } else { self.player.last_frame() });
        self.player.seek(position);
        self.screen.selected =
            movers(&round).next().or_else(|| inspection::most_telling_robot(self.scenario(), &round));
        self.screen.explanation = words.map(|words| Explanation { position, words });
        self.screen.panel = Panel::Rules;
    }
}
