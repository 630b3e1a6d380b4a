//! The tables in a LaTeX text.

use serde::{Deserialize, Serialize};
use suig_latex::{Found, Table};

use crate::protocol::{Job, JobResult, Reporter, Request};

#[derive(Serialize, Deserialize)]
pub struct ReadLatex(pub String);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct LatexTable {
    pub line: usize,
    pub name: Option<String>,
    /// In plain notation, or why it could not be read.
    pub text: Result<String, String>,
    pub notes: Vec<String>,
    /// Its line and its comment, if it is only one rule, with no caption or colours around it.
    pub lone_rule: Option<String>,
}

impl Job for ReadLatex {
    type Reply = Vec<LatexTable>;

    fn work(self, _: Reporter<'_>) -> JobResult<Vec<LatexTable>> {
        Ok(suig_latex::tables(&self.0)?.into_iter().map(reply).collect())
    }

    fn request(self) -> Request {
        Request::ReadLatex(self)
    }
}

fn reply(Found { line, name, table, .. }: Found) -> LatexTable {
    let is_lone_rule = |it: &&Table| name.is_none() && !it.lists_colors && it.algorithm.rules().len() == 1;
    let after_headers = |it: &Table| Some(it.algorithm.source().split_once("\n\n")?.1.trim_end().into());
    let lone_rule = table.as_ref().ok().filter(is_lone_rule).and_then(after_headers);
    let (text, notes) = match table {
        Ok(table) => (Ok(table.algorithm.source().into()), table.notes),
        Err(error) => (Err(error.to_string()), Vec::new()),
    };
    LatexTable { line, name, text, notes, lone_rule }
}
