//! Results as files that others can check or cite.

use serde::{Deserialize, Serialize};

use crate::{Find, Prove};

/// Writes a result as a file, which names the playground's `address` and `version`.
#[derive(Serialize, Deserialize)]
pub struct WriteResult {
    pub file: ResultFile,
    pub address: String,
    pub version: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum ResultFile {
    Certificate(Prove),
    /// A theorem or a proposition, in LaTeX.
    Statement(Prove),
    ChartAsSvg(Prove),
    ChartAsTikz(Prove),
    /// The proposition that a question has no table, with the starts that show it.
    NoTable(Find, Vec<Vec<i32>>),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct WrittenResult {
    pub text: String,
    /// What the user should know about the file.
    pub remark: Option<String>,
}
