//! The form that asks the search for a table.

use suig_check::Crashes;

/// Each choice has its label in the form, and then the text that is sent to the search.
pub const STARTS: [(&str, &str); 6] = [
    ("M odd", "M odd, phi >= H"),
    ("O odd", "O odd, phi >= H"),
    ("O odd, φ ≥ H+1", "O odd, phi >= H+1"),
    ("O odd, φ ≥ H+2", "O odd, phi >= H+2"),
    ("M or O odd", "M or O odd, phi >= H"),
    ("M, O even, not edge-symmetric", "M even, O even, not edge-symmetric, phi >= H"),
];
pub const CLASSES: [(&str, &str); 4] = [
    ("all, the simplest first", ""),
    ("borders: only border robots act", "borders"),
    ("inward: nobody steps outward", "inward"),
    ("any table", "any"),
];
pub const TIME_LIMITS: [(&str, u32); 3] = [("10 seconds", 10), ("a minute", 60), ("10 minutes", 600)];

/// `starts`, `class` and `time_limit` are indices into [`STARTS`], [`CLASSES`] and [`TIME_LIMITS`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FindForm {
    pub colors: u32,
    pub phi: u32,
    pub starts: usize,
    pub crashes: Crashes,
    pub class: usize,
    pub time_limit: usize,
}

impl FindForm {
    pub const BOTH_PARITIES: Self =
        Self { colors: 2, phi: 2, starts: 4, crashes: Crashes::Node, class: 0, time_limit: 1 };
    pub const CRASHES_ANYWHERE: Self =
        Self { colors: 1, starts: 0, crashes: Crashes::Anywhere, ..Self::BOTH_PARITIES };
    pub const EVEN_STARTS: Self = Self { colors: 1, starts: 5, ..Self::BOTH_PARITIES };
    pub const NO_LIGHTS: Self = Self { colors: 1, starts: 1, ..Self::BOTH_PARITIES };

    /// Says which answers the search can give to this question.
    pub fn invitation(self) -> &'static str {
        if self.crashes == Crashes::Anywhere || self.starts == Self::EVEN_STARTS.starts {
            "The search looks for starts such that each table fails from one of them. It could not prove a table \
             for this question."
        } else {
            "The search finds a table and proves it for every length, or finds starts such that each table fails \
             from one of them."
        }
    }
}
