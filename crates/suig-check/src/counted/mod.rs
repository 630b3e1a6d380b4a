//! Frames whose robots are counted but not named.
//!
//! Unlike a row, a counted frame has towers of known height, so each of its runs is one that real robots can make.
//! [`to_scenario`] gives those robots their names.

mod choices;
mod frame;
mod to_scenario;

pub(crate) use self::choices::{GroupChoice, for_each_choice};
pub(crate) use self::frame::{CountedActor, CountedFrame};
pub(crate) use self::to_scenario::to_scenario;
