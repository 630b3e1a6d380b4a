//! `suig prove`: the proof for every length, at one φ or at each of a range.

use std::io::Write;

use anyhow::Result;
use indicatif::ProgressBar;
use serde_json::{Value, json};
use suig_check::{Assessment, Check, SpanRounds, Verdict};

use suig_sim::Adversary;

use crate::phis::Phis;
use crate::question::{QuestionFlags, exit_status, link_to, write_counterexample};
use crate::result_files::ResultFiles;
use crate::terminal::printable;

/// So many columns fit a line of 100 characters.
const SPANS_PER_LINE: usize = 13;

/// Prove that a table gathers from every start with 1 ≤ H ≤ φ, however long, with every crash
/// and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "prove")]
pub struct Args {
    /// How far robots see; or a range such as 1-8, for one answer each
    #[arg(long, value_name = "N", required_unless_present = "link")]
    phi: Option<Phis>,
    /// List the worst rounds up to this span; the proof covers every span
    #[arg(long, value_name = "M", default_value_t = 40)]
    max_span: u32,
    #[command(flatten)]
    question: QuestionFlags,
    #[command(flatten)]
    files: ResultFiles,
}

pub fn prove(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let subject = args.question.subject()?;
    let phis = subject.phis(args.phi.as_ref())?;
    args.files.ensure_possible(matches!(phis, Phis::One(_)))?;
    subject.warn(phis.each());
    let answers: Vec<_> =
        phis.each().map(|phi| assess(subject.check(phi), args.max_span)).collect::<Result<_>>()?;
    *status = exit_status(answers.iter().map(|answer| answer.proof.verdict));
    let printed = match phis {
        _ if args.question.json => {
            phis.write_json(answers.iter().map(as_json).collect(), out).map_err(Into::into)
        }
        Phis::One(_) => write_in_full(&answers[0], out),
        Phis::Range(_) => write_a_line_each(&answers, subject.adversary, out),
    };
    // A closed pipe must not lose the files.
    args.files.write(&answers[0]).and(printed)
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

fn as_json(answer: &Assessment) -> Value {
    let mut json = json!(answer);
    json["version"] = env!("SUIG_BUILD").into();
    json
}

fn write_in_full(answer: &Assessment, out: &mut dyn Write) -> Result<()> {
    let proof = &answer.proof;
    if proof.bound.is_some() {
        write_worst_rounds(&proof.spans, out)?;
    }
    writeln!(out, "{}", answer.headline())?;
    if let Some(remark) =
        proof.remark().or_else(|| (proof.verdict == Verdict::Fails).then(|| answer.summary()))
    {
        writeln!(out, "{remark}")?;
    }
    writeln!(out, "{}", printable(&proof.coverage()))?;
    write_one_node_warning(answer, "", out)?;
    answer.counterexample().map_or(Ok(()), |run| write_counterexample(run, out))
}

/// The warning qualifies the verdict, and so stands beside it and not on standard error.
fn write_one_node_warning(answer: &Assessment, indent: &str, out: &mut dyn Write) -> Result<()> {
    if let Some(warning) = &answer.one_node {
        let link = warning.run.as_ref().map(|run| format!(" {}", link_to(run)));
        writeln!(out, "{indent}warning: {}{}", warning.text, link.unwrap_or_default())?;
    }
    Ok(())
}

fn write_worst_rounds(spans: &[SpanRounds], out: &mut dyn Write) -> Result<()> {
    for line in spans.chunks(SPANS_PER_LINE) {
        write!(out, "           M")?;
        for row in line {
            write!(out, "{:>6}", row.span)?;
        }
        write!(out, "\nworst rounds")?;
        for row in line {
            write!(out, "{:>6}", row.worst_rounds.map_or("-".into(), |rounds| rounds.to_string()))?;
        }
        writeln!(out, "\n")?;
    }
    Ok(())
}

fn write_a_line_each(answers: &[Assessment], adversary: Adversary, out: &mut dyn Write) -> Result<()> {
    for answer in answers {
        match answer.counterexample().map(link_to).or(answer.proof.remark()) {
            Some(detail) => writeln!(out, "{} {detail}", answer.headline())?,
            None => writeln!(out, "{}", answer.headline())?,
        }
        write_one_node_warning(answer, "  ", out)?;
    }
    writeln!(
        out,
        "\nEach answer is for FSYNC, every start with 1 ≤ H ≤ φ that meets the table's assumptions, and {adversary}.{}",
        adversary.crashes.goal().definition
    )?;
    Ok(())
}
