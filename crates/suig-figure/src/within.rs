//! Keeps a length between two bounds, even where a tiny figure makes the bounds cross.

/// Like `f64::clamp`, but if `low` is above `high`, the result is `low` instead of a panic.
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
