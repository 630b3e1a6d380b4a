//! Reading tables from LaTeX.

use serde::{Deserialize, Serialize};

/// Finds the tables in this LaTeX text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadLatex(pub String);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LatexTable {
    /// The line of the table's first rule, from 1.
    pub line: usize,
    pub name: Option<String>,
    /// The table in plain notation, or why it could not be read.
    pub text: Result<String, String>,
    /// Sentences on what the reader inferred.
    pub notes: Vec<String>,
    /// If the table is a single rule without a caption or colours: that rule and its comment, in plain notation.
    pub lone_rule: Option<String>,
}
