//! The words for a search through the schedules of one start.

use crate::{Check, Finding, Goal, Scheduler, ThisStart};

#[doc(hidden)]
impl ThisStart {
    /// One sentence on what this search has found.
    pub fn headline(&self, found: &Finding) -> String {
        let gathers = self.check.crashes.goal().gathers;
        let claim = match found {
            Finding::Breaks(_) if self.goal == Goal::Slowest => {
                format!("the slowest schedule never {gathers}")
            }
            Finding::Breaks(_) => "this schedule breaks it".into(),
            Finding::Slowest(_, frame) => {
                format!("every schedule {gathers}, the slowest after round {frame}")
            }
            Finding::Unbounded => {
                format!("every schedule {gathers}, but the adversary can delay it without bound")
            }
            Finding::Unbreakable => "no schedule breaks it".into(),
            Finding::Inconclusive(obstacle) => return format!("Inconclusive: {obstacle}."),
        };
        // The schedule on the line may be one that was not tried, so each headline says which were.
        format!("Under {} with {}, {claim}.", self.scheduler_in_words(), self.check.adversary())
    }

    /// Says exactly what was searched.
    pub fn coverage(&self) -> String {
        let (Check { phi, crashes, .. }, adversary) = (&self.check, self.check.adversary());
        let start = self.start.start();
        let counting =
            if start.iter().any(|robot| robot.crashed) { ", counting those of the start" } else { "" };
        let skips_rounds = self.scheduler == Scheduler::FairSsync && self.goal == Goal::Slowest;
        format!(
            "Searched: these {} robots at φ = {phi}, {}, every tie, and {adversary}{counting}; {} states. \
             It says nothing about other starts or higher towers.{}{}",
            start.len(),
            self.scheduler_in_words(),
            self.states(),
            if skips_rounds { " Rounds in which nothing happens are not counted." } else { "" },
            crashes.goal().definition
        )
    }

    fn scheduler_in_words(&self) -> &'static str {
        match self.scheduler {
            Scheduler::Fsync => "FSYNC",
            Scheduler::FairSsync => "fair SSYNC",
        }
    }
}
