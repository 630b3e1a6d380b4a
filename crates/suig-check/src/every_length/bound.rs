//! The tight linear bound on the rounds, as a maximum cycle ratio.
//!
//! A long start makes its run go round cycles of the graph, so the bound's slope is the largest ratio of rounds to
//! revealed nodes on a cycle. It is found by cycle improvement. At a trial slope, the *excess* of a path is its
//! rounds less the slope times its nodes. A cycle of positive excess has a larger ratio, which becomes the next
//! trial. Once no cycle has any, the whole run with the greatest excess gives the offset.

use std::fmt;

use super::graph::{ClosedGraph, Edge};
use crate::worst::Worst;

/// Every run of every span M gathers within slope · M + offset rounds. No smaller slope would do, and with this
/// slope no smaller offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RoundBound {
    // The bound is `(factor · M + addend) / divisor`, with the slope in lowest terms.
    factor: i64,
    addend: i64,
    divisor: i64,
}

impl RoundBound {
    /// The rounds for each further node.
    pub fn slope(self) -> f64 {
        self.factor as f64 / self.divisor as f64
    }

    /// The rounds that are added to slope · M.
    pub fn offset(self) -> f64 {
        self.addend as f64 / self.divisor as f64
    }

    /// The whole numbers of `(factor · M + addend) / divisor`, in that order.
    #[doc(hidden)]
    pub fn as_fraction(self) -> [i64; 3] {
        [self.factor, self.addend, self.divisor]
    }

    /// The rounds less the slope times the nodes, multiplied by the divisor.
    pub(super) fn excess(self, rounds: u32, nodes: u8) -> i64 {
        Ratio { rounds: self.factor, nodes: self.divisor }.excess(rounds, nodes)
    }

    /// Whether a run of this span and so many rounds keeps to the bound.
    pub(super) fn allows(self, span: u32, rounds: u32) -> bool {
        i64::from(rounds) * self.divisor <= self.factor * i64::from(span) + self.addend
    }

    /// Gives `None` if the adversary can delay some run without bound.
    pub(super) fn of(graph: &ClosedGraph) -> Option<Self> {
        let mut joins = Vec::new();
        for join in &graph.joins {
            let Worst::Rounds(rounds) = join.worst else { return None };
            joins.push((join, rounds));
        }
        let mut slope = Ratio { rounds: 0, nodes: 1 };
        let excess = loop {
            match greatest_excess(graph, slope) {
                Relaxed::Settled(excess) => break excess,
                Relaxed::SteeperCycle(ratio) => slope = ratio,
            }
        };
        let of_whole_runs = joins.into_iter().map(|(join, rounds)| {
            excess[join.from as usize].expect("a start reaches every state") + slope.excess(rounds, join.gap)
        });
        let greatest = of_whole_runs.max().expect("every start ends in a join");
        // A run reveals M − 1 nodes, so the addend loses the slope once.
        Some(Self { factor: slope.rounds, addend: greatest - slope.rounds, divisor: slope.nodes })
    }
}

/// Writes the bound exactly, such as `2M − 2`, `M/2` or `(M − 1)/2`. With `{:#}`, the minus is a hyphen.
impl fmt::Display for RoundBound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let factor = if self.factor == 1 { String::new() } else { self.factor.to_string() };
        let sum = match self.addend {
            0 => format!("{factor}M"),
            1.. => format!("{factor}M + {}", self.addend),
            ..0 => format!("{factor}M {} {}", if f.alternate() { '-' } else { '−' }, -self.addend),
        };
        match (self.divisor, self.addend) {
            (1, _) => f.write_str(&sum),
            (divisor, 0) => write!(f, "{sum}/{divisor}"),
            (divisor, _) => write!(f, "({sum})/{divisor}"),
        }
    }
}

#[derive(Clone, Copy)]
struct Ratio {
    rounds: i64,
    nodes: i64,
}

impl Ratio {
    fn in_lowest_terms(self) -> Self {
        let divides_both = |divisor: &i64| self.rounds % divisor == 0 && self.nodes % divisor == 0;
        let divisor = (1..=self.nodes).rfind(divides_both).expect("every cycle reveals a node");
        Self { rounds: self.rounds / divisor, nodes: self.nodes / divisor }
    }

    fn is_at_least(self, other: Self) -> bool {
        self.rounds * other.nodes >= other.rounds * self.nodes
    }

    /// The excess of a step at this slope. It is multiplied by the denominator, so that it stays whole.
    fn excess(self, rounds: u32, nodes: u8) -> i64 {
        i64::from(rounds) * self.nodes - i64::from(nodes) * self.rounds
    }
}

enum Relaxed {
    /// For each state, the greatest excess of a path from a start to it.
    Settled(Vec<Option<i64>>),
    /// The ratio of a cycle with positive excess.
    SteeperCycle(Ratio),
}

/// Finds longest paths by the Bellman–Ford algorithm.
fn greatest_excess(graph: &ClosedGraph, slope: Ratio) -> Relaxed {
    let mut excess = vec![None; graph.states];
    let mut reached_by = vec![None; graph.states];
    for &start in &graph.first_states {
        excess[start as usize] = Some(0);
    }
    loop {
        let mut has_improved = false;
        for edge in graph.reveals.iter().chain(graph.rounds_in_order()) {
            let Some(before) = excess[edge.from as usize] else { continue };
            let after = Some(before + slope.excess(edge.rounds(), edge.revealed_nodes()));
            if after > excess[edge.to as usize] {
                excess[edge.to as usize] = after;
                reached_by[edge.to as usize] = Some(edge);
                has_improved = true;
            }
        }
        if !has_improved {
            return Relaxed::Settled(excess);
        }
        // If the edges that last improved each state form a cycle, its excess is positive.
        if let Some(ratio) = steepest_cycle(&reached_by) {
            return Relaxed::SteeperCycle(ratio.in_lowest_terms());
        }
    }
}

/// The largest ratio among the cycles of a graph in which at most one edge leads to each state.
fn steepest_cycle(reached_by: &[Option<&Edge>]) -> Option<Ratio> {
    let mut steepest = None;
    // For each state, the first state from which a walk backwards came to it.
    let mut walked_from = vec![None; reached_by.len()];
    for first in 0..reached_by.len() {
        let mut state = first;
        while let (None, Some(edge)) = (walked_from[state], reached_by[state]) {
            walked_from[state] = Some(first as u32);
            state = edge.from as usize;
        }
        if walked_from[state] == Some(first as u32) {
            let ratio = ratio_of_cycle(reached_by, state);
            if steepest.is_none_or(|steepest| ratio.is_at_least(steepest)) {
                steepest = Some(ratio);
            }
        }
    }
    steepest
}

fn ratio_of_cycle(reached_by: &[Option<&Edge>], first: usize) -> Ratio {
    let mut ratio = Ratio { rounds: 0, nodes: 0 };
    let mut state = first;
    loop {
        let edge = reached_by[state].expect("the state is on a cycle");
        ratio.rounds += i64::from(edge.rounds());
        ratio.nodes += i64::from(edge.revealed_nodes());
        state = edge.from as usize;
        if state == first {
            return ratio;
        }
    }
}
