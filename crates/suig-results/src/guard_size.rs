//! Refuses the guards that Coq cannot check. It reads a list of alternatives by recursion, and unrolls each power.

use suig_sim::{Algorithm, Pattern};

use crate::NoCertificate;

const MOST_PATTERNS: u64 = 2_000;
/// Unrolling a power takes time that grows with the square of its exponent.
const HIGHEST_EXPONENT: u64 = 200;

pub(crate) fn ensure_guards_are_small(table: &Algorithm, phi: u32) -> Result<(), NoCertificate> {
    let too_large = table.rules_on().map(|(_, rule)| rule).find(|rule| {
        let guard = rule.guard.without_stars(phi);
        let parts = guard.left.iter().chain([&guard.own_node]).chain(&guard.right);
        unrolled(parts, phi) > MOST_PATTERNS
    });
    too_large.map_or(Ok(()), |rule| Err(NoCertificate::GuardTooLarge(rule.label.clone())))
}

/// The number of patterns once each power is written out.
fn unrolled<'a>(patterns: impl IntoIterator<Item = &'a Pattern>, phi: u32) -> u64 {
    let size = |pattern: &Pattern| {
        let Pattern::Repeat(_, count) = pattern else { return unrolled(pattern.operands(), phi).max(1) };
        let [phis, constant] = count.terms();
        let times = (phis * i64::from(phi) + constant).max(1).unsigned_abs();
        if times > HIGHEST_EXPONENT {
            u64::MAX
        } else {
            times.saturating_mul(unrolled(pattern.operands(), phi))
        }
    };
    patterns.into_iter().map(size).fold(0, u64::saturating_add)
}
