//! The tight linear bound on the rounds.
//!
//! Its slope is the largest ratio of rounds to revealed nodes over all cycles. Count a round as a gain and a
//! node as a cost at a trial slope: a cycle that gains has a larger ratio, and becomes the next trial. Once none
//! gains, the path that gains most gives the offset.

use std::fmt;

use super::graph::{Edge, Graph};
use crate::row_search::Worst;

/// Every run of every span M gathers within slope · M + offset rounds. No smaller slope does, and with it no
/// smaller offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoundBound {
    /// The bound is `(times · M + plus) / over`, with the slope in lowest terms.
    times: i64,
    plus: i64,
    over: i64,
}

impl RoundBound {
    /// The rounds for each further node.
    pub fn slope(self) -> f64 {
        self.times as f64 / self.over as f64
    }

    /// What is added to them.
    pub fn offset(self) -> f64 {
        self.plus as f64 / self.over as f64
    }

    /// The graph must be whole, and have no cycle of rounds. There is none without starts, or if the
    /// adversary can wait for ever.
    pub(super) fn of(graph: &Graph) -> Option<Self> {
        if graph.joins.iter().any(|join| join.worst == Worst::UNBOUNDED) {
            return None;
        }
        let mut slope = Ratio { rounds: 0, nodes: 1 };
        let gains = loop {
            match greatest_gains(graph, slope) {
                Ok(gains) => break gains,
                Err(steeper) => slope = steeper,
            }
        };
        let whole_runs = graph
            .joins
            .iter()
            .filter_map(|join| Some(gains[join.from as usize]? + slope.gain(join.worst.0, join.gap)));
        // M counts one node more than is revealed.
        Some(Self { times: slope.rounds, plus: whole_runs.max()? - slope.rounds, over: slope.nodes })
    }
}

/// Exactly: `2M − 2`, `M/2` or `(M − 1)/2`.
impl fmt::Display for RoundBound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let times = if self.times == 1 { String::new() } else { self.times.to_string() };
        let sum = match self.plus {
            0 => format!("{times}M"),
            plus => format!("{times}M {} {}", if plus < 0 { '−' } else { '+' }, plus.abs()),
        };
        match (self.over, self.plus) {
            (1, _) => f.write_str(&sum),
            (over, 0) => write!(f, "{sum}/{over}"),
            (over, _) => write!(f, "({sum})/{over}"),
        }
    }
}

#[derive(Clone, Copy)]
struct Ratio {
    rounds: i64,
    nodes: i64,
}

impl Ratio {
    fn in_lowest_terms(rounds: i64, nodes: i64) -> Self {
        let divisor = (1..=nodes).rev().find(|it| rounds % it == 0 && nodes % it == 0).unwrap_or(1);
        Self { rounds: rounds / divisor, nodes: nodes / divisor }
    }

    /// How far `rounds` exceed this ratio of `nodes`, times its denominator.
    fn gain(self, rounds: u32, nodes: u8) -> i64 {
        i64::from(rounds) * self.nodes - i64::from(nodes) * self.rounds
    }
}

/// The most that a path to each state gains, by Bellman and Ford; or the ratio of a cycle that gains.
fn greatest_gains(graph: &Graph, slope: Ratio) -> Result<Vec<Option<i64>>, Ratio> {
    let mut gains = vec![None; graph.states];
    let mut reached_by = vec![None; graph.states];
    for &start in &graph.starts {
        gains[start as usize] = Some(0);
    }
    loop {
        let mut has_improved = false;
        for edge in graph.reveals.iter().chain(graph.rounds_in_order()) {
            let gain =
                gains[edge.from as usize].map(|gain| gain + slope.gain(edge.is_round().into(), edge.gap));
            if gain > gains[edge.to as usize] {
                gains[edge.to as usize] = gain;
                reached_by[edge.to as usize] = Some(edge);
                has_improved = true;
            }
        }
        if !has_improved {
            return Ok(gains);
        }
        // Edges that each last improved their state can only form a cycle that gains.
        if let Some(steeper) = steepest_cycle(&reached_by) {
            return Err(steeper);
        }
    }
}

fn steepest_cycle(reached_by: &[Option<&Edge>]) -> Option<Ratio> {
    let mut walked_from = vec![None; reached_by.len()];
    let cycle_behind = |first: usize| {
        let mut state = first;
        while walked_from[state].is_none() {
            walked_from[state] = Some(first as u32);
            state = reached_by[state]?.from as usize;
        }
        (walked_from[state] == Some(first as u32)).then_some(())?;
        let earlier = |edge: &&Edge| reached_by[edge.from as usize].filter(|_| edge.from as usize != state);
        let cycle = std::iter::successors(reached_by[state], earlier);
        let rounds = cycle.clone().filter(|edge| edge.is_round()).count() as i64;
        Some(Ratio::in_lowest_terms(rounds, cycle.map(|edge| i64::from(edge.gap)).sum()))
    };
    (0..reached_by.len())
        .filter_map(cycle_behind)
        .max_by(|a, b| (a.rounds * b.nodes).cmp(&(b.rounds * a.nodes)))
}
