//! `suig check`

use std::io::{self, Write};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;
use suig_check::{AllStarts, EveryLength, Obstacle, Report, SpanReport, Verdict};

use crate::question::{Question, exit_status, link_to, write_counterexample};
use crate::terminal::{printable, tell};

/// From 10 to this power of starts on, the spans within reach are too small a part of the question to wait for.
const HOPELESS_EXPONENT: u32 = 12;

/// Check a table against every start up to a span, every crash and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "check")]
pub struct Args {
    /// How far robots see
    #[arg(long, value_name = "N")]
    phi: u32,
    /// The largest span of a start
    #[arg(long, value_name = "M")]
    max_span: u32,
    #[command(flatten)]
    question: Question,
}

/// Sets `status` before printing, so that a closed pipe does not hide the verdict.
pub fn check(Args { phi, max_span, question }: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let algorithm = question.algorithm()?;
    let new_check =
        || AllStarts::new(algorithm.clone(), *phi, *max_span, question.crashes, question.bounds());
    let check = new_check()?;
    let mut early_report = None;
    if let Some(starts) = check.too_many_starts() {
        tell("note", &format!("{}; `suig prove` decides every length at once", Obstacle::Starts(starts)));
        if starts.exponent() >= HOPELESS_EXPONENT {
            let prover = EveryLength::new(algorithm.clone(), *phi, 2, question.crashes, question.bounds())?;
            early_report = early_answer(new_check()?, prover);
        }
    }
    let report = early_report.map_or_else(|| with_progress_bar(check), Ok)?;
    *status = exit_status(report.verdict);
    let never_fired: Vec<&str> =
        report.never_fired.iter().map(|&rule| algorithm.rules()[rule].label.as_str()).collect();
    if question.json {
        Ok(write_json(&report, &never_fired, out)?)
    } else {
        write_text(&report, &never_fired, out)
    }
}

/// The report on the shortest starts, if going on to the state bound could not change its verdict.
fn early_answer(mut check: AllStarts, mut prover: EveryLength) -> Option<Report> {
    check.cut_short();
    let report = check.finish();
    (report.verdict == Verdict::Fails || prover.finish().verdict == Verdict::Holds).then_some(report)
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
        "counterexample": report.counterexample.as_ref().map(link_to),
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
    report.counterexample.iter().try_for_each(|scenario| write_counterexample(scenario, out))
}
