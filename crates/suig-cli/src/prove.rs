//! `suig prove`

use std::io::Write;

use anyhow::{Result, ensure};
use indicatif::ProgressBar;
use serde_json::{Value, json};
use suig_check::{Checker, EveryLength, Proof, SpanRounds, Verdict};
use suig_sim::limits;

use crate::question::{Question, exit_status, link_to, write_counterexample};
use crate::terminal::printable;

/// Prove that a table gathers from every start with 1 ≤ H ≤ φ, however long, with every crash and every tie, under FSYNC
#[derive(clap::Args)]
#[group(id = "prove")]
pub struct Args {
    /// How far robots see; or a range such as 1-8, for one answer each
    #[arg(long, value_name = "N", value_parser = phis)]
    phi: Phis,
    /// List the worst rounds up to this span; the proof covers every span
    #[arg(long, value_name = "M", default_value_t = 40)]
    max_span: u32,
    #[command(flatten)]
    question: Question,
}

#[derive(Clone, Copy)]
struct Phis {
    first: u32,
    /// If it is a range.
    last: Option<u32>,
}

fn phis(text: &str) -> Result<Phis> {
    let (first, last) = text
        .split_once(['-', '–'])
        .or(text.split_once(".."))
        .map_or((text, None), |(first, last)| (first, Some(last)));
    let phi = |text: &str| -> Result<u32> {
        let phi = text
            .trim()
            .parse()
            .map_err(|_| anyhow::anyhow!("expected a number such as 3, or a range such as 1-8"))?;
        ensure!((1..=limits::PHI).contains(&phi), "φ = {phi} is outside the limit of 1 to 64");
        Ok(phi)
    };
    let first = phi(first)?;
    let last = last.map(phi).transpose()?;
    ensure!(last.is_none_or(|last| first <= last), "the range goes backwards");
    Ok(Phis { first, last })
}

/// `status` is that of a failure if there is one, and otherwise that of any answer that is inconclusive.
pub fn prove(Args { phi, max_span, question }: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let algorithm = question.algorithm()?;
    let mut answers = Vec::new();
    for phi in phi.first..=phi.last.unwrap_or(phi.first) {
        let prover = question.check(&algorithm, phi).every_length(*max_span)?;
        answers.push((phi, with_spinner(prover, phi)));
    }
    let has = |verdict: &Verdict| answers.iter().any(|(_, proof)| proof.verdict == *verdict);
    *status = [Verdict::Fails, Verdict::Inconclusive].into_iter().find(has).map_or(0, exit_status);
    match (question.json, phi.last, &answers[..]) {
        (true, None, [only]) => writeln!(out, "{}", as_json(only))?,
        (true, ..) => writeln!(out, "{}", answers.iter().map(as_json).collect::<Value>())?,
        (false, None, [(_, proof)]) => write_whole(proof, out)?,
        (false, ..) => {
            for (_, proof) in &answers {
                let more = proof.counterexample.as_ref().map(link_to).or(proof.bounded_answer());
                writeln!(
                    out,
                    "{}{}",
                    proof.headline(),
                    more.map_or(String::new(), |more| format!(" {more}"))
                )?;
            }
            writeln!(
                out,
                "\nEach answer is for FSYNC, every start with 1 ≤ H ≤ φ that meets the table's assumptions, and {}.{}",
                question.crashes,
                question.crashes.goal_in_words()
            )?;
        }
    }
    Ok(())
}

/// The spinner shows only on a terminal.
fn with_spinner(mut prover: EveryLength, phi: u32) -> Proof {
    let spinner = ProgressBar::new_spinner();
    loop {
        if let Some(proof) = prover.resume() {
            spinner.finish_and_clear();
            return proof;
        }
        spinner.set_message(format!("φ = {phi}: {} states", prover.states()));
    }
}

fn as_json((phi, proof): &(u32, Proof)) -> Value {
    let number = |number: f64| if number.fract() == 0.0 { json!(number as i64) } else { json!(number) };
    let span = |&SpanRounds { span, worst_rounds, unbounded, .. }| {
        let mut entry = json!({"span": span, "worst_rounds": worst_rounds});
        if unbounded {
            entry["unbounded"] = true.into();
        }
        entry
    };
    json!({
        "verdict": proof.key(),
        "phi": phi,
        "states": proof.states,
        "counterexample": proof.counterexample.as_ref().map(link_to),
        "reason": proof.obstacle.map(|obstacle| obstacle.to_string()),
        "bound": proof.bound.map(|bound| json!({"slope": number(bound.slope()), "offset": number(bound.offset())})),
        "spans": proof.spans.iter().map(span).collect::<Value>(),
        "coverage": proof.coverage(),
        "bounded": proof.bounded_answer(),
    })
}

fn write_whole(proof: &Proof, out: &mut dyn Write) -> Result<()> {
    if proof.bound.is_some() {
        for spans in proof.spans.chunks(13) {
            let row = |cell: fn(&SpanRounds) -> String| {
                spans.iter().map(|span| format!("{:>6}", cell(span))).collect::<String>()
            };
            writeln!(out, "           M{}", row(|it| it.span.to_string()))?;
            writeln!(
                out,
                "worst rounds{}\n",
                row(|it| it.worst_rounds.map_or("-".into(), |rounds| rounds.to_string()))
            )?;
        }
    }
    writeln!(out, "{}", proof.headline())?;
    proof.bounded_answer().iter().try_for_each(|answer| writeln!(out, "{answer}"))?;
    writeln!(out, "{}", printable(&proof.coverage()))?;
    proof.counterexample.iter().try_for_each(|scenario| write_counterexample(scenario, out))
}
