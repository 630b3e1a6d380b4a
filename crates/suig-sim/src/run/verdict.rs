//! Says a run's outcome in plain words.

use alloc::{format, string::String, vec::Vec};

use super::trace::{Cycle, Outcome, Trace};

impl Trace {
    /// A sentence or two that open with Gathered, Stuck, Loops or Undecided.
    pub fn verdict(&self) -> String {
        let when = match self.round() {
            0 => "from the start".into(),
            round => format!("after round {round}"),
        };
        let mut verdict = match (self.outcome(), self.cycle()) {
            (Outcome::Gathered, _) => {
                format!("Gathered on node {} {when}.", self.frame(self.round())[0].node)
            }
            (Outcome::Stuck, _) => format!("Stuck {when}: {}.", self.why_stuck()),
            (_, Some(cycle)) => format!("Loops {when}: {}.", how_it_repeats(cycle)),
            _ => "Undecided: neither gathered, stuck nor looping by the limit of 100,000 rounds.".into(),
        };
        if self.crash_nodes.len() > 1 {
            verdict.push_str(match self.outcome() {
                Outcome::Limit => " So is whether every working robot ends on a crashed node.",
                _ if self.settled_from().is_some() => " Every working robot ended on a crashed node.",
                _ => " Not every working robot ended on a crashed node.",
            });
        }
        verdict
    }

    fn why_stuck(&self) -> &'static str {
        let round = self.round_after(self.round());
        let mut could_act = Vec::new();
        for (robot, act) in round.acts.iter().enumerate() {
            if act.enabled.is_some_and(|decision| decision.changes(round.before[robot].color)) {
                could_act.push(robot);
            }
        }
        let crashes = |&robot: &usize| self.scenario().crashes.iter().any(|crash| crash.robot == robot);
        if round.acts.iter().all(|act| act.enabled.is_none()) {
            "no robot has an enabled rule"
        } else if could_act.is_empty() {
            "the enabled rules change nothing"
        } else if could_act.iter().all(crashes) {
            "every robot that could act crashes first"
        } else {
            "a robot could act, but is never activated"
        }
    }
}

fn how_it_repeats(Cycle { period, shift }: Cycle) -> String {
    let every = if period == 1 { "round".into() } else { format!("{period} rounds") };
    let side = if shift < 0 { "left" } else { "right" };
    match shift.abs() {
        0 => format!("the same frames return every {every}"),
        1 => format!("the same frames return every {every}, one node further {side}"),
        nodes => format!("the same frames return every {every}, {nodes} nodes further {side}"),
    }
}
