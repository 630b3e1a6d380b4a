//! Turns the graph of split states into whole rows, from which the case diagram is explored.
//!
//! Each row that a run reaches is a split state with some middle filled in, or follows from a joined row. Every such
//! row is also reached. So these rows are enough:
//!
//! - each joined row;
//! - each split state with each middle that leaves it narrow enough to be drawn;
//! - each cycle of split states, which fails with any middle, with the shortest middles.

use petgraph::graph::DiGraph;
use rustc_hash::FxHashSet;

use super::explorer::Explorer;

use super::split_state::RowBuffer;
use super::splitting::Next;
use crate::cases::{Configuration, MOST_LISTED, Seed};
use crate::graph::{Components, State};
use crate::model::RoundMarks;
use crate::{Check, Obstacle};

/// Rows from which all rows of up to `width` nodes follow, and the narrowest failures, for starts of any length.
pub(crate) fn seeds_of_every_length(check: &Check, width: usize) -> Result<Vec<Seed>, Obstacle> {
    let mut explorer = Explorer::at_one_phi(check).ok_or(Obstacle::ActiveMiddle)?;
    explorer.exhaust(check.bounds)?;
    let states = 0..explorer.graph.states as State;
    let mut seeds = Vec::new();
    let mut revealing: Vec<State> = explorer.graph.reveals.iter().map(|edge| edge.from).collect();
    revealing.dedup();
    for state in revealing {
        let middle = explorer.unpack(state).middle;
        let last_gaps = (1..=explorer.splitting.widest_gap).filter(|&gap| middle.could_be(gap));
        seeds.extend(last_gaps.map(|gap| seed(&explorer, state, &[gap])));
    }
    for state in states {
        for width in 2..=width {
            seeds.extend(seeds_of_width(&explorer, state, width));
        }
    }
    let (dead_ends, loops): (Vec<State>, Vec<State>) =
        states_on_cycles(&explorer).into_iter().partition(|&state| is_at_rest(&mut explorer, state));
    seeds.extend(narrowest(&explorer, &dead_ends, check));
    seeds.extend(narrowest(&explorer, &loops, check));
    Ok(seeds)
}

fn seed(explorer: &Explorer, state: State, gaps: &[u8]) -> Seed {
    let mut buffer = RowBuffer::default();
    Seed::new(
        explorer.unpack(state).filled(gaps, explorer.untouched, &mut buffer),
        explorer.start_reaching(state, gaps),
    )
}

/// The state with each middle that makes it exactly `width` nodes wide.
fn seeds_of_width(explorer: &Explorer, state: State, width: usize) -> impl Iterator<Item = Seed> {
    let split = explorer.unpack(state);
    let length = (width + 1).checked_sub(split.row.width()).filter(|&length| length > 0);
    let middles = length
        .into_iter()
        .flat_map(move |length| split.middle.all_of_length(length, explorer.splitting.widest_gap));
    middles.map(move |gaps| seed(explorer, state, &gaps))
}

/// One state from each strongly connected component of rounds that has a cycle.
fn states_on_cycles(explorer: &Explorer) -> Vec<State> {
    let rounds = DiGraph::<(), ()>::from_edges(explorer.graph.rounds.iter().map(|edge| (edge.from, edge.to)));
    let cycles = Components::of(&rounds, |()| Some(RoundMarks::empty())).with_cycle(|_| true);
    let width = |&state: &State| explorer.unpack(state).row.width();
    cycles
        .filter_map(|members| members.iter().map(|member| member.index() as State).min_by_key(width))
        .collect()
}

fn is_at_rest(explorer: &mut Explorer, state: State) -> bool {
    matches!(explorer.next_from(state), Next::Round(readings) if readings[0].is_empty())
}

/// The narrowest rows of these states, up to one more that look different than a list holds.
fn narrowest(explorer: &Explorer, states: &[State], check: &Check) -> Vec<Seed> {
    let mut seeds = Vec::new();
    let mut looks = FxHashSet::default();
    // Every state has middles without end, so there are always enough.
    let widths = (2..).take_while(|_| !states.is_empty());
    for seed in
        widths.flat_map(|width| states.iter().flat_map(move |&state| seeds_of_width(explorer, state, width)))
    {
        looks.insert(Configuration::of_row(seed.row(check.crashes)).as_seen());
        seeds.push(seed);
        if looks.len() > MOST_LISTED {
            break;
        }
    }
    seeds
}
