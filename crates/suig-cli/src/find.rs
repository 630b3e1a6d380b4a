//! `suig find`: the search for a table.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use indicatif::ProgressBar;
use serde_json::{Value, json};
use suig_check::Crashes;
use suig_results::Statement;
use suig_search::{Answer, Class, Question, Verdict};
use suig_sim::Algorithm;

use crate::question::{crashes_parser, seconds};
use crate::result_files::{StatementFiles, ensure_possible};
use crate::rule_file::RuleFile;
use crate::terminal::{printable, tell};

const PROGRESS_PAUSE: Duration = Duration::from_millis(100);
const STARTS_SHOWN: usize = 12;
/// Shells give this status to a program that Ctrl-C has ended.
const ENDED_BY_CTRL_C: i32 = 130;

/// Search for a table that gathers under FSYNC from every start with 1 ≤ H ≤ φ, or show that there is none
///
/// With --rules, keep that table as it is, and search for rules to append. Ctrl-C prints the best table so far.
#[derive(clap::Args)]
#[group(id = "find")]
pub struct Args {
    /// How many colours the lights have, from 1 to 4
    #[arg(
        long,
        visible_alias = "colours",
        value_name = "K",
        required_unless_present = "rules",
        conflicts_with = "rules"
    )]
    colors: Option<u32>,
    /// How far robots see, from 1 to 8
    #[arg(long, value_name = "N")]
    phi: u32,
    /// The starts, as in a table's header: "O odd, phi >= H"
    #[arg(long, value_name = "LIST", required_unless_present = "rules", conflicts_with = "rules")]
    assumes: Option<String>,
    #[command(flatten)]
    file: RuleFile,
    /// No crash, at most one, any number on one node, or any number anywhere with a weaker goal
    #[arg(long, default_value = "node", value_parser = crashes_parser())]
    crashes: Crashes,
    /// Tables in which only borders act, nobody steps outward, or all; by default each in turn
    #[arg(long, value_parser = class_parser())]
    class: Option<Class>,
    /// Give up after this long
    #[arg(long, value_name = "S", default_value = "60", value_parser = seconds)]
    seconds: Duration,
    /// Write the table to this file, if one is found
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the clauses to this file, for another SAT solver to confirm that there is no table
    #[arg(long, value_name = "FILE")]
    dimacs: Option<PathBuf>,
    #[command(flatten)]
    statement: StatementFiles,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn class_parser() -> impl TypedValueParser<Value = Class> {
    PossibleValuesParser::new(Class::ALL.iter().map(|class| class.key()))
        .try_map(|key| Class::from_key(&key).ok_or("unknown"))
}

pub fn find(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let mut question = match args.file.read()? {
        Some(table) => Question::mending(table, args.phi, args.crashes)?,
        None => {
            let (colors, assumes) =
                args.colors.zip(args.assumes.as_ref()).context("give --colors and --assumes")?;
            Question::new(colors, args.phi, assumes, args.crashes)?
        }
    };
    question.class = args.class;
    ensure_possible(args.output.iter().chain(&args.dimacs).chain(args.statement.paths()), true)?;
    let answer = with_spinner(&question, args.seconds);
    *status = match answer.verdict {
        Verdict::Found => 0,
        Verdict::None => 1,
        Verdict::Inconclusive => 3,
    };
    // Neither a closed pipe nor a file that cannot be written may lose the answer.
    let saved = save(&question, &answer, args);
    let printed =
        if args.json { Ok(writeln!(out, "{}", as_json(&answer))?) } else { write_text(&answer, out) };
    saved.and(printed)
}

/// Searches for up to `limit`, or until Ctrl-C. The spinner shows only on a terminal.
fn with_spinner(question: &Question, limit: Duration) -> Answer {
    static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
    // The best table takes a moment to confirm, so a second Ctrl-C ends the program.
    // If the handler cannot be set, the first one does.
    let _ = ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            process::exit(ENDED_BY_CTRL_C);
        }
    });
    let is_interrupted = || IS_INTERRUPTED.load(Ordering::Relaxed);
    let spinner = ProgressBar::new_spinner();
    let start = Instant::now();
    let mut shown_at = Duration::ZERO;
    let mut answer = suig_search::find(question, |progress| {
        let now = start.elapsed();
        if now > shown_at + PROGRESS_PAUSE {
            spinner.set_message(progress.to_string());
            spinner.tick();
            shown_at = now;
        }
        if now < limit && !is_interrupted() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    spinner.finish_and_clear();
    if is_interrupted() {
        answer.mark_interrupted();
    }
    answer
}

fn save(question: &Question, answer: &Answer, args: &Args) -> Result<()> {
    let failed = |path: &Path| format!("cannot write {}", path.display());
    if let (Some(path), Some(table), Verdict::Found) = (&args.output, &answer.table, answer.verdict) {
        fs::write(path, table.source()).with_context(|| failed(path))?;
    }
    if answer.verdict == Verdict::None {
        args.statement
            .write(|| Statement::of_no_table(question, &answer.starts))
            .into_iter()
            .collect::<Result<()>>()?;
    } else {
        for path in args.statement.paths() {
            tell("warning", &format!("{} was not written: the answer is not None", path.display()));
        }
    }
    if let Some(path) = &args.dimacs {
        let write = |file| {
            let mut file = BufWriter::new(file);
            answer.write_dimacs(&mut file).and_then(|()| file.flush())
        };
        File::create(path).and_then(write).with_context(|| failed(path))?;
    }
    Ok(())
}

fn as_json(answer: &Answer) -> Value {
    let ruled_out: Vec<&str> = answer.ruled_out.iter().map(|(class, _)| class.key()).collect();
    let reason = answer.reason.map(|reason| match &ruled_out[..] {
        [] => reason.to_string(),
        classes => format!("{reason}; ruled out: {}", classes.join(", ")),
    });
    json!({
        "verdict": answer.verdict.key(),
        "rules": answer.table.as_ref().map(Algorithm::source),
        "from_phi": answer.from_phi,
        "class": answer.class.key(),
        "span": answer.span,
        "starts": answer.starts,
        "reason": reason,
        "ruled_out": ruled_out,
        "coverage": answer.coverage(),
    })
}

fn write_text(answer: &Answer, out: &mut dyn Write) -> Result<()> {
    if let Some(table) = &answer.table {
        // A mended table has the user's own comments.
        for line in table.source().lines().chain([""]) {
            writeln!(out, "{}", printable(&line.replace('\t', " ")))?;
        }
    }
    writeln!(out, "{}", answer.headline())?;
    if answer.verdict == Verdict::None {
        for nodes in answer.starts.iter().take(STARTS_SHOWN) {
            writeln!(out, "  {}", nodes.iter().map(i32::to_string).collect::<Vec<_>>().join(","))?;
        }
        if let more @ 1.. = answer.starts.len().saturating_sub(STARTS_SHOWN) {
            writeln!(out, "  and {more} more, which --json lists")?;
        }
    }
    if let Some(remark) = answer.remark() {
        writeln!(out, "{remark}")?;
    }
    Ok(writeln!(out, "{}", answer.coverage())?)
}
