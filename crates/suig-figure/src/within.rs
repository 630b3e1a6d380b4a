//! Bounding a length.

/// Like `f64::clamp`, but a figure too small for its bounds gets the lower one, and no panic.
pub trait Within {
    /// The nearest value from `low` to `high`.
    #[must_use]
    fn within(self, low: f64, high: f64) -> f64;
}

impl Within for f64 {
    fn within(self, low: f64, high: f64) -> f64 {
        self.min(high).max(low)
    }
}
