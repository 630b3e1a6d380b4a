//! Reads and writes rule files.

use std::fs::File;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use suig_latex::{Found, latex_in, tables};
use suig_sim::editing::{Reading, name_in};
use suig_sim::{Algorithm, decode_rule_file};

use crate::bounded_read::read_bounded;
use crate::terminal::tell;

#[derive(clap::Args)]
pub struct RuleFile {
    /// Use the table in this file: plain notation, or LaTeX
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
    /// Which of a LaTeX file's tables, counted from 1
    #[arg(long, value_name = "N", requires = "rules")]
    table: Option<usize>,
}

impl RuleFile {
    /// The table in the file, or `None` without `--rules`.
    pub fn read(&self) -> Result<Option<Algorithm>> {
        let Some(path) = &self.rules else { return Ok(None) };
        let bytes = File::open(path)
            .and_then(read_bounded)
            .with_context(|| format!("cannot read {}", path.display()))?;
        self.table_in(&bytes).map(Some).with_context(|| path.display().to_string())
    }

    fn table_in(&self, bytes: &[u8]) -> Result<Algorithm> {
        let Some(latex) = latex_in(bytes) else {
            ensure!(
                self.table.is_none_or(|place| place == 1),
                "it has one table, so `--table` can only be 1"
            );
            return Ok(decode_rule_file(bytes)?.parse()?);
        };
        let mut found = tables(&latex)?;
        let place = self.table.or((found.len() == 1).then_some(1));
        let Some(place) = place.filter(|place| (1..=found.len()).contains(place)) else {
            let choices: Vec<String> = (1..).zip(&found).map(|(place, it)| choice(place, it)).collect();
            bail!("choose one of its tables: {}", choices.join("; "));
        };
        let table = found.swap_remove(place - 1).table?;
        for note in &table.notes {
            tell("note", note);
        }
        if let Some(assumption) = table.algorithm.assumption_in_name() {
            tell(
                "note",
                &format!("To check only the caption's starts, add the line `assumes: {assumption}`."),
            );
        }
        Ok(table.algorithm)
    }
}

fn choice(place: usize, Found { line, name, .. }: &Found) -> String {
    let name = name.as_ref().map_or_else(|| "the one".into(), |name| format!("“{name}”"));
    format!("`--table {place}` for {name} in line {line}")
}

/// The table's text. Rules that are off become comments, and its name says so.
pub fn plain_text(table: &Algorithm) -> String {
    let mut lines: Vec<String> = table.source().lines().map(String::from).collect();
    let rules = Reading::of(table.source()).rules;
    for &rule in table.rules_off() {
        // The blank line keeps the comment from being read as the next rule's meaning.
        let line = &mut lines[rules[rule].0 - 1];
        *line = format!("# {line}\n");
    }
    if let Some(name) = lines.iter_mut().find(|line| name_in(line).is_some() && !table.rules_off().is_empty())
    {
        *name = format!("name: {}", table.title());
    }
    lines.join("\n") + "\n"
}
