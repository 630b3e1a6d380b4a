//! The words for a table's cases.

use crate::{Cases, Check, FailingCases};

impl Cases {
    /// Counts the failures, as in "2 dead ends" or "more than 20 dead ends and 1 loop". Gives `None` if none was found.
    pub fn failures_in_words(&self) -> Option<String> {
        let at_least = if self.obstacle.is_some() { "at least " } else { "" };
        let count = |failures: &FailingCases, noun: &str| match failures.listed.len() {
            0 => None,
            count if failures.has_more => Some(format!("more than {count} {noun}s")),
            1 => Some(format!("{at_least}1 {noun}")),
            count => Some(format!("{at_least}{count} {noun}s")),
        };
        let counts: Vec<String> =
            count(&self.dead_ends, "dead end").into_iter().chain(count(&self.loops, "loop")).collect();
        (!counts.is_empty()).then(|| counts.join(" and "))
    }

    /// Says exactly what the cases are.
    pub fn coverage(&self) -> String {
        let (Check { phi, crashes, .. }, adversary) = (&self.check, self.check.adversary());
        let missing = self.obstacle.map(|obstacle| format!(" Cases may be missing: {obstacle}."));
        format!(
            "{}The configurations of up to {} nodes, up to shift and mirror image, under FSYNC at φ = {phi} with \
             {adversary}, from the starts with 1 ≤ H ≤ φ that meet the table's assumptions. A crash is marked from \
             the round in which it first keeps a robot from acting.{}{}",
            self.check.variant_in_words(),
            self.width,
            crashes.goal().definition,
            missing.unwrap_or_default()
        )
    }
}
