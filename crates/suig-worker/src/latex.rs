//! Finds the tables in a LaTeX text.

use suig_latex::{Found, Table};
use suig_protocol::{LatexTable, ReadLatex};

use crate::job::{JobResult, Port};

pub fn read_latex(ReadLatex(text): ReadLatex, _: Port<'_>) -> JobResult<Vec<LatexTable>> {
    Ok(suig_latex::tables(&text)?.into_iter().map(reply).collect())
}

fn reply(Found { line, name, table, .. }: Found) -> LatexTable {
    match table {
        Ok(table) => {
            let lone_rule = if name.is_none() { lone_rule(&table) } else { None };
            LatexTable {
                line,
                name,
                text: Ok(table.algorithm.source().into()),
                notes: table.notes,
                lone_rule,
            }
        }
        Err(error) => {
            LatexTable { line, name, text: Err(error.to_string()), notes: Vec::new(), lone_rule: None }
        }
    }
}

/// The text after the headers, if the table is one rule and lists no colours.
fn lone_rule(table: &Table) -> Option<String> {
    if table.lists_colors || table.algorithm.rules().len() != 1 {
        return None;
    }
    let (_, rule) = table.algorithm.source().split_once("\n\n")?;
    Some(rule.trim_end().into())
}
