//! Turns a candidate into rules that a person can read: `cover` picks them, and `text` writes them.

mod cover;
mod rule;
mod side;
mod text;

pub(crate) use self::cover::cover;
pub(crate) use self::rule::{Rule, decide};
pub use self::text::appended_labels;
pub(crate) use self::text::{Claim, to_algorithm};
