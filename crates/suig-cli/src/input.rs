//! The arguments that give a scenario: a link, a rule file, and the rules that are off.

use std::fs::File;
use std::io;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use suig_link::{Lesson, LessonLink, Link, switch_off};
use suig_sim::{Algorithm, Trace};

use crate::bounded_read::{MOST_BYTES, read_bounded};
use crate::rule_file::RuleFile;

#[derive(clap::Args)]
pub struct ScenarioArgs {
    /// A playground link or only its fragment, such as '#alg=alg2&robots=0,1,3'; - reads it from standard input
    #[arg(required_unless_present = "rules")]
    link: Option<String>,
    #[command(flatten)]
    file: RuleFile,
    #[command(flatten)]
    off: RulesOff,
}

#[derive(clap::Args)]
pub struct RulesOff {
    /// Switch off the rules in these places of the table, counted from 1, such as 2,9
    #[arg(long, value_name = "PLACES", value_delimiter = ',')]
    off: Option<Vec<usize>>,
}

impl RulesOff {
    pub fn apply(&self, table: Algorithm) -> Result<Algorithm> {
        Ok(match &self.off {
            Some(places) => switch_off(&table, places)?,
            None => table,
        })
    }
}

impl ScenarioArgs {
    /// The table of `--rules`, if there is no link.
    pub fn table_alone(&self) -> Result<Option<Algorithm>> {
        let table = if self.link.is_none() { self.file.read()? } else { None };
        table.map(|table| self.off.apply(table)).transpose()
    }

    /// The lesson that the argument links to, or that is in the file that it names.
    pub fn lesson(&self) -> Result<Lesson> {
        let argument = self.link.as_deref().context("give a lesson's link or its file")?;
        if !Path::new(argument).is_file() {
            let link = LessonLink::read(&link_text(argument)?);
            return Ok(link.context("this is neither a link with the key `lesson` nor a file")??.lesson);
        }
        let bytes =
            File::open(argument).and_then(read_bounded).with_context(|| format!("cannot read {argument}"))?;
        let lesson = Lesson::from_file(&bytes)?;
        ensure!(!lesson.scenarios().is_empty(), "{argument}: {}", lesson.why_empty());
        Ok(lesson)
    }

    /// Reads the scenario, and runs it.
    pub fn run(&self) -> Result<(Link, Trace)> {
        let text =
            link_text(self.link.as_deref().context("a link must give the start, as '#robots=0,1,3' does")?)?;
        let mut link = match self.file.read()? {
            Some(table) => Link::parse_with_table(&text, table)?,
            None => text.parse()?,
        };
        link.scenario.algorithm = self.off.apply(link.scenario.algorithm)?;
        let trace = link.scenario.run()?;
        Ok((link, trace))
    }
}

/// The link that an argument gives: itself, or standard input if it is `-`.
pub fn link_text(argument: &str) -> Result<String> {
    if argument != "-" {
        return Ok(argument.into());
    }
    let bytes = read_bounded(io::stdin()).context("cannot read the link from standard input")?;
    ensure!(bytes.len() < MOST_BYTES, "the link is longer than the limit of 4 MiB");
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
