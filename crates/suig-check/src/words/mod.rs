//! Puts the checkers' answers into sentences. The other modules give data, and no code reads a sentence back.

mod all_starts;
mod cases;
mod every_phi;
mod table;
mod this_start;

use crate::Check;

impl Check {
    /// How a headline opens for a proof, and for a failure.
    fn verdicts_in_words(&self) -> [String; 2] {
        let (goal, proviso) = (self.crashes.goal().noun, self.adversary().proviso());
        if self.crashes.allows_several_sites() {
            [format!("Proved{proviso}, with {goal},"), format!("Fails even {goal}")]
        } else {
            [format!("Proved{proviso}"), "Fails".into()]
        }
    }
    /// Says plainly what a proof claims.
    #[doc(hidden)]
    pub fn claim_in_words(&self) -> String {
        let gathers = self.crashes.goal().gathers;
        format!(
            "It {gathers} from each start with 1 ≤ H ≤ φ that it allows, under FSYNC with {}.",
            self.adversary()
        )
    }

    /// What a proof for every length at these `phis` is about.
    fn question_in_words(&self, phis: &str, states: usize) -> String {
        format!(
            "{}FSYNC at {phis}, every start with 1 ≤ H ≤ φ that meets the table's assumptions, towers of any height, \
             every tie, and {}; {states} states.{}",
            self.variant_in_words(),
            self.adversary(),
            self.crashes.goal().definition
        )
    }

    /// The table's title and a semicolon if rules are switched off, so that a variant cannot pass for the table.
    fn variant_in_words(&self) -> String {
        if self.algorithm.rules_off().is_empty() {
            String::new()
        } else {
            format!("{}; ", self.algorithm.title())
        }
    }
}
