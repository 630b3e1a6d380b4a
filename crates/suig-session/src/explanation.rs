//! The answer to Why?, for a run that does not gather.

use std::collections::BTreeSet;

use suig_sim::{Cycle, Outcome, Round, Trace};

use crate::narration::parting::{movers, parting_in_words, rules_in_words};
use crate::{Panel, Phrase, Position, Session, inspection, phrase};

/// Words about one instant of the run. They are shown only while that instant is.
#[derive(Clone)]
pub(crate) struct Explanation {
    position: Position,
    words: Phrase,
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
