//! Playing a scenario, round by round, to its outcome.

mod board;
mod player;
mod round;
mod simulation;
mod tape;
mod trace;
mod verdict;

pub use round::{Act, Robot, Round};
pub use simulation::Simulation;
pub use trace::{Cycle, Outcome, Trace};
