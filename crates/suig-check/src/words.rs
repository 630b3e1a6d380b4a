//! The English that several answers share.

use std::fmt;

use crate::{Check, Crashes};

/// Writes a phrase, such as "no crash" or "any crashes on one node".
impl fmt::Display for Crashes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::None => "no crash",
            Self::One => "at most one crash",
            Self::Node => "any crashes on one node",
            Self::Anywhere => "any crashes anywhere",
        })
    }
}

impl Crashes {
    /// What a headline adds to say that something holds only under this model: a space and a phrase, if the adversary
    /// is weaker than the paper's.
    #[doc(hidden)]
    pub fn proviso(self) -> String {
        if self < Self::Node { format!(" with {self}") } else { String::new() }
    }

    /// What to append to a statement of coverage: a space and a sentence, if the goal is not gathering.
    #[doc(hidden)]
    pub fn goal_in_words(self) -> &'static str {
        match self {
            Self::None | Self::One | Self::Node => "",
            Self::Anywhere => {
                " The weaker goal is that all stop moving, with every working robot on a node with a crashed one \
                 or, without a crash, all on one node."
            }
        }
    }
}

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
