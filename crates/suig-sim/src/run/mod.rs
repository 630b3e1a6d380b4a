//! Plays a scenario, round by round, to its outcome.
//!
//! The `executor` plays one round, and takes the robots' decisions from the `occupancy` of the nodes. The
//! `simulation` drives an executor until the outcome is certain, and keeps a `recording`. The result is a `trace`,
//! which plays any frame again from that recording, and whose `verdict` says the outcome in words.

mod executor;
mod occupancy;
mod recording;
mod round;
mod simulation;
mod trace;
mod verdict;

pub use round::{Act, Robot, Round};
pub use simulation::Simulation;
pub use trace::{Cycle, Outcome, Trace};
