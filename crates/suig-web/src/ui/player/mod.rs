//! The parts that show and play a run, in the page and in an embed alike.

pub mod diagram;
mod legend;
pub mod line;
pub mod selection;
pub mod status;
pub mod transport;
