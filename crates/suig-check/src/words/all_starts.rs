//! The words for a bounded check.

use suig_sim::GoalWords;

use crate::all_starts::Conclusion;
use crate::{Check, Report, SpanReport};

impl Report {
    /// One sentence that opens with Holds, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        let starts: u64 = self.spans.iter().map(|span| span.starts).sum();
        let failing: u64 = self.spans.iter().map(|span| span.failing).sum();
        let GoalWords { noun, gathers, gather, .. } = self.check.crashes.goal();
        let goal =
            if self.check.crashes.allows_several_sites() { format!("even {noun}") } else { noun.into() };
        let proviso = self.check.adversary().proviso();
        match self.conclusion {
            Conclusion::Holds => match starts {
                0 => "Holds, but of nothing: no start this short meets the assumptions at this φ.".into(),
                1 => format!("Holds: the one start {gathers}{proviso}, whatever the adversary does."),
                _ => format!("Holds: all {starts} starts {gather}{proviso}, whatever the adversary does."),
            },
            Conclusion::Fails { obstacle: None, .. } => {
                format!("Fails: {goal} can be prevented from {failing} of {starts} starts.")
            }
            Conclusion::Fails { obstacle: Some(obstacle), .. } => {
                format!("Fails: {goal} can be prevented. Some starts stay open, because {obstacle}.")
            }
            Conclusion::Inconclusive(obstacle) => format!("Inconclusive: {obstacle}."),
        }
    }

    /// Says exactly what was covered, and what was not.
    pub fn coverage(&self) -> String {
        let Some(SpanReport { span, .. }) = self.spans.last() else {
            return "No span was searched to its end.".into();
        };
        let (Check { phi, crashes, .. }, adversary) = (&self.check, self.check.adversary());
        format!(
            "Covered: {}FSYNC at φ = {phi}, every start with M ≤ {span} and 1 ≤ H ≤ φ that meets the table's \
             assumptions, towers of any height, every tie, and {adversary}; {} states. \
             It says nothing of longer lines or another φ.{}",
            self.check.variant_in_words(),
            self.states,
            crashes.goal().definition
        )
    }
}
