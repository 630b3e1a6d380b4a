//! Writes lengths as short decimals, for SVG and TikZ.

use std::fmt;

/// A length with at most two decimals and no trailing zeros, which keeps exported files short.
#[derive(Clone, Copy)]
pub(super) struct Decimal(pub f64);

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i64;
        let sign = if hundredths < 0 { "-" } else { "" };
        let whole = hundredths.unsigned_abs() / 100;
        match hundredths.unsigned_abs() % 100 {
            0 => write!(f, "{sign}{whole}"),
            rest if rest % 10 == 0 => write!(f, "{sign}{whole}.{}", rest / 10),
            rest => write!(f, "{sign}{whole}.{rest:02}"),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_rounds_to_two_places_and_drops_zeros() {
        let shown = [-0.001, -0.5, 2.054, 19.999, 7.1].map(|length| super::Decimal(length).to_string());
        assert_eq!(shown, ["0", "-0.5", "2.05", "20", "7.1"]);
    }
}
