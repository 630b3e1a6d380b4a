//! Lists the starts of one span.

use std::collections::VecDeque;

use suig_sim::{Algorithm, Assumption, ColorSet, Measures, Parities};

/// Walks through the ways to cut a span into gaps of at most `widest_gap`.
pub struct Starts {
    /// The next one; empty once all are done.
    gaps: Vec<u32>,
    widest_gap: u32,
}

/// For each span from 0, how many candidates [`Starts`] goes through.
pub(crate) fn candidates_by_span(widest_gap: u32, max_span: u32) -> Vec<f64> {
    let mut counts = vec![0.0, 1.0];
    for _ in 2..=max_span {
        counts.push(counts.iter().rev().take(widest_gap as usize).sum::<f64>().min(1e300));
    }
    counts
}

/// The decimal logarithm of the starts up to a span, with each counted as half because of its mirror image.
pub(crate) fn log10_of_starts(algorithm: &Algorithm, phi: u32, max_span: u32) -> f64 {
    const SCALE: f64 = 1e100;
    let admitted: Vec<Parities> = algorithm.admitted_parities(phi).collect();
    let admits = |odd_span, odd_occupied| admitted.contains(&Parities { odd_span, odd_occupied });
    // For each of the latest spans, the ways to occupy an even and an odd number of its nodes.
    let mut latest = VecDeque::from([[0.0, 1.0]]);
    let widest_gap = algorithm.widest_gap(phi) as usize;
    let mut total = 0.0;
    let mut scaled = 0.0;
    for span in 2..=max_span {
        latest.truncate(widest_gap);
        let ways = [1, 0].map(|parity_before| latest.iter().map(|ways| ways[parity_before]).sum::<f64>());
        total += (0..2)
            .filter(|&parity| admits(span % 2 == 1, parity == 1))
            .map(|parity| ways[parity])
            .sum::<f64>();
        latest.push_front(ways);
        if total > SCALE {
            for count in latest.iter_mut().flatten().chain([&mut total]) {
                *count /= SCALE;
            }
            scaled += SCALE.log10();
        }
    }
    (total / 2.0).log10() + scaled
}

/// The colours on each node of a start whose sorted nodes begin at 0.
pub fn colors_of_start(algorithm: &Algorithm, nodes: &[i32]) -> Vec<ColorSet> {
    let mut colors = vec![ColorSet::EMPTY; nodes[nodes.len() - 1] as usize + 1];
    for &node in nodes {
        colors[node as usize] = ColorSet::EMPTY.with(algorithm.colors()[0]);
    }
    colors
}

impl Starts {
    pub fn new(algorithm: &Algorithm, span: u32, widest_gap: u32) -> Self {
        let other_parity = if span.is_multiple_of(2) { Assumption::SpanOdd } else { Assumption::SpanEven };
        let excluded = algorithm.assumptions().contains(&other_parity);
        let gaps = if excluded || widest_gap == 0 { Vec::new() } else { vec![1; span as usize - 1] };
        Self { gaps, widest_gap }
    }

    /// The next candidate's occupied nodes, or `Some(None)` if it is a mirror image or excluded.
    pub fn next_candidate(&mut self, algorithm: &Algorithm, phi: u32) -> Option<Option<Vec<i32>>> {
        if self.gaps.is_empty() {
            return None;
        }
        let nodes = self.gaps.iter().le(self.gaps.iter().rev()).then(|| {
            let mut nodes = Vec::with_capacity(self.gaps.len() + 1);
            nodes.push(0);
            for &gap in &self.gaps {
                nodes.push(nodes[nodes.len() - 1] + gap as i32);
            }
            nodes
        });
        self.step();
        Some(nodes.filter(|nodes| {
            let start = Measures::of(nodes);
            algorithm.assumptions().iter().all(|assumption| assumption.holds(start, phi))
        }))
    }

    /// Widens the last gap that can grow, and cuts what follows it into ones.
    fn step(&mut self) {
        let mut freed = 0;
        while let Some(gap) = self.gaps.pop() {
            if freed > 0 && gap < self.widest_gap {
                self.gaps.push(gap + 1);
                self.gaps.extend((1..freed).map(|_| 1));
                return;
            }
            freed += gap;
        }
    }
}
