//! `suig run --batch`: a row for each link of a file.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::iter::from_fn;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use suig_link::Link;

use crate::BAD_INPUT;
use crate::bounded_read::MOST_BYTES;
use crate::run_rows::{RUNS_AT_A_TIME, RunRow, write_rows};
use crate::terminal::tell;

pub fn run(path: &Path, as_json: bool, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    let cannot_read = || format!("cannot read {}", path.display());
    let mut source: Box<dyn BufRead> = if path == "-" {
        Box::new(io::stdin().lock())
    } else {
        Box::new(BufReader::new(File::open(path).with_context(cannot_read)?))
    };
    let mut read_error = None;
    let lines = from_fn(|| {
        next_line(&mut source).unwrap_or_else(|error| {
            read_error = Some(error);
            None
        })
    });
    let mut lines = (1..).zip(lines.fuse()).filter(|(_, line): &(u64, String)| !line.is_empty());
    let batches =
        from_fn(|| Some(Vec::from_iter(lines.by_ref().take(RUNS_AT_A_TIME))).filter(|it| !it.is_empty()));
    let results = batches.flat_map(|batch| {
        batch.into_par_iter().map(|(number, line)| (number, row(&line))).collect::<Vec<_>>()
    });
    let rows = results.filter_map(|(number, result)| match result {
        Ok((row, warnings)) => {
            warnings.iter().for_each(|warning| tell("warning", &format!("line {number}: {warning}")));
            Some(Ok(row))
        }
        Err(error) => {
            tell("error", &format!("line {number}: {error:#}"));
            *status = BAD_INPUT;
            None
        }
    });
    write_rows(rows, as_json, out)?;
    read_error.map_or(Ok(()), Err).with_context(cannot_read)
}

/// The row of a link, and the warnings about how that was read.
fn row(line: &str) -> Result<(RunRow, Vec<String>)> {
    let link: Link = line.parse()?;
    Ok((RunRow::of(&link)?, link.warnings))
}

fn next_line(source: &mut impl BufRead) -> Result<Option<String>> {
    let mut bytes = Vec::new();
    let length = source.take(MOST_BYTES as u64).read_until(b'\n', &mut bytes)?;
    ensure!(length < MOST_BYTES, "a line is longer than the limit of 4 MiB");
    ensure!(!bytes.contains(&0), "it has a zero byte; save it as UTF-8 text");
    Ok((length > 0).then(|| String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').trim().into()))
}
