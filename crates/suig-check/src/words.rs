//! The English that several answers share.

use crate::Check;

impl Check {
    /// The table's title and a semicolon if rules are switched off, so that a variant cannot pass for the table.
    pub(crate) fn variant_in_words(&self) -> String {
        if self.algorithm.rules_off().is_empty() {
            String::new()
        } else {
            format!("{}; ", self.algorithm.title())
        }
    }
}
