//! A table of rules, and the tables that are built in.

use alloc::{string::String, sync::Arc, vec::Vec};
use core::str::FromStr;

use crate::{Assumption, Color, Guard, ParseError, notation};

const BUILTINS: [(&str, &str); 4] = [
    ("alg1", include_str!("../algorithms/alg1.rules")),
    ("alg2", include_str!("../algorithms/alg2.rules")),
    ("alg2-repaired", include_str!("../algorithms/alg2-repaired.rules")),
    ("two-colors", include_str!("../algorithms/two-colors.rules")),
];

/// A parsed rule table. Cloning it is cheap.
///
/// ```
/// use suig_sim::Algorithm;
///
/// let table: Algorithm = "colors: W\nwalk: .^phi [W] ~(.^phi) :: ->".parse()?;
/// assert_eq!(table.rules()[0].label, "walk");
///
/// let error = "colors: W\nwalk: .^phi [G] ?^phi :: ->".parse::<Algorithm>().unwrap_err();
/// assert_eq!((error.line(), error.column()), (2, 14));
/// # Ok::<(), suig_sim::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Algorithm {
    id: Option<&'static str>,
    table: Arc<Table>,
}

#[derive(Debug)]
pub(crate) struct Table {
    pub source: String,
    pub name: Option<String>,
    pub colors: Vec<Color>,
    pub assumptions: Vec<Assumption>,
    pub rules: Vec<Rule>,
}

/// One line of a table: `label: guard :: action`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The text before the first colon.
    pub label: String,
    /// The comment at the end of its line, or else the one on the line above.
    pub meaning: Option<String>,
    /// The views that enable it.
    pub guard: Guard,
    /// What an enabled robot does.
    pub action: Action,
}

/// The part of a rule after `::`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Action {
    /// The new colour, if the rule names one.
    pub color: Option<Color>,
    /// The side of the guard to move toward, if any.
    pub toward: Option<Direction>,
}

/// A side of a guard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// `<-`
    Left,
    /// `->`
    Right,
}

impl Algorithm {
    /// The ids of the built-in tables.
    pub fn builtin_ids() -> impl Iterator<Item = &'static str> {
        BUILTINS.iter().map(|(id, _)| *id)
    }

    /// The built-in table with this id.
    pub fn builtin(id: &str) -> Option<Self> {
        let (id, source) = BUILTINS.iter().find(|(known, _)| *known == id)?;
        Some(Self { id: Some(id), ..source.parse().ok()? })
    }

    /// Its id, if it is built in.
    pub fn id(&self) -> Option<&'static str> {
        self.id
    }

    /// Its `name:` header, or "Untitled table".
    pub fn name(&self) -> &str {
        self.table.name.as_deref().unwrap_or("Untitled table")
    }

    /// The text that it was parsed from, with plain line feeds and no byte-order mark.
    pub fn source(&self) -> &str {
        &self.table.source
    }

    /// Its colours, at least one. All robots start in the first.
    pub fn colors(&self) -> &[Color] {
        &self.table.colors
    }

    /// Its `assumes:` header.
    pub fn assumptions(&self) -> &[Assumption] {
        &self.table.assumptions
    }

    /// Its rules, by falling priority.
    pub fn rules(&self) -> &[Rule] {
        &self.table.rules
    }
}

impl FromStr for Algorithm {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self { id: None, table: Arc::new(notation::parse_table(text)?) })
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.source() == other.source()
    }
}

impl Eq for Algorithm {}
