//! A count that may be far too large for any number type.

use std::fmt;

/// A count in scientific notation, cut to two digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Magnitude {
    exponent: u32,
    /// The two digits, from 10 to 99.
    tenths: u8,
}

impl Magnitude {
    /// The power of ten.
    pub fn exponent(self) -> u32 {
        self.exponent
    }

    pub(crate) fn from_log10(log: f64) -> Self {
        let log = log.max(0.0);
        Self { exponent: log as u32, tenths: (10_f64.powf(log.fract() + 1.0) as u8).min(99) }
    }
}

/// Writes it as in `3.1 × 10^12`.
impl fmt::Display for Magnitude {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{} × 10^{}", self.tenths / 10, self.tenths % 10, self.exponent)
    }
}
