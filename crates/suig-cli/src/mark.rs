//! `suig mark`: judges a class's answers to an exercise.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde_json::{Value, json};
use suig_lesson::{
    AnswerFile, AnswerRow, MOST_ANSWER_BYTES, MarkedAnswer, Marker, TableError, summary, to_csv, to_gradebook,
};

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
    /// CSV, TSV, text, a saved chat, .xlsx, .ods, or a zip with a page for each student; - is standard input
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// The column of the answers, by its header or its number from 1
    #[arg(long, value_name = "NAME|N")]
    column: Option<String>,
    /// Write the same table with score, result and reason added, as CSV
    #[arg(long, value_name = "FILE")]
    gradebook: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Also write only the marks to this file, as CSV
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn mark(args: &Args, out: &mut dyn Write) -> Result<()> {
    let marker = Marker::new(&link_text(&args.task)?)?;
    if let Some(path) = &args.gradebook {
        check_gradebook(path, &args.answers)?;
    }
    let files: Vec<AnswerFile> = args.answers.iter().map(|path| read(path)).collect::<Result<_>>()?;
    let table = match marker.read(&files, args.column.as_deref()) {
        Err(error @ TableError::SeveralColumns { .. }) => bail!("{error}; choose one with --column"),
        table => table?,
    };
    if let Some(warning) = marker.exercise().warning() {
        tell("warning", &warning);
    }
    table.notes.iter().for_each(|note| tell("note", note));
    let marked = with_progress_bar(&marker, &table.rows)?;
    if let Some(path) = &args.output {
        save(path, &to_csv(&marked))?;
    }
    if let Some(path) = &args.gradebook {
        save(path, &to_gradebook(&table, &marked))?;
    }
    if args.json {
        writeln!(out, "{}", table.rows.iter().zip(&marked).map(as_json).collect::<Value>())?;
    } else if args.csv {
        out.write_all(&to_csv(&marked))?;
    } else {
        write_text(&marked, out)?;
    }
    Ok(())
}

fn check_gradebook(path: &Path, answers: &[PathBuf]) -> Result<()> {
    let is_workbook =
        |ending: &OsStr| ["xlsx", "xls", "ods"].iter().any(|it| ending.eq_ignore_ascii_case(it));
    ensure!(!path.extension().is_some_and(is_workbook), "the gradebook is CSV, so let its name end in .csv");
    let real = fs::canonicalize(path).ok();
    let is_same = |answers: &PathBuf| real.is_some() && fs::canonicalize(answers).ok() == real;
    ensure!(!answers.iter().any(is_same), "the gradebook would replace the answers in {}", path.display());
    Ok(())
}

fn read(path: &Path) -> Result<AnswerFile> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    let mut read_from =
        |source: &mut dyn Read| source.take(MOST_ANSWER_BYTES as u64 + 1).read_to_end(&mut bytes);
    let read = if path == "-" {
        read_from(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read_from(&mut file))
    };
    read.with_context(|| format!("cannot read {name}"))?;
    Ok(AnswerFile { name, bytes })
}

fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// Marks the answers on all cores. The bar shows only on a terminal.
fn with_progress_bar(marker: &Marker, rows: &[AnswerRow]) -> Result<Vec<MarkedAnswer>> {
    let style = ProgressStyle::with_template("{bar:32} {pos} of {len} answers")?;
    let bar = ProgressBar::new(rows.len() as u64).with_style(style);
    let marked = rows.par_iter().map(|row| marker.mark(row)).inspect(|_| bar.inc(1)).collect();
    bar.finish_and_clear();
    Ok(marked)
}

fn as_json((row, MarkedAnswer { line, name, mark }): (&AnswerRow, &MarkedAnswer)) -> Value {
    json!({
        "line": line, "name": name, "result": mark.standing.key(), "reason": mark.reason,
        "score": mark.standing.score(), "file": row.file,
    })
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
