//! `suig sample`: seeded random runs, a row each.

use std::io::Write;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use indicatif::ProgressBar;
use rayon::prelude::*;
use suig_check::Sample;
use suig_link::Link;

use crate::phis::range_of;
use crate::question::QuestionFlags;
use crate::run_rows::{RUNS_AT_A_TIME, RunRow, write_rows};

/// Play seeded random runs under FSYNC for each span, and print a row of CSV for each
#[derive(clap::Args)]
#[group(id = "sample")]
#[command(mut_arg("max_states", |it| it.hide(true)))]
pub struct Args {
    /// How far robots see
    #[arg(long, value_name = "N", required_unless_present = "link")]
    phi: Option<u32>,
    /// The spans of the starts, such as 3-41, or only one
    #[arg(long, value_name = "A-B", value_parser = spans)]
    spans: RangeInclusive<u32>,
    /// The runs for each span
    #[arg(long, value_name = "R", value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The same seed gives the same rows
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    question: QuestionFlags,
}

fn spans(text: &str) -> Result<RangeInclusive<u32>> {
    let span = |text: &str| -> Result<u32> {
        let span =
            text.trim().parse().ok().context("expected a number such as 9, or a range such as 3-41")?;
        ensure!((2..=Sample::MAX_SPAN).contains(&span), "the span {span} is outside the limit of 2 to 500");
        Ok(span)
    };
    range_of(text, span)?.map_or_else(|| span(text).map(|span| span..=span), Ok)
}

pub fn sample(args: &Args, out: &mut dyn Write) -> Result<()> {
    let subject = args.question.subject()?;
    let phi = args.phi.map_or_else(|| subject.link_phi(), Ok)?;
    let sample = subject.check(phi).sample(args.seed)?;
    subject.warn(phi..=phi);
    let spans: Vec<u32> = args.spans.clone().filter(|&span| sample.has_start(span)).collect();
    ensure!(!spans.is_empty(), "no start of these spans meets the table's assumptions at φ = {phi}");

    let adversary = subject.adversary;
    let bar = ProgressBar::new(spans.len() as u64 * u64::from(args.runs));
    let row = |span, number| {
        let too_long = || format!("run {} at M = {span} has more ties than a link may hold", number + 1);
        let mut link = Link::new(sample.scenario(span, number).with_context(too_long)?);
        link.framing.set_adversary(adversary);
        bar.inc(1);
        RunRow::of(&link)
    };
    let batches =
        spans.iter().flat_map(|&span| (0..args.runs).step_by(RUNS_AT_A_TIME).map(move |first| (span, first)));
    let rows = batches.flat_map(|(span, first)| {
        (first..args.runs)
            .into_par_iter()
            .take(RUNS_AT_A_TIME)
            .map(|number| row(span, number))
            .collect::<Vec<_>>()
    });
    let written = write_rows(rows, args.question.json, out);
    bar.finish_and_clear();
    written
}
