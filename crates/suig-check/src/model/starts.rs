//! Lists the starts of one span.

use suig_sim::{Algorithm, Assumption, ColorSet, Measures};

/// Goes through the ways to cut a span into gaps that φ and a table's assumptions allow, in lexicographic order.
pub struct Starts {
    algorithm: Algorithm,
    phi: u32,
    widest_gap: u8,
    /// The gaps of the next candidate. The list is empty once all candidates are done.
    gaps: Vec<u8>,
}

/// One way to cut a span into gaps. Those that are skipped are yielded too, so that a caller can pause among them.
pub enum Gaps {
    /// A start to check, as its occupied nodes from 0.
    Start(Vec<i32>),
    /// The mirror image of another candidate, or a start outside the table's assumptions.
    Skipped,
}

impl Starts {
    /// The candidates with M = `span`, which must be at least 2.
    pub fn new(algorithm: &Algorithm, phi: u32, span: u32) -> Self {
        debug_assert!(span >= 2);
        let widest_gap = algorithm.widest_gap(phi) as u8;
        let other_parity = if span.is_multiple_of(2) { Assumption::SpanOdd } else { Assumption::SpanEven };
        let has_none = widest_gap == 0 || algorithm.assumptions().contains(&other_parity);
        let gaps = if has_none { Vec::new() } else { vec![1; span as usize - 1] };
        Self { algorithm: algorithm.clone(), phi, widest_gap, gaps }
    }

    /// Widens the last gap that can grow, and cuts what follows it into ones.
    fn step(&mut self) {
        let mut freed = 0;
        while let Some(gap) = self.gaps.pop() {
            if freed > 0 && gap < self.widest_gap {
                self.gaps.push(gap + 1);
                self.gaps.extend(std::iter::repeat_n(1, freed - 1));
                return;
            }
            freed += usize::from(gap);
        }
    }
}

impl Iterator for Starts {
    type Item = Gaps;

    fn next(&mut self) -> Option<Gaps> {
        if self.gaps.is_empty() {
            return None;
        }
        let mut candidate = Gaps::Skipped;
        if self.gaps.iter().le(self.gaps.iter().rev()) {
            let nodes = nodes_with_gaps(&self.gaps);
            if self.algorithm.admits(Measures::of(&nodes), self.phi) {
                candidate = Gaps::Start(nodes);
            }
        }
        self.step();
        Some(candidate)
    }
}

/// The occupied nodes, from 0, of a start with these gaps.
pub fn nodes_with_gaps(gaps: &[u8]) -> Vec<i32> {
    let mut nodes = Vec::with_capacity(gaps.len() + 1);
    let mut node = 0;
    nodes.push(node);
    for &gap in gaps {
        node += i32::from(gap);
        nodes.push(node);
    }
    nodes
}

/// The colours on each node of a start, for [`Row::untouched`](super::Row::untouched).
pub fn colors_of_start(algorithm: &Algorithm, nodes: &[i32]) -> Vec<ColorSet> {
    debug_assert!(nodes[0] == 0 && nodes.is_sorted());
    let untouched = ColorSet::EMPTY.with(algorithm.colors()[0]);
    let mut colors = vec![ColorSet::EMPTY; nodes[nodes.len() - 1] as usize + 1];
    for &node in nodes {
        colors[node as usize] = untouched;
    }
    colors
}
