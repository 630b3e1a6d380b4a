//! `suig check`

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;
use suig_check::{AllStarts, Bounds, Crashes, Report, SpanReport, Verdict};
use suig_link::Link;
use suig_sim::Algorithm;

use crate::input::{RulesOff, printable, read_rules};

/// Check a table against every start up to a span, every crash and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "check")]
pub struct Args {
    /// A built-in table
    #[arg(long, value_name = "ID", required_unless_present = "rules", conflicts_with = "rules")]
    #[arg(value_parser = PossibleValuesParser::new(Algorithm::builtin_ids()))]
    alg: Option<String>,
    /// A rule file
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
    #[command(flatten)]
    off: RulesOff,
    /// How far robots see
    #[arg(long, value_name = "N")]
    phi: u32,
    /// The largest span of a start
    #[arg(long, value_name = "M")]
    max_span: u32,
    /// No crash, at most one, or any number on one node
    #[arg(long, default_value = "node", value_parser = crashes_parser())]
    crashes: Crashes,
    /// Give up after storing this many states
    #[arg(long, value_name = "N", default_value_t = Bounds::default().states)]
    max_states: usize,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn crashes_parser() -> impl TypedValueParser<Value = Crashes> {
    PossibleValuesParser::new(Crashes::ALL.iter().map(|crashes| crashes.key()))
        .try_map(|key| Crashes::from_key(&key).ok_or("unknown"))
}

/// Sets `status` before printing, so that a closed pipe does not hide the verdict.
pub fn check(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let algorithm = args.off.apply(match &args.rules {
        Some(path) => read_rules(path)?,
        None => args.alg.as_deref().and_then(Algorithm::builtin).context("no such table")?,
    })?;
    let mut bounds = Bounds::default();
    bounds.states = args.max_states;
    let report =
        with_progress_bar(AllStarts::new(algorithm.clone(), args.phi, args.max_span, args.crashes, bounds)?)?;
    *status = match report.verdict {
        Verdict::Holds => 0,
        Verdict::Fails => 1,
        Verdict::Inconclusive => 3,
    };
    let never_fired: Vec<&str> =
        report.never_fired.iter().map(|&rule| algorithm.rules()[rule].label.as_str()).collect();
    if args.json {
        Ok(write_json(&report, &never_fired, out)?)
    } else {
        write_text(&report, &never_fired, out)
    }
}

/// The bar shows only on a terminal.
fn with_progress_bar(mut check: AllStarts) -> Result<Report> {
    let style = ProgressStyle::with_template("{bar:32} {percent:>3}% {msg}")?;
    let bar = ProgressBar::new(1000).with_style(style);
    loop {
        if let Some(report) = check.advance() {
            bar.finish_and_clear();
            return Ok(report);
        }
        let progress = check.progress();
        bar.set_message(format!("M = {}, {} states", progress.span, progress.states));
        bar.set_position((progress.fraction * 1000.0) as u64);
    }
}

fn write_json(report: &Report, never_fired: &[&str], out: &mut dyn Write) -> io::Result<()> {
    let span = |span: &SpanReport| {
        let mut entry = json!({
            "span": span.span, "starts": span.starts, "failing": span.failing, "worst_rounds": span.worst_rounds,
        });
        if span.undecided > 0 {
            entry["undecided"] = span.undecided.into();
        }
        if span.unbounded {
            entry["unbounded"] = true.into();
        }
        entry
    };
    let object = json!({
        "verdict": report.verdict.key(),
        "states": report.states,
        "counterexample": report.counterexample.clone().map(|scenario| Link::new(scenario).to_string()),
        "spans": report.spans.iter().map(span).collect::<Vec<_>>(),
        "reason": report.obstacle.map(|obstacle| obstacle.to_string()),
        "coverage": report.coverage(),
        "never_fired": never_fired,
    });
    writeln!(out, "{object}")
}

fn write_text(report: &Report, never_fired: &[&str], out: &mut dyn Write) -> Result<()> {
    writeln!(out, "{:>5} {:>9} {:>9} {:>10} {:>13}", "M", "starts", "failing", "undecided", "worst rounds")?;
    for SpanReport { span, starts, failing, undecided, worst_rounds, unbounded, .. } in &report.spans {
        let worst = worst_rounds
            .map_or(if *unbounded { "unbounded" } else { "-" }.into(), |rounds| rounds.to_string());
        writeln!(out, "{span:>5} {starts:>9} {failing:>9} {undecided:>10} {worst:>13}")?;
    }
    writeln!(out, "\n{}\n{}", report.headline(), printable(&report.coverage()))?;
    if !never_fired.is_empty() {
        writeln!(out, "Never seen to fire: {}.", printable(&never_fired.join(", ")))?;
    }
    if let Some(scenario) = &report.counterexample {
        writeln!(out, "\nCounterexample: {}\n{}", Link::new(scenario.clone()), scenario.run()?.verdict())?;
        writeln!(out, "Paste it into the playground, or give it to `suig run` in quotes.")?;
    }
    Ok(())
}
