//! Results as files that others can check or cite.

use serde::{Deserialize, Serialize};
use suig_check::SampleSummary;

use crate::{Find, Prove};

/// Writes a result as a file, which names the playground's `address` and `version`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WriteResult {
    pub file: ResultFile,
    /// The name under which the page saves the file.
    pub name: String,
    pub address: String,
    pub version: String,
}

/// A certificate or a statement is for every φ exactly if its question tries every φ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ResultFile {
    Certificate(Prove),
    /// A theorem or a proposition, in LaTeX.
    Statement(Prove),
    ChartAsSvg(Prove, Vec<SampleSummary>),
    ChartAsTikz(Prove, Vec<SampleSummary>),
    /// The proposition that a question has no table, with the starts that show it.
    NoTable(Find, Vec<Vec<i32>>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WrittenResult {
    pub text: String,
    /// What the user should know about the file.
    pub remark: Option<String>,
}

impl ResultFile {
    pub fn media_type(&self) -> &'static str {
        match self {
            Self::Certificate(_) => "application/octet-stream",
            Self::Statement(_) | Self::NoTable(..) | Self::ChartAsTikz(..) => "application/x-tex",
            Self::ChartAsSvg(..) => "image/svg+xml",
        }
    }
}
