//! Scenes and tables as text. Whatever a user wrote stays text in each format.

mod latex;
mod svg;
mod tikz;

pub use latex::latex_table;

/// A length with at most two decimals.
fn number(value: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (value * 100.0).round() / 100.0 + 0.0
}
