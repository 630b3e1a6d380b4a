//! What `suig check`, `prove` and `cases` are all asked, and how they answer.

use std::collections::HashSet;
use std::io::Write;
use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use suig_check::{Bounds, Check, Crashes, Verdict};
use suig_link::Link;
use suig_sim::{Adversary, Algorithm, CrashColors, Scenario};

use crate::input::{RulesOff, link_text};
use crate::phis::Phis;
use crate::rule_file::RuleFile;
use crate::terminal::tell;

#[derive(clap::Args)]
pub struct QuestionFlags {
    /// A playground link, which gives the table, φ and the crash model
    /// unless a flag does; - reads it from standard input
    link: Option<String>,
    /// A built-in table
    #[arg(long, value_name = "ID", required_unless_present_any = ["rules", "link"], conflicts_with = "rules")]
    #[arg(value_parser = PossibleValuesParser::new(Algorithm::builtin_ids()))]
    alg: Option<String>,
    #[command(flatten)]
    file: RuleFile,
    #[command(flatten)]
    off: RulesOff,
    /// No crash, at most one, any number on one node, or any number anywhere with a weaker goal [default: node]
    #[arg(long, value_parser = crashes_parser())]
    crashes: Option<Crashes>,
    /// Allow only the crashes after which the robot shows one of these colours, such as W,R
    #[arg(long, value_name = "COLORS")]
    crash_colors: Option<CrashColors>,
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

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("expected a number of seconds, such as 10 or 0.5")
}

/// What a question is about, once its link and its file have been read.
pub struct Question {
    pub algorithm: Algorithm,
    pub adversary: Adversary,
    /// The φ of the link, if there is one. Without a link, clap asks for `--phi`.
    link_phi: Option<u32>,
    max_states: usize,
}

impl QuestionFlags {
    pub fn subject(&self) -> Result<Question> {
        let text = self.link.as_deref().map(link_text).transpose()?;
        let link = text.as_deref().map(Link::parse_draft).transpose()?;
        for warning in link.iter().flat_map(|link| &link.warnings) {
            tell("warning", warning);
        }
        let link_phi = link.as_ref().map(|link| link.scenario.phi);
        let framing = link.as_ref().map(|link| link.framing.clone()).unwrap_or_default();
        let table = self.file.read()?.or_else(|| Algorithm::builtin(self.alg.as_deref()?));
        let table = table.or(link.map(|link| link.scenario.algorithm)).context("no such table")?;
        Ok(Question {
            algorithm: self.off.apply(table)?,
            adversary: Adversary {
                crashes: self.crashes.unwrap_or(framing.crash_model()),
                colors: self.crash_colors.or(framing.crash_colors),
            },
            link_phi,
            max_states: self.max_states,
        })
    }
}

impl Question {
    pub fn link_phi(&self) -> Result<u32> {
        self.link_phi.context("give --phi or a link")
    }

    /// The value of `--phi`, or else the link's φ.
    pub fn phis(&self, flag: Option<&Phis>) -> Result<Phis> {
        flag.map_or_else(|| self.link_phi().map(Phis::One), |phis| Ok(phis.clone()))
    }

    pub fn check(&self, phi: u32) -> Check {
        let Adversary { crashes, colors } = self.adversary;
        Check::new(self.algorithm.clone(), phi)
            .crashes(crashes)
            .crash_colors(colors)
            .max_states(self.max_states)
    }

    /// Tells each warning about the table once, at however many of these φ it applies.
    pub fn warn(&self, phis: RangeInclusive<u32>) {
        let mut told = HashSet::new();
        for warning in phis.flat_map(|phi| self.check(phi).table_warnings()) {
            if told.insert(warning.clone()) {
                tell("warning", &warning);
            }
        }
    }
}

/// A failure at any φ decides the status, and after that an inconclusive answer.
pub fn exit_status(verdicts: impl IntoIterator<Item = Verdict>) -> u8 {
    let verdicts: Vec<Verdict> = verdicts.into_iter().collect();
    if verdicts.contains(&Verdict::Fails) {
        1
    } else if verdicts.contains(&Verdict::Inconclusive) {
        3
    } else {
        0
    }
}

pub fn link_to(scenario: &Scenario) -> String {
    Link::new(scenario.clone()).to_string()
}

pub fn write_counterexample(scenario: &Scenario, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "\nCounterexample: {}\n{}", link_to(scenario), scenario.run()?.verdict())?;
    Ok(writeln!(out, "Paste it into the playground, or give it to `suig run` in quotes.")?)
}
