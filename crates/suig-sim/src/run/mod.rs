//! Playing a scenario, round by round, to its outcome.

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
