//! Draws uniformly among the starts of one span, by Boltzmann sampling.
//!
//! A gap of width g is drawn with the chance x^g. So all lists of gaps with the same sum are equally likely, and the
//! lists with another sum, or outside the table's assumptions, are drawn again.

use fastrand::Rng;
use suig_sim::{Algorithm, Measures};

use crate::model::{Gaps, Starts, nodes_with_gaps};

/// The first candidates have narrow gaps, and between them each parity and an asymmetric start.
const CANDIDATES_THAT_SHOW_A_START: usize = 64;

pub(super) fn has_start(algorithm: &Algorithm, phi: u32, span: u32) -> bool {
    Starts::new(algorithm, phi, span)
        .take(CANDIDATES_THAT_SHOW_A_START)
        .any(|it| matches!(it, Gaps::Start(_)))
}

/// The gaps of a start. The span must have one.
pub(super) fn draw(random: &mut Rng, algorithm: &Algorithm, phi: u32, span: u32) -> Vec<u8> {
    let chances = chances_of_gaps(algorithm.widest_gap(phi) as usize);
    loop {
        let (mut gaps, mut nodes) = (Vec::new(), 1);
        while nodes < span {
            let drawn = random.f64();
            let gap = 1 + chances[..chances.len() - 1].partition_point(|&up_to| up_to <= drawn) as u8;
            gaps.push(gap);
            nodes += u32::from(gap);
        }
        if nodes == span && algorithm.admits(Measures::of(&nodes_with_gaps(&gaps)), phi) {
            return gaps;
        }
    }
}

/// For each width from 1 on, the chance of a gap up to so wide. Only + and × are used, which all machines round alike.
fn chances_of_gaps(widest: usize) -> Vec<f64> {
    let with_base = |x: f64| std::iter::successors(Some(x), move |sum| Some(x + x * sum)).take(widest);
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..f64::MANTISSA_DIGITS {
        let x = (low + high) * 0.5;
        *if with_base(x).last() < Some(1.0) { &mut low } else { &mut high } = x;
    }
    with_base(high).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    fn table(assumes: &str) -> Algorithm {
        format!("colors: W\nassumes: {assumes}").parse().unwrap()
    }

    #[test]
    fn each_start_is_about_as_likely_as_any_other() {
        // Six is the sum of two gaps up to 3 in one way, of four in ten ways, and of six in one.
        let (table, random, mut counts) = (table("O odd"), &mut Rng::with_seed(0), BTreeMap::new());
        for _ in 0..12_000 {
            *counts.entry(draw(random, &table, 3, 7)).or_insert(0) += 1;
        }
        assert!(counts.len() == 12 && counts.values().all(|count| (880..1120).contains(count)), "{counts:?}");
    }

    #[test]
    fn the_first_candidates_show_whether_a_span_has_a_start() {
        for assumes in
            ["M odd, O even", "M even, O odd", "M even, O even, not edge-symmetric", "O odd, phi >= H+1"]
        {
            for (phi, span) in (1..=5).flat_map(|phi| (2..=13).map(move |span| (phi, span))) {
                let has_one = Starts::new(&table(assumes), phi, span).any(|it| matches!(it, Gaps::Start(_)));
                assert_eq!(
                    has_start(&table(assumes), phi, span),
                    has_one,
                    "{assumes}, φ = {phi}, M = {span}"
                );
            }
        }
    }
}
