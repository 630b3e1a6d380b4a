//! A candidate as rules that a person can read.

mod cover;
mod rule;
mod side;
mod text;

pub(crate) use self::cover::cover;
pub(crate) use self::rule::{Rule, decide};
pub(crate) use self::text::{Standing, written};
