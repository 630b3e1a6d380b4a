//! Draws random starts, and lists smaller ones. A start is given by its gaps.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::draw::one_of;

/// The gaps of a start with 2 ≤ M ≤ `max_span`.
///
/// Each start has its own share of gaps that are as wide as allowed. That share is mostly high, because short
/// starts hold few wide gaps, and so the bounded check has seen little of them.
pub(super) fn draw_gaps(random: &mut Rng, widest_gap: u8, max_span: u32) -> Vec<u8> {
    let share_of_widest = one_of(random, &[0.0, 0.5, 0.8, 0.95, 1.0]);
    let mut nodes_left = random.u32(1..max_span);
    let mut gaps = Vec::new();
    while nodes_left > 0 {
        let gap = if random.f32() < share_of_widest { widest_gap } else { random.u8(1..=widest_gap) };
        let gap = u32::from(gap).min(nodes_left);
        gaps.push(gap as u8);
        nodes_left -= gap;
    }
    gaps
}

/// Starts that lack some of these gaps or have one narrowed, the shortest first.
pub(super) fn smaller_starts(gaps: &[u8]) -> impl Iterator<Item = Vec<u8>> + use<> {
    let mut by_length = BTreeSet::new();
    let mut add = |smaller: Vec<u8>| {
        let length: u32 = smaller.iter().copied().map(u32::from).sum();
        if length > 0 {
            by_length.insert((length, smaller));
        }
    };
    for index in 0..gaps.len() {
        add(gaps[..index].to_vec());
        add(gaps[index + 1..].to_vec());
        // A step of two keeps a parity that a step of one would change.
        for step in [1, 2] {
            if let Some(rest) = gaps.get(index + usize::from(step)..) {
                add([&gaps[..index], rest].concat());
            }
            if gaps[index] > step {
                let mut narrowed = gaps.to_vec();
                narrowed[index] -= step;
                add(narrowed);
            }
        }
    }
    by_length.into_iter().map(|(_, smaller)| smaller)
}
