//! `suig mark`: judges a class's answers to an exercise.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde_json::{Value, json};
use suig_lesson::{Answer, Exercise, MOST_ANSWER_BYTES, MarkedAnswer, read_answers, summary, to_csv};

use crate::input::link_text;
use crate::terminal::{printable, tell};

/// A longer name does not push the other rows' results to the right.
const WIDEST_NAME_COLUMN: usize = 32;

/// Mark the answers to an exercise, each against the teacher's link
#[derive(clap::Args)]
#[group(id = "mark")]
pub struct Args {
    /// The exercise's link, which has task=break or task=write
    task: String,
    /// A text or CSV file with a link somewhere on each row, and the rest of the row as the name; - is standard input
    answers: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Also write the marks to this file, as CSV
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn mark(args: &Args, out: &mut dyn Write) -> Result<()> {
    let exercise = Exercise::of_link(&link_text(&args.task)?)?;
    let answers = read(&args.answers).with_context(|| format!("cannot read {}", args.answers.display()))?;
    if let Some(warning) = exercise.warning() {
        tell("warning", &warning);
    }
    let marked = with_progress_bar(&exercise, &answers)?;
    if let Some(path) = &args.output {
        fs::write(path, to_csv(&marked)).with_context(|| format!("cannot write {}", path.display()))?;
    }
    if args.json {
        writeln!(out, "{}", marked.iter().map(as_json).collect::<Value>())?;
    } else if args.csv {
        out.write_all(&to_csv(&marked))?;
    } else {
        write_text(&marked, out)?;
    }
    Ok(())
}

fn read(path: &Path) -> Result<Vec<Answer>> {
    let source: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MOST_ANSWER_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(read_answers(&bytes)?)
}

/// Marks the answers on all cores. The bar shows only on a terminal.
fn with_progress_bar(exercise: &Exercise, answers: &[Answer]) -> Result<Vec<MarkedAnswer>> {
    let style = ProgressStyle::with_template("{bar:32} {pos} of {len} answers")?;
    let bar = ProgressBar::new(answers.len() as u64).with_style(style);
    let marked = answers.par_iter().map(|answer| exercise.mark(answer)).inspect(|_| bar.inc(1)).collect();
    bar.finish_and_clear();
    Ok(marked)
}

fn as_json(MarkedAnswer { line, name, mark }: &MarkedAnswer) -> Value {
    json!({"line": line, "name": name, "result": mark.standing.key(), "reason": mark.reason})
}

fn write_text(marked: &[MarkedAnswer], out: &mut dyn Write) -> io::Result<()> {
    let width =
        marked.iter().map(|answer| answer.name.chars().count()).max().unwrap_or(0).min(WIDEST_NAME_COLUMN);
    for MarkedAnswer { line, name, mark } in marked {
        writeln!(
            out,
            "{line:>4}  {:width$}  {:10}  {}",
            printable(name),
            mark.standing.key(),
            printable(&mark.reason)
        )?;
    }
    writeln!(out, "{}", summary(marked))
}
