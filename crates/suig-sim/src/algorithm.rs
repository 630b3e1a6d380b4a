//! A table of rules, and the tables that are built in.

use alloc::{collections::BTreeSet, format, string::String, sync::Arc, vec::Vec};
use core::str::FromStr;

use crate::{Assumption, Color, Guard, ParseError, Warning, notation};

/// The id and the text of each built-in table.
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
    /// The indices of the rules that are switched off, in rising order.
    off: Arc<[usize]>,
}

/// What the parser makes of a rule text. All clones of an [`Algorithm`] share one.
#[derive(Debug)]
pub(crate) struct Table {
    pub source: String,
    pub name: Option<String>,
    pub colors: Vec<Color>,
    pub assumptions: Vec<Assumption>,
    pub rules: Vec<Rule>,
    pub rule_warnings: Vec<RuleWarning>,
}

/// A warning about the text of one rule. Switching the rule off silences the warning.
#[derive(Clone, Debug)]
pub(crate) struct RuleWarning {
    /// The rule's index in the table.
    pub rule: usize,
    pub warning: Warning,
}

/// One line of a table: `label: guard :: action`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The text before the first colon.
    pub label: String,
    /// The comment at the end of the rule's line, or else the one on the line above.
    pub meaning: Option<String>,
    /// The views that enable the rule.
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

    /// The table's id, if the table is built in.
    pub fn id(&self) -> Option<&'static str> {
        self.id
    }

    /// The table's `name:` header, or "Untitled table".
    pub fn name(&self) -> &str {
        self.table.name.as_deref().unwrap_or("Untitled table")
    }

    /// The text that the table was parsed from, with plain line feeds and no byte-order mark.
    pub fn source(&self) -> &str {
        &self.table.source
    }

    /// The table's colours, at least one. All robots start in the first.
    pub fn colors(&self) -> &[Color] {
        &self.table.colors
    }

    /// The entries of the table's `assumes:` header.
    pub fn assumptions(&self) -> &[Assumption] {
        &self.table.assumptions
    }

    /// The table's rules, by falling priority, whether or not they are switched off.
    pub fn rules(&self) -> &[Rule] {
        &self.table.rules
    }

    /// A copy of the table with exactly the rules of these indices switched off. They keep their places in
    /// [`rules`](Self::rules), and never fire. An index past the last rule is ignored.
    ///
    /// ```
    /// use suig_sim::{Algorithm, Outcome, Scenario};
    ///
    /// let table = Algorithm::builtin("alg1").unwrap().with_rules_off([1]);
    /// assert_eq!(table.title(), "Algorithm 1, without R1");
    /// assert_eq!(Scenario::new(table, 1, vec![0, 1, 2]).run()?.outcome(), Outcome::Stuck);
    /// # Ok::<(), suig_sim::ScenarioError>(())
    /// ```
    #[must_use]
    pub fn with_rules_off(&self, rules: impl IntoIterator<Item = usize>) -> Self {
        let off: BTreeSet<usize> = rules.into_iter().filter(|&rule| rule < self.rules().len()).collect();
        Self { off: off.into_iter().collect(), ..self.clone() }
    }

    /// The indices of the rules that are switched off, in rising order.
    pub fn rules_off(&self) -> &[usize] {
        &self.off
    }

    /// The rules that are not switched off, each with its index.
    pub fn rules_on(&self) -> impl Iterator<Item = (usize, &Rule)> {
        self.rules().iter().enumerate().filter(|(index, _)| !self.off.contains(index))
    }

    /// What the table's text may have got wrong, at any φ. A run's warnings include these.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for RuleWarning { rule, warning } in &self.table.rule_warnings {
            if !self.off.contains(rule) {
                warnings.push(warning.clone());
            }
        }
        let mut lines = self.source().split('\n');
        if let Some(index) = lines.position(|line| line.contains(char::REPLACEMENT_CHARACTER)) {
            warnings.push(Warning::LostLetters(index + 1));
        }
        warnings
    }

    /// The table's name and the rules that are switched off, so that a variant cannot pass for the whole table.
    pub fn title(&self) -> String {
        let labels: Vec<&str> = self.off.iter().map(|&rule| self.rules()[rule].label.as_str()).collect();
        if labels.is_empty() {
            self.name().into()
        } else {
            format!("{}, without {}", self.name(), labels.join(", "))
        }
    }
}

impl FromStr for Algorithm {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self { id: None, table: Arc::new(notation::parse_table(text)?), off: Arc::new([]) })
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.off == other.off && self.source() == other.source()
    }
}

impl Eq for Algorithm {}
