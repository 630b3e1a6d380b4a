//! Lists the rules that cannot fire at one φ.
//! It serves the other crates of this project, and may change in any release.

use alloc::{format, string::String, vec::Vec};

use crate::{Algorithm, Warning};

/// A rule that is switched on, but that no view enables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NeverFires {
    /// The rule's index in [`Algorithm::rules`].
    pub rule: usize,
    /// Why it never fires, and what would mend that, in a sentence or two.
    pub explanation: String,
}

#[doc(hidden)]
impl Algorithm {
    /// The rules that do not fit φ or that earlier rules cover, in the table's order.
    pub fn rules_that_never_fire(&self, phi: u32) -> Vec<NeverFires> {
        let mut found = Vec::new();
        for (index, rule) in self.rules_on().filter(|(_, rule)| !rule.guard.fits(phi)) {
            let misfit = Warning::RuleDoesNotFit(rule.label.clone(), phi);
            let explanation = format!("{misfit} {}", rule.guard.remedy_for_misfit(phi));
            found.push(NeverFires { rule: index, explanation });
        }
        for covered in self.covered_rules(phi) {
            found.push(NeverFires { rule: covered.rule, explanation: covered.sentence });
        }
        found.sort_by_key(|never| never.rule);
        found
    }
}
