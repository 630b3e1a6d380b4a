//! Results as files that others can check or cite.

use serde::{Deserialize, Serialize};
use suig_check::SampleSummary;

use crate::{CheckAllStarts, Find, Prove};

/// Writes a result as a file, which names the playground's `address` and `version`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WriteResult {
    pub file: ResultFile,
    /// The first part of the file's name.
    pub stem: String,
    /// This is empty if only this computer could open it.
    pub address: String,
    pub version: String,
}

/// A certificate or a statement is for every φ exactly if its question tries every φ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ResultFile {
    Certificate(Prove),
    /// A theorem or a proposition in LaTeX, with the model and the table.
    StatementInFull(Claim),
    StatementAlone(Claim),
    ChartAsSvg(Prove, Vec<SampleSummary>),
    ChartAsTikz(Prove, Vec<SampleSummary>),
}

/// The question whose answer is to be stated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Claim {
    Proof(Prove),
    UpToSpan(CheckAllStarts),
    /// A question that has no table, with the starts that show it.
    NoTable(Find, Vec<Vec<i32>>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WrittenResult {
    /// It differs with the text, so that a browser never has to rename a file that a command or a paper names.
    pub name: String,
    pub text: String,
    /// What the user should know about the file.
    pub remark: Option<String>,
}

impl ResultFile {
    pub fn media_type(&self) -> &'static str {
        match self {
            Self::Certificate(_) => "application/octet-stream",
            Self::StatementInFull(_) | Self::StatementAlone(_) | Self::ChartAsTikz(..) => "application/x-tex",
            Self::ChartAsSvg(..) => "image/svg+xml",
        }
    }
}
