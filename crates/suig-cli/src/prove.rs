//! `suig prove`: the proof for every length, at one φ or at each of a range.

use std::io::Write;

use anyhow::Result;
use indicatif::ProgressBar;
use serde_json::{Value, json};
use suig_check::{Cases, Check, Checker, Crashes, EveryLength, Proof, SpanRounds, Verdict, WeakerModels};
use suig_sim::Scenario;

use crate::phis::Phis;
use crate::question::{Question, exit_status, link_to, write_counterexample};
use crate::result_files::ResultFiles;
use crate::terminal::{printable, tell};

/// So many columns fit a line of 100 characters.
const SPANS_PER_LINE: usize = 13;
/// The verdict is known by then, and should not wait long for what else is said.
const STATES_FOR_PROGRESS: usize = 100_000;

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
    question: Question,
    #[command(flatten)]
    files: ResultFiles,
}

struct Answer {
    phi: u32,
    proof: Proof,
    /// The warnings about the table, which go to standard error.
    table_warnings: Vec<String>,
    /// The warning about the start on one node, which qualifies the verdict and so stands beside it.
    one_node: Option<String>,
    progress: Option<Progress>,
}

/// How far a table that fails has come.
struct Progress {
    weaker_models: WeakerModels,
    cases: Option<Cases>,
}

impl Progress {
    fn of(check: Check) -> Result<Self> {
        let check = check.max_states(STATES_FOR_PROGRESS);
        Ok(Self { weaker_models: check.weaker_models()?, cases: check.cases(1).ok() })
    }
}

impl Answer {
    /// The failure with the weakest crash model, or else the proof itself.
    fn simplest(&self) -> &Proof {
        let first_failure = self.progress.as_ref().and_then(|it| it.weaker_models.first_failure.as_ref());
        first_failure.map_or(&self.proof, |(_, proof)| proof)
    }

    fn simplest_counterexample(&self) -> Option<&Scenario> {
        self.simplest().counterexample.as_ref()
    }
}

pub fn prove(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let subject = args.question.subject()?;
    let phis = subject.phis(args.phi.as_ref())?;
    args.files.ensure_possible(matches!(phis, Phis::One(_)))?;
    let mut answers: Vec<Answer> = Vec::new();
    for phi in phis.each() {
        let check = subject.check(phi);
        let prover = check.clone().every_length(args.max_span)?;
        let table_warnings = subject.warnings(phi);
        for warning in &table_warnings {
            if !answers.iter().any(|earlier| earlier.table_warnings.contains(warning)) {
                tell("warning", warning);
            }
        }
        let proof = with_spinner(prover, phi);
        let one_node = proof.one_node_warning().map(|warning| match &warning.run {
            Some(run) => format!("{} {}", warning.text, link_to(run)),
            None => warning.text,
        });
        let progress = (proof.verdict == Verdict::Fails).then(|| Progress::of(check)).transpose()?;
        answers.push(Answer { phi, proof, table_warnings, one_node, progress });
    }

    *status = exit_status(answers.iter().map(|answer| answer.proof.verdict));
    let printed = match phis {
        _ if args.question.json => {
            phis.write_json(answers.iter().map(as_json).collect(), out).map_err(Into::into)
        }
        Phis::One(_) => write_in_full(&answers[0], subject.crashes, out),
        Phis::Range(_) => write_a_line_each(&answers, subject.crashes, out),
    };
    // A closed pipe must not lose the files.
    args.files.write(&answers[0].proof, answers[0].simplest()).and(printed)
}

/// Runs the prover. The spinner shows only on a terminal.
fn with_spinner(mut prover: EveryLength, phi: u32) -> Proof {
    let spinner = ProgressBar::new_spinner();
    let proof = prover
        .run_with_progress(|prover| spinner.set_message(format!("φ = {phi}: {} states", prover.states())));
    spinner.finish_and_clear();
    proof
}

fn as_json(answer: &Answer) -> Value {
    let Answer { phi, proof, table_warnings, one_node, progress } = answer;
    let table = proof.check().algorithm();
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
        "simplest_counterexample": answer.simplest_counterexample().map(link_to),
        "proved_under": progress.as_ref().and_then(|progress| progress.weaker_models.proved_under).map(Crashes::key),
        "reason": proof.obstacle.map(|obstacle| obstacle.to_string()),
        "bound": proof.bound.map(|bound| json!({"slope": number(bound.slope()), "offset": number(bound.offset())})),
        "spans": proof.spans.iter().map(span).collect::<Value>(),
        "coverage": proof.coverage(),
        "bounded": proof.bounded_answer(),
        "random_runs": proof.random_runs.map(|runs| json!({"passed": runs.passed, "undecided": runs.undecided})),
        "vacuous": proof.is_vacuous(),
        "crashes": proof.check().crash_model().key(),
        "rules": table.source(),
        "off": table.rules_off().iter().map(|&rule| &table.rules()[rule].label).collect::<Vec<_>>(),
        "version": env!("SUIG_BUILD"),
        "warnings": table_warnings.iter().chain(one_node).collect::<Vec<_>>(),
    })
}

fn write_in_full(answer: &Answer, crashes: Crashes, out: &mut dyn Write) -> Result<()> {
    let Answer { proof, one_node, progress, .. } = answer;
    if proof.bound.is_some() {
        write_worst_rounds(&proof.spans, out)?;
    }
    writeln!(out, "{}", proof.headline())?;
    if let Some(remark) = proof.remark() {
        writeln!(out, "{remark}")?;
    }
    if let Some(Progress { weaker_models, cases }) = progress {
        writeln!(out, "{}", weaker_models.in_words(crashes, cases.as_ref()))?;
    }
    writeln!(out, "{}", printable(&proof.coverage()))?;
    if let Some(warning) = one_node {
        writeln!(out, "warning: {warning}")?;
    }
    if let Some(simplest) =
        answer.simplest_counterexample().filter(|&it| Some(it) != proof.counterexample.as_ref())
    {
        writeln!(out, "\nWith the fewest crashes: {}", link_to(simplest))?;
    }
    if let Some(scenario) = &proof.counterexample {
        write_counterexample(scenario, out)?;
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

fn write_a_line_each(answers: &[Answer], crashes: Crashes, out: &mut dyn Write) -> Result<()> {
    for Answer { proof, one_node, .. } in answers {
        match proof.counterexample.as_ref().map(link_to).or(proof.remark()) {
            Some(detail) => writeln!(out, "{} {detail}", proof.headline())?,
            None => writeln!(out, "{}", proof.headline())?,
        }
        if let Some(warning) = one_node {
            writeln!(out, "  warning: {warning}")?;
        }
    }
    writeln!(
        out,
        "\nEach answer is for FSYNC, every start with 1 ≤ H ≤ φ that meets the table's assumptions, and {crashes}.{}",
        crashes.goal().definition
    )?;
    Ok(())
}
