//! The search for a table.

use serde::{Deserialize, Serialize};
use suig_check::Crashes;

use crate::WordedVerdict;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Find {
    pub colors: u32,
    pub phi: u32,
    /// The value of an `assumes:` header.
    pub assumes: String,
    pub crashes: Crashes,
    /// The key of the class to search. An empty one asks for each class in turn.
    pub class: String,
    pub seconds: u32,
}

impl Find {
    // These are the limits of `suig-search`, which the page does not link. The worker asserts that they agree.
    pub const MOST_COLORS: u32 = 4;
    pub const MOST_PHI: u32 = 8;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindAnswer {
    /// The verdict is `Holds` if a table was found, and `Fails` if there is none.
    pub finding: WordedVerdict,
    /// The link to a run of the table that was found, or of the best one.
    pub table: Option<String>,
    /// If there is no table, the starts that show it.
    pub starts: Vec<Vec<i32>>,
}

/// Searches for rules to append to the link's table, at the link's φ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mend {
    pub link: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MendAnswer {
    pub finding: WordedVerdict,
    /// The text of the whole table, if it was mended. It has no rule that was switched off.
    pub text: Option<String>,
    /// If no rules mend the table, the starts that show it.
    pub starts: Vec<Vec<i32>>,
}
