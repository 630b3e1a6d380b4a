//! Counts starts without listing them, by the recurrence for compositions with bounded parts.

use std::collections::VecDeque;

use suig_sim::{Algorithm, Parities};

/// For each span from 0, how many candidates [`Starts`](crate::model::Starts) goes through.
pub(super) fn candidates_by_span(widest_gap: u32, max_span: u32) -> Vec<f64> {
    // The counts only drive a progress bar, so they are capped where an `f64` would overflow.
    const CAP: f64 = 1e300;
    let mut counts = vec![0.0, 1.0];
    for _ in 2..=max_span {
        let count: f64 = counts.iter().rev().take(widest_gap as usize).sum();
        counts.push(count.min(CAP));
    }
    counts
}

/// The ways to occupy the nodes of one span, by the parity of O.
#[derive(Clone, Copy)]
struct Ways {
    even: f64,
    odd: f64,
}

/// An estimate of the decimal logarithm of the starts up to a span. Each counts as half, for its mirror image.
pub(super) fn log10_of_starts(algorithm: &Algorithm, phi: u32, max_span: u32) -> f64 {
    // The counts outgrow an `f64`, so they are all divided by this whenever their total passes it.
    const SCALE: f64 = 1e100;
    let admitted: Vec<Parities> = algorithm.admitted_parities(phi).collect();
    let widest_gap = algorithm.widest_gap(phi) as usize;
    // These are the spans from which one more gap reaches the next span, the longest first.
    let mut recent = VecDeque::from([Ways { even: 0.0, odd: 1.0 }]);
    let mut total = 0.0;
    let mut log10_of_divisor = 0.0;
    for span in 2..=max_span {
        recent.truncate(widest_gap);
        let ways = Ways {
            even: recent.iter().map(|shorter| shorter.odd).sum(),
            odd: recent.iter().map(|shorter| shorter.even).sum(),
        };
        for parities in admitted.iter().filter(|parities| parities.odd_span == (span % 2 == 1)) {
            total += if parities.odd_occupied { ways.odd } else { ways.even };
        }
        recent.push_front(ways);
        if total > SCALE {
            for ways in &mut recent {
                ways.even /= SCALE;
                ways.odd /= SCALE;
            }
            total /= SCALE;
            log10_of_divisor += SCALE.log10();
        }
    }
    (total / 2.0).log10() + log10_of_divisor
}
