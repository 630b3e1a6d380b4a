//! A run as text: a row for each frame, a column for each node.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use suig_sim::{Robot, Round, Trace};

use crate::terminal::printable;

/// A run that covers more nodes lists only the occupied ones.
const MOST_COLUMNS: usize = 60;
/// A long run shows so many rounds at each of its ends.
const ROUNDS_AT_AN_END: u32 = 100;

pub fn write(trace: &Trace, all_rounds: bool, out: &mut dyn Write) -> io::Result<()> {
    let last = trace.last_frame();
    let left_out = if all_rounds { 0 } else { last.saturating_sub(2 * ROUNDS_AT_AN_END) };
    let before_gap = last.min(ROUNDS_AT_AN_END);
    let between = |from: u32, to: u32| trace.rounds_after(from).take((to - from) as usize);
    let rounds = || between(0, before_gap).chain(between(before_gap + left_out, last));
    let start = trace.frame(0);
    let column_width = (trace.extent().count() <= MOST_COLUMNS).then(|| {
        let widest = |robots: &[Robot]| cells(robots).values().map(String::len).max().unwrap_or(0);
        let numbers = trace.extent().map(|node| node.to_string().len());
        rounds().map(|round| widest(&round.after)).chain(numbers).fold(widest(&start), usize::max) + 1
    });
    let line = |cells: BTreeMap<i32, String>| -> String {
        match column_width {
            Some(width) => trace
                .extent()
                .map(|node| format!(" {:>width$}", cells.get(&node).map_or(".", String::as_str)))
                .collect(),
            None => cells.iter().map(|(node, cell)| format!(" {node}:{cell}")).collect(),
        }
    };
    let numbers = || line(trace.extent().map(|node| (node, node.to_string())).collect());
    writeln!(out, " round {}", column_width.map_or(" node:robots".into(), |_| numbers()))?;
    writeln!(out, "{:>6} {}", 0, line(cells(&start)))?;
    for round in rounds() {
        let row = format!("{:>6} {}   {}", round.number, line(cells(&round.after)), events(trace, &round));
        writeln!(out, "{}", row.trim_end())?;
        if round.number == before_gap && left_out > 0 {
            let to = before_gap + left_out;
            writeln!(
                out,
                "{:>6}  rounds {} to {to} are left out; --all-rounds prints them",
                "…",
                before_gap + 1
            )?;
        }
    }
    Ok(())
}

/// Each occupied node as its colours, in small letters once crashed, each with its count: `bR2`.
fn cells(robots: &[Robot]) -> BTreeMap<i32, String> {
    let mut counts = BTreeMap::new();
    for robot in robots {
        *counts.entry((robot.node, !robot.crashed, robot.color)).or_insert(0) += 1;
    }
    let mut cells = BTreeMap::<i32, String>::new();
    for ((node, working, color), count) in counts {
        let cell = cells.entry(node).or_default();
        cell.push(if working { color.letter() } else { color.letter().to_ascii_lowercase() });
        if count > 1 {
            cell.push_str(&count.to_string());
        }
    }
    cells
}

/// The rules that fire in a round, and then its crashes and idle robots.
fn events(trace: &Trace, round: &Round) -> String {
    let fired: BTreeSet<usize> = round.acts.iter().filter_map(|act| Some(act.computed()?.rule())).collect();
    let rules = trace.scenario().algorithm.rules();
    let mut events: Vec<String> = fired.into_iter().map(|rule| printable(&rules[rule].label)).collect();
    for (act, number) in round.acts.iter().zip(1..) {
        if let Some(phase) = act.crash {
            events.push(format!("r{number} crashes before {phase}"));
        }
        if act.idle {
            events.push(format!("r{number} idle"));
        }
    }
    events.join(", ")
}
