//! `suig run`: one scenario, as text or JSON.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use suig_link::Link;
use suig_sim::{Measures, Report, Trace};

use crate::input::ScenarioArgs;
use crate::terminal::printable;
use crate::{batch, text_diagram};

/// Run a scenario, and print it as a diagram with a row for each round
#[derive(clap::Args)]
#[group(id = "run")]
#[command(mut_arg("link", |link| link.required_unless_present("batch")))]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// Run the link on each line of this file, and print a row of CSV for each; - reads standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["link", "rules", "off", "all_rounds"])]
    batch: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print every round of a long run, and not only the first and the last 100
    #[arg(long)]
    all_rounds: bool,
}

pub fn run(args: &Args, out: &mut dyn Write, status: &mut u8) -> Result<()> {
    if let Some(path) = &args.batch {
        return batch::run(path, args.json, out, status);
    }
    let (link, trace) = args.scenario.run()?;
    if args.json {
        return Ok(write_json(&link, &trace, out)?);
    }
    let Measures { span, occupied, gap, edge_symmetric, .. } = Measures::of(&link.scenario.robots);
    let name = printable(&link.scenario.algorithm.title());
    let phi = link.scenario.phi;
    writeln!(out, "{name}: φ = {phi}, M = {span}, O = {occupied}, H = {gap}")?;
    for warning in Report::warnings(&trace, &link.warnings) {
        writeln!(out, "warning: {}", printable(&warning))?;
    }
    if edge_symmetric && link.scenario.has_proper_start() {
        writeln!(out, "note: The start is edge-symmetric, so no algorithm can be sure to gather it.")?;
    }
    writeln!(out)?;
    text_diagram::write(&trace, args.all_rounds, out)?;
    Ok(writeln!(out, "\n{}", trace.verdict())?)
}

pub fn write_json(link: &Link, trace: &Trace, out: &mut dyn Write) -> io::Result<()> {
    let mut out = io::BufWriter::new(out);
    serde_json::to_writer(&mut out, &link.report(trace))?;
    writeln!(out)?;
    out.flush()
}
