//! `suig prove`: the proof for every length, at one φ, at each of a range, or at all of them.

use std::io::Write;
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Error, Result};
use indicatif::ProgressBar;
use serde::Serialize;
use serde_json::{Value, json};
use suig_check::{Assessment, Check, EveryPhi, OneNodeWarning, SpanRounds, Verdict};

use suig_sim::Adversary;

use crate::phis::Phis;
use crate::question::{QuestionFlags, exit_status, link_to, write_counterexample};
use crate::result_files::ResultFiles;
use crate::terminal::{printable, tell};

/// JSON and charts have the worst rounds up to this span, unless another is given.
const DEFAULT_MAX_SPAN: u32 = 40;
/// So many columns fit a line of 100 characters.
const SPANS_PER_LINE: usize = 13;

/// Prove that a table gathers from every start with 1 ≤ H ≤ φ, however long, with every crash
/// and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "prove")]
pub struct Args {
    /// How far robots see; a range such as 1-8, for one answer each; or `all`, for one proof that covers every φ
    #[arg(long, value_name = "N", required_unless_present = "link")]
    phi: Option<PhisToProve>,
    /// List the worst rounds up to this span; the proof covers every span
    #[arg(long, value_name = "M")]
    max_span: Option<u32>,
    #[command(flatten)]
    question: QuestionFlags,
    #[command(flatten)]
    files: ResultFiles,
}

#[derive(Clone)]
enum PhisToProve {
    All,
    Each(Phis),
}

impl FromStr for PhisToProve {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("all") { Ok(Self::All) } else { text.parse().map(Self::Each) }
    }
}

pub fn prove(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let subject = args.question.subject()?;
    let phis = match &args.phi {
        Some(PhisToProve::All) => return prove_every_phi(args, subject.check(1), out, status),
        Some(PhisToProve::Each(phis)) => phis.clone(),
        None => subject.phis(None)?,
    };
    args.files.ensure_possible(matches!(phis, Phis::One(_)))?;
    subject.warn(phis.each());
    let answers: Vec<_> = phis
        .each()
        .map(|phi| assess(subject.check(phi), args.max_span.unwrap_or(DEFAULT_MAX_SPAN)))
        .collect::<Result<_>>()?;
    *status = exit_status(answers.iter().map(|answer| answer.proof.verdict));
    let printed = match phis {
        _ if args.question.json => {
            phis.write_json(answers.iter().map(as_json).collect(), out).map_err(Into::into)
        }
        Phis::One(_) => write_in_full(&answers[0], args.max_span.is_some(), out),
        Phis::Range(_) => write_a_line_each(&answers, subject.adversary, out),
    };
    // A closed pipe must not lose the files.
    args.files.write(&answers[0]).and(printed)
}

fn prove_every_phi(args: &Args, check: Check, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    args.files.ensure_possible_for_every_phi()?;
    let spinner = ProgressBar::new_spinner().with_message("Proving for every φ");
    spinner.enable_steady_tick(Duration::from_millis(200));
    let answer = check.every_phi().map(EveryPhi::with_search_for_a_failure);
    spinner.finish_and_clear();
    let answer = answer?;
    answer.table_warnings().iter().for_each(|warning| tell("warning", warning));
    *status = exit_status([answer.verdict()]);
    let printed = if args.question.json {
        writeln!(out, "{}", as_json(&answer)).map_err(Into::into)
    } else {
        write_every_phi(&answer, out)
    };
    args.files.write_for_every_phi(&answer).and(printed)
}

fn write_every_phi(answer: &EveryPhi, out: &mut dyn Write) -> Result<()> {
    let remarks = answer.failure().map(Assessment::summary).into_iter().chain(answer.remark());
    for line in [answer.headline()].into_iter().chain(remarks).chain([answer.coverage()]) {
        writeln!(out, "{}", printable(&line))?;
    }
    write_one_node_warning(answer.first_one_node_warning().as_ref(), "", out)?;
    answer.failure().and_then(Assessment::counterexample).map_or(Ok(()), |run| write_counterexample(run, out))
}

/// The spinner shows only on a terminal.
fn assess(check: Check, max_span: u32) -> Result<Assessment> {
    let (spinner, phi) = (ProgressBar::new_spinner(), check.phi());
    let first =
        check.assess(max_span, |states| spinner.set_message(format!("φ = {phi}: {states} states")))?;
    let answer = first.with_random_runs();
    spinner.finish_and_clear();
    Ok(answer)
}

fn as_json(answer: &impl Serialize) -> Value {
    let mut json = json!(answer);
    json["version"] = env!("SUIG_BUILD").into();
    json
}

fn write_in_full(answer: &Assessment, lists_spans: bool, out: &mut dyn Write) -> Result<()> {
    let proof = &answer.proof;
    writeln!(out, "{}", answer.headline())?;
    if let Some(remark) =
        proof.remark().or_else(|| (proof.verdict == Verdict::Fails).then(|| answer.summary()))
    {
        writeln!(out, "{remark}")?;
    }
    writeln!(out, "{}", printable(&proof.coverage()))?;
    write_one_node_warning(answer.one_node.as_ref(), "", out)?;
    if lists_spans && proof.spans.iter().any(|span| span.worst_rounds.is_some()) {
        write_worst_rounds(&proof.spans, out)?;
    }
    answer.counterexample().map_or(Ok(()), |run| write_counterexample(run, out))
}

/// The warning qualifies the verdict, and so stands beside it and not on standard error.
fn write_one_node_warning(warning: Option<&OneNodeWarning>, indent: &str, out: &mut dyn Write) -> Result<()> {
    if let Some(warning) = warning {
        let link = warning.run.as_ref().map(|run| format!(" {}", link_to(run)));
        writeln!(out, "{indent}warning: {}{}", warning.text, link.unwrap_or_default())?;
    }
    Ok(())
}

fn write_worst_rounds(spans: &[SpanRounds], out: &mut dyn Write) -> Result<()> {
    for line in spans.chunks(SPANS_PER_LINE) {
        write!(out, "\n           M")?;
        for row in line {
            write!(out, "{:>6}", row.span)?;
        }
        write!(out, "\nworst rounds")?;
        for row in line {
            write!(out, "{:>6}", row.worst_rounds.map_or("-".into(), |rounds| rounds.to_string()))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn write_a_line_each(answers: &[Assessment], adversary: Adversary, out: &mut dyn Write) -> Result<()> {
    for answer in answers {
        match answer.counterexample().map(link_to).or(answer.proof.remark()) {
            Some(detail) => writeln!(out, "{} {detail}", answer.headline())?,
            None => writeln!(out, "{}", answer.headline())?,
        }
        write_one_node_warning(answer.one_node.as_ref(), "  ", out)?;
    }
    writeln!(
        out,
        "\nEach answer is for FSYNC, every start with 1 ≤ H ≤ φ that meets the table's assumptions, and {adversary}.{}",
        adversary.crashes.goal().definition
    )?;
    Ok(())
}
