//! What a search is asked.

use std::fmt;

use indexmap::IndexSet;
use strum::{EnumString, IntoStaticStr, VariantArray};
use suig_check::Crashes;
use suig_check::model::{Gaps, Starts};
use suig_sim::{Algorithm, Assumption, Parities, limits};

use crate::view::{Action, View};

/// The most colours that a question may have.
pub const MOST_COLORS: u32 = 4;
/// The largest φ that a question may have.
pub const MOST_PHI: u32 = 8;

const LETTERS: [&str; MOST_COLORS as usize] = ["W", "R", "B", "G"];

/// Which tables are tried. Each class includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Class {
    /// Only border robots act, and they move only inward.
    Borders,
    /// Nobody steps toward a side on which it sees nobody.
    Inward,
    /// Every table.
    Any,
}

impl Class {
    /// The classes from the narrowest to the widest.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The class's name on the command line.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The inverse of [`key`](Self::key).
    pub fn from_key(key: &str) -> Option<Self> {
        key.parse().ok()
    }
}

/// Whether some table gathers from every start with 1 ≤ H ≤ φ that meets the assumptions, under FSYNC.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    /// The class to search. With `None`, the search goes from the narrowest class to the widest.
    pub class: Option<Class>,
    /// The search gives up before it takes this many bytes, at most 2 GiB.
    pub bytes: usize,
    /// The colours, the assumptions, and any rules that the answer must begin with.
    pub(crate) base: Algorithm,
    /// Whether `base` is the user's own table, to which rules are to be appended.
    pub(crate) is_mending: bool,
    pub(crate) phi: u32,
    pub(crate) crashes: Crashes,
}

/// Why a question cannot be asked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum QuestionError {
    #[error("{0} colours are outside the search's limit of 1 to {MOST_COLORS}")]
    Colors(u32),
    #[error("φ = {0} is outside the search's limit of 1 to {MOST_PHI}")]
    Phi(u32),
    #[error("the assumptions cannot be read: {0}")]
    Assumptions(String),
    #[error("no start meets the assumptions at φ = {0}, so there is nothing to gather")]
    NoStart(u32),
}

impl Question {
    /// `assumes` is written as after `assumes:` in a table, and may be empty.
    pub fn new(colors: u32, phi: u32, assumes: &str, crashes: Crashes) -> Result<Self, QuestionError> {
        let letters =
            LETTERS.get(..colors as usize).filter(|_| colors > 0).ok_or(QuestionError::Colors(colors))?;
        // The assumptions are kept to one line, so that they cannot add rules to the table.
        let assumes = assumes.replace(|c: char| c.is_control() || c.is_whitespace(), " ");
        let text = format!("colors: {}\nassumes: {assumes}", letters.join(" "));
        let base =
            text.parse::<Algorithm>().map_err(|error| QuestionError::Assumptions(error.message().into()))?;
        Ok(Self { is_mending: false, ..Self::mending(base, phi, crashes)? })
    }

    /// Whether rules can be appended to `table` so that it gathers. Its own rules keep their priority, so the new
    /// ones decide only the views that none of those matches. The colours and the assumptions are the table's.
    pub fn mending(table: Algorithm, phi: u32, crashes: Crashes) -> Result<Self, QuestionError> {
        let colors = table.colors().len() as u32;
        if colors > MOST_COLORS {
            Err(QuestionError::Colors(colors))
        } else if !(1..=MOST_PHI).contains(&phi) {
            Err(QuestionError::Phi(phi))
        } else if table.admitted_parities(phi).next().is_none() {
            Err(QuestionError::NoStart(phi))
        } else {
            Ok(Self { class: None, bytes: 1 << 31, base: table, is_mending: true, phi, crashes })
        }
    }

    /// The colours and the assumptions, and the rules of a table that is to be mended.
    pub fn base(&self) -> &Algorithm {
        &self.base
    }

    /// How far robots see.
    pub fn phi(&self) -> u32 {
        self.phi
    }

    /// The crashes that the adversary may cause.
    pub fn crash_model(&self) -> Crashes {
        self.crashes
    }

    /// The action that the solver tries first in a view. A mended table should change as little as it can.
    pub(crate) fn default_action(&self, view: View) -> Action {
        if self.is_mending { view.rest() } else { view.walk_inward() }
    }

    /// The occupied nodes of each start of this span, or of its mirror image.
    pub(crate) fn starts(&self, span: u32) -> impl Iterator<Item = Vec<i32>> {
        Starts::new(&self.base, self.phi, span).filter_map(|candidate| match candidate {
            Gaps::Start(nodes) => Some(nodes),
            Gaps::Skipped => None,
        })
    }

    /// The number of colours, as in "two colours".
    pub fn colors_in_words(&self) -> &'static str {
        ["one colour", "two colours", "three colours", "four colours"][self.base.colors().len() - 1]
    }

    pub(crate) fn has_room_for_a_rule(&self) -> bool {
        const SHORTEST_RULE: &str = "\nA1: ?^phi [?] ?^phi :: R\n";
        self.base.rules().len() < limits::RULES
            && self.base.source().len() + SHORTEST_RULE.len() <= limits::RULE_TEXT
    }

    /// Whether the prover could prove no table for this question, even one that gathers.
    pub(crate) fn is_beyond_proof(&self) -> bool {
        self.base.admitted_parities(self.phi).any(|it| it == Parities::BOTH_EVEN)
    }

    /// The value of an `assumes:` header, with each assumption once.
    pub(crate) fn assumes(&self, write: fn(&Assumption) -> String) -> String {
        let once_each: IndexSet<String> = self.base.assumptions().iter().map(write).collect();
        Vec::from_iter(once_each).join(", ")
    }
}

/// Writes a phrase, such as "two colours at φ = 3, assuming O odd, with any crashes on one node". With `{:#}`, it is
/// in ASCII.
impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (phi, assumes) = if f.alternate() {
            ("phi", self.assumes(Assumption::to_string))
        } else {
            ("φ", self.assumes(|assumption| format!("{assumption:#}")))
        };
        if self.is_mending {
            f.write_str("rules to append to the table, in its ")?;
        }
        write!(f, "{} at {phi} = {}, ", self.colors_in_words(), self.phi)?;
        if !assumes.is_empty() {
            write!(f, "assuming {assumes}, ")?;
        }
        write!(f, "with {}", self.crashes)
    }
}
