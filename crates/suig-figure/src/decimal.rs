//! Lengths as text. It serves the other crates of this project, and may change in any release.

use std::fmt;

/// Shown with at most two decimals. That is all that a length needs, and spares the page `f64`'s own large formatter.
#[derive(Clone, Copy)]
pub struct Decimal(pub f64);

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
