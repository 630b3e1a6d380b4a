//! What `suig check`, `prove` and `cases` are all asked, and how they answer.

use std::io::Write;

use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use suig_check::{Bounds, Check, Crashes, Verdict};
use suig_link::Link;
use suig_sim::{Algorithm, Scenario};

use crate::input::RulesOff;
use crate::rule_file::RuleFile;

#[derive(clap::Args)]
pub struct Question {
    /// A built-in table
    #[arg(long, value_name = "ID", required_unless_present = "rules", conflicts_with = "rules")]
    #[arg(value_parser = PossibleValuesParser::new(Algorithm::builtin_ids()))]
    alg: Option<String>,
    #[command(flatten)]
    file: RuleFile,
    #[command(flatten)]
    off: RulesOff,
    /// No crash, at most one, any number on one node, or any number anywhere with a weaker goal
    #[arg(long, default_value = "node", value_parser = crashes_parser())]
    pub crashes: Crashes,
    /// Give up after storing this many states
    #[arg(long, value_name = "N", default_value_t = Bounds::default().states)]
    max_states: usize,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

pub fn crashes_parser() -> impl TypedValueParser<Value = Crashes> {
    PossibleValuesParser::new(Crashes::ALL.iter().map(|crashes| crashes.key()))
        .try_map(|key| Crashes::from_key(&key).ok_or("unknown"))
}

impl Question {
    pub fn algorithm(&self) -> Result<Algorithm> {
        self.off.apply(match self.file.read()? {
            Some(table) => table,
            None => self.alg.as_deref().and_then(Algorithm::builtin).context("no such table")?,
        })
    }

    pub fn check(&self, algorithm: &Algorithm, phi: u32) -> Check {
        Check::new(algorithm.clone(), phi).crashes(self.crashes).max_states(self.max_states)
    }
}

pub fn exit_status(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Holds => 0,
        Verdict::Fails => 1,
        Verdict::Inconclusive => 3,
    }
}

pub fn link_to(scenario: &Scenario) -> String {
    Link::new(scenario.clone()).to_string()
}

pub fn write_counterexample(scenario: &Scenario, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "\nCounterexample: {}\n{}", link_to(scenario), scenario.run()?.verdict())?;
    Ok(writeln!(out, "Paste it into the playground, or give it to `suig run` in quotes.")?)
}

/// What may be wrong with the table at this φ: slips in its text, and rules that never fire.
pub fn table_warnings(algorithm: &Algorithm, phi: u32) -> Vec<String> {
    let slips = algorithm.warnings().into_iter().map(|warning| warning.to_string());
    slips.chain(algorithm.rules_that_never_fire(phi).into_iter().map(|never| never.explanation)).collect()
}
