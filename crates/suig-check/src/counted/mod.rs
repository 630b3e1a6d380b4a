//! Frames whose robots are counted but not named.

pub(crate) mod frame;
pub(crate) mod to_scenario;
