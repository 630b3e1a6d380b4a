//! Runs as rows of CSV or JSON, for `suig sample` and `suig run --batch`.

use std::io::Write;

use anyhow::Result;
use serde::Serialize;
use suig_link::Link;
use suig_sim::Measures;

/// So many runs are shared among the cores before their rows are written.
pub const RUNS_AT_A_TIME: usize = 500;

const COLUMNS: &str = "span,occupied,robots,crashes,outcome,meets_goal,rounds,moves,color_changes,link";

#[derive(Serialize)]
pub struct RunRow {
    span: u32,
    occupied: u32,
    robots: usize,
    crashes: usize,
    outcome: &'static str,
    meets_goal: Option<bool>,
    rounds: u32,
    moves: u64,
    color_changes: u64,
    link: String,
}

impl RunRow {
    pub fn of(link: &Link) -> Result<Self> {
        let trace = link.scenario.run()?;
        let Measures { span, occupied, .. } = Measures::of(&link.scenario.robots);
        let rounds = trace.settled_from().unwrap_or(trace.round());
        let (mut moves, mut color_changes) = (0, 0);
        for round in trace.rounds_after(0).take(rounds as usize) {
            for (before, after) in round.before.iter().zip(&round.after) {
                moves += u64::from(before.node != after.node);
                color_changes += u64::from(before.color != after.color);
            }
        }
        Ok(Self {
            span,
            occupied,
            robots: link.scenario.robots.len(),
            crashes: link.scenario.crashes.len()
                + trace.frame(0).iter().filter(|robot| robot.crashed).count(),
            outcome: trace.outcome().key(),
            meets_goal: trace.meets_goal(),
            rounds,
            moves,
            color_changes,
            link: link.to_string(),
        })
    }
}

/// Writes each row as it comes, so that no more than a few are ever held.
pub fn write_rows(
    rows: impl Iterator<Item = Result<RunRow>>,
    as_json: bool,
    out: &mut dyn Write,
) -> Result<()> {
    writeln!(out, "{}", if as_json { "[" } else { COLUMNS })?;
    for (index, row) in rows.enumerate() {
        if as_json {
            let separator = if index == 0 { "" } else { ",\n" };
            write!(out, "{separator}{}", serde_json::to_string(&row?)?)?;
        } else {
            // The row is written to memory first, so that a closed pipe stays an error of its own kind.
            let mut line = csv::WriterBuilder::new().has_headers(false).from_writer(Vec::new());
            line.serialize(row?)?;
            out.write_all(&line.into_inner()?)?;
        }
    }
    if as_json {
        writeln!(out, "\n]")?;
    }
    Ok(())
}
