//! The tight linear bound on the rounds, as a maximum cycle ratio.
//!
//! A long start makes its run go round cycles of the graph, so the bound's slope is the largest ratio of rounds to
//! revealed nodes on a cycle. It is found by cycle improvement. At a trial slope, the *excess* of a path is its
//! rounds less the slope times its nodes. A cycle of positive excess has a larger ratio, which becomes the next
//! trial. Once no cycle has any, the whole run with the greatest excess gives the offset.

use std::fmt;

use super::graph::{ClosedGraph, Edge, Join};

/// Every run of every span M gathers within slope · M + offset rounds. In a proof at one φ, no smaller slope would
/// do, and with this slope no smaller offset.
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

    /// The bound with the larger of the two slopes, and the least offset with which it is no lower than either for M ≥ 2.
    pub(super) fn covering(self, other: Self) -> Self {
        let [steeper, flatter] = if self.factor * other.divisor >= other.factor * self.divisor {
            [self, other]
        } else {
            [other, self]
        };
        let at_two = (2 * flatter.factor + flatter.addend) * steeper.divisor;
        let rounded_up = (at_two + flatter.divisor - 1).div_euclid(flatter.divisor);
        Self { addend: steeper.addend.max(rounded_up - 2 * steeper.factor), ..steeper }
    }

    /// Whether a run of this span and so many rounds keeps to the bound.
    pub(super) fn allows(self, span: u32, rounds: u32) -> bool {
        i64::from(rounds) * self.divisor <= self.factor * i64::from(span) + self.addend
    }

    /// The bound, and for each state the greatest excess of a run from it. Gives `None` if the adversary can delay some
    /// run without bound.
    pub(super) fn with_ranks(graph: &ClosedGraph) -> Option<(Self, Vec<i64>)> {
        let joins: Vec<_> =
            graph.joins.iter().map(|join| Some((join, join.worst.rounds()?))).collect::<Option<_>>()?;
        let mut slope = Ratio { rounds: 0, nodes: 1 };
        let ranks = loop {
            match greatest_excess(graph, &joins, slope) {
                Ok(excess) => break excess,
                Err(steeper) => slope = steeper,
            }
        };
        let greatest = graph.first_states.iter().map(|&start| ranks[start as usize]).max()?;
        // A run reveals M − 1 nodes, so the addend loses the slope once.
        Some((Self { factor: slope.rounds, addend: greatest - slope.rounds, divisor: slope.nodes }, ranks))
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

/// For each state, the greatest excess of a path through one of the `joins`, by the Bellman–Ford algorithm. The error is
/// the ratio of a cycle with positive excess.
fn greatest_excess(graph: &ClosedGraph, joins: &[(&Join, u32)], slope: Ratio) -> Result<Vec<i64>, Ratio> {
    let mut excess = vec![None; graph.states];
    let mut best_edge = vec![None; graph.states];
    for &(join, rounds) in joins {
        excess[join.from as usize] = excess[join.from as usize].max(Some(slope.excess(rounds, join.gap)));
    }
    loop {
        let mut has_improved = false;
        for edge in graph.rounds.iter().chain(graph.reveals.iter().rev()) {
            let through = excess[edge.to as usize]
                .map(|rest| rest + slope.excess(edge.rounds(), edge.revealed_nodes()));
            if through > excess[edge.from as usize] {
                excess[edge.from as usize] = through;
                best_edge[edge.from as usize] = Some(edge);
                has_improved = true;
            }
        }
        if !has_improved {
            return Ok(excess
                .into_iter()
                .map(|excess| excess.expect("every state leads to a join"))
                .collect());
        }
        // If the edges that last improved each state form a cycle, its excess is positive.
        if let Some(ratio) = steepest_cycle(&best_edge) {
            return Err(ratio.in_lowest_terms());
        }
    }
}

/// The largest ratio among the cycles of a graph in which at most one edge leaves each state.
fn steepest_cycle(best_edge: &[Option<&Edge>]) -> Option<Ratio> {
    let mut steepest = None;
    // For each state, the first state from which a walk came to it.
    let mut walked_from = vec![None; best_edge.len()];
    for first in 0..best_edge.len() {
        let mut state = first;
        while let (None, Some(edge)) = (walked_from[state], best_edge[state]) {
            walked_from[state] = Some(first as u32);
            state = edge.to as usize;
        }
        if walked_from[state] == Some(first as u32) {
            let ratio = ratio_of_cycle(best_edge, state);
            if steepest.is_none_or(|steepest| ratio.is_at_least(steepest)) {
                steepest = Some(ratio);
            }
        }
    }
    steepest
}

fn ratio_of_cycle(best_edge: &[Option<&Edge>], first: usize) -> Ratio {
    let mut ratio = Ratio { rounds: 0, nodes: 0 };
    let mut state = first;
    loop {
        let edge = best_edge[state].expect("the state is on a cycle");
        ratio.rounds += i64::from(edge.rounds());
        ratio.nodes += i64::from(edge.revealed_nodes());
        state = edge.to as usize;
        if state == first {
            return ratio;
        }
    }
}
