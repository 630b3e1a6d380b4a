//! `suig check`: the bounded check.

use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};
use suig_check::{AllStarts, Check, Checker, Obstacle, Report, SpanReport, Verdict};
use suig_results::Statement;

use crate::phis::Phis;
use crate::question::{QuestionFlags, exit_status, link_to, seconds, write_counterexample};
use crate::result_files::{self, StatementFiles};
use crate::terminal::{printable, tell};

/// From 10 to this power of starts on, the spans within reach are too small a part of the question to wait for.
const HOPELESS_EXPONENT: u32 = 12;

/// Check a table against every start with 1 ≤ H ≤ φ up to a span, every crash and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "check")]
pub struct Args {
    /// How far robots see; or a range such as 1-8, for one answer each
    #[arg(long, value_name = "N", required_unless_present = "link")]
    phi: Option<Phis>,
    /// The largest span of a start
    #[arg(long, value_name = "M", default_value_t = 12)]
    max_span: u32,
    /// Give up after this long at each φ, and report the spans that are done
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<Duration>,
    #[command(flatten)]
    question: QuestionFlags,
    #[command(flatten)]
    files: StatementFiles,
}

struct CheckAtOnePhi {
    phi: u32,
    report: Report,
    /// The labels of the rules that were never seen to fire.
    never_fired: Vec<String>,
    warnings: Vec<String>,
}

pub fn check(
    Args { phi, max_span, seconds, question, files }: &Args,
    out: &mut dyn Write,
    status: &mut u8,
) -> Result<()> {
    let subject = question.subject()?;
    let phis = subject.phis(phi.as_ref())?;
    result_files::ensure_possible(files.paths(), matches!(phis, Phis::One(_)))?;
    subject.warn(phis.each());
    let mut answers: Vec<CheckAtOnePhi> = Vec::new();
    for phi in phis.each() {
        let warnings = subject.check(phi).table_warnings();
        let report = report(subject.check(phi), *max_span, *seconds)?;
        let label = |&rule: &usize| subject.algorithm.rules()[rule].label.clone();
        answers.push(CheckAtOnePhi {
            phi,
            never_fired: report.never_fired.iter().map(label).collect(),
            report,
            warnings,
        });
    }
    *status = exit_status(answers.iter().map(|answer| answer.report.verdict));
    // A closed pipe must not lose the files.
    let report = &answers[0].report;
    let saved = result_files::report(files.write(|| Statement::of_report(report)), report.verdict);
    match phis {
        _ if question.json => phis.write_json(answers.iter().map(as_json).collect(), out)?,
        Phis::One(_) => write_in_full(&answers[0], out)?,
        Phis::Range(_) => write_briefly(&answers, out)?,
    }
    saved
}

fn report(check: Check, max_span: u32, time: Option<Duration>) -> Result<Report> {
    let checker = check.clone().all_starts(max_span)?;
    if let Some(starts) = checker.too_many_starts() {
        tell("note", &format!("{}; `suig prove` decides every length at once", Obstacle::Starts(starts)));
        // A user who has set a time wants as many spans as fit in it.
        if time.is_none()
            && starts.exponent() >= HOPELESS_EXPONENT
            && let Some(report) = early_report(check, max_span)?
        {
            return Ok(report);
        }
    }
    with_progress_bar(checker, time)
}

/// The report on the shortest starts, if going on to the state bound could not change its verdict.
fn early_report(check: Check, max_span: u32) -> Result<Option<Report>> {
    let mut checker = check.clone().all_starts(max_span)?;
    checker.cut_short();
    let report = checker.run();
    let is_final = report.verdict == Verdict::Fails
        || check.every_length(2)?.run_to_first_answer(|_| {}).verdict == Verdict::Holds;
    Ok(is_final.then_some(report))
}

/// Runs the check. The bar shows only on a terminal.
fn with_progress_bar(mut checker: AllStarts, time: Option<Duration>) -> Result<Report> {
    const STEPS: f64 = 1000.0;
    let style = ProgressStyle::with_template("{bar:32} {percent:>3}% {msg}")?;
    let bar = ProgressBar::new(STEPS as u64).with_style(style);
    let began = Instant::now();
    let report = loop {
        if let Some(report) = checker.resume() {
            break report;
        } else if time.is_some_and(|time| began.elapsed() >= time) {
            break checker.stop();
        }
        let progress = checker.progress();
        bar.set_message(format!("M = {}, {} states", progress.span, progress.states));
        bar.set_position((progress.fraction * STEPS) as u64);
    };
    bar.finish_and_clear();
    Ok(report)
}

fn as_json(CheckAtOnePhi { phi, report, never_fired, warnings }: &CheckAtOnePhi) -> Value {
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
    json!({
        "verdict": report.verdict.key(),
        "phi": phi,
        "states": report.states,
        "counterexample": report.counterexample.as_ref().map(link_to),
        "spans": report.spans.iter().map(span).collect::<Vec<_>>(),
        "reason": report.obstacle.map(|obstacle| obstacle.to_string()),
        "coverage": report.coverage(),
        "never_fired": never_fired,
        "vacuous": report.is_vacuous(),
        "warnings": warnings,
    })
}

fn write_in_full(
    CheckAtOnePhi { report, never_fired, .. }: &CheckAtOnePhi,
    out: &mut dyn Write,
) -> Result<()> {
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
        write_counterexample(scenario, out)?;
    }
    Ok(())
}

fn write_briefly(answers: &[CheckAtOnePhi], out: &mut dyn Write) -> Result<()> {
    for CheckAtOnePhi { phi, report, .. } in answers {
        let counterexample = report.counterexample.as_ref().map(|run| format!(" {}", link_to(run)));
        writeln!(out, "φ = {phi}: {}{}", report.headline(), counterexample.unwrap_or_default())?;
        writeln!(out, "  {}", printable(&report.coverage()))?;
    }
    Ok(())
}
