//! Stand-up indulgent gathering: short-sighted robots with lights meet on one node of a line,
//! even if some crash.
//!
//! - An [`Algorithm`] is a table of [`Rule`]s, built in or parsed from text. Each rule has a [`Guard`] and an
//!   [`Action`].
//! - A [`Program`] is a table compiled for one visibility range φ. It maps a robot's [`View`] to a [`Decision`].
//! - A [`Scenario`] determines a run: a table, φ, a start, and the adversary's choices, such as each [`Crash`].
//! - A [`Trace`] is a finished run, with its [`Outcome`] and every [`Round`]. [`Scenario::run`] gives one at once,
//!   and a [`Simulation`] in steps.
//!
//! A *frame* is a configuration of a run: frame 0 is the start, and frame t follows round t. The paper's M, O and H
//! are a start's [`Measures`]. A start may also be a frame from the middle of a run: see [`StartRobot`].
//!
//! ```
//! use suig_sim::{Algorithm, Crash, Outcome, Phase, Scenario};
//!
//! let algorithm = Algorithm::builtin("alg2").unwrap();
//! let mut scenario = Scenario::new(algorithm, 2, vec![0, 1, 3, 4, 5]);
//! assert_eq!(scenario.run()?.outcome(), Outcome::Gathered);
//!
//! // Robots are indexed from 0, so this is r1.
//! scenario.crashes.push(Crash::new(0, 4, Phase::Look));
//! let trace = scenario.run()?;
//! assert_eq!(trace.verdict(), "Stuck after round 5: no robot has an enabled rule.");
//! assert!(trace.frame(5)[0].crashed);
//! # Ok::<(), suig_sim::ScenarioError>(())
//! ```
//!
//! The crate is `no_std` and needs `alloc`. The `serde` feature adds `Report`, a run as JSON, and
//! `bytemuck` lets a row of `ColorSet`s be stored as bytes.
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod adversary;
mod algorithm;
mod assumption;
mod color;
mod covered;
mod crashes;
mod depth;
mod explain;
pub mod limits;
mod logic;
mod matcher;
mod never_fires;
mod notation;
mod parities;
mod partial;
mod program;
#[cfg(feature = "serde")]
mod report;
mod run;
mod scenario;
mod scenario_error;
mod schedule;
mod start;
mod start_robot;
mod view;
mod warning;

#[doc(hidden)]
pub use adversary::Adversary;
pub use adversary::{CrashColors, CrashColorsError};
pub use algorithm::{Action, Algorithm, Direction, Rule};
pub use assumption::Assumption;
pub use color::{Color, ColorSet};
pub use covered::Covered;
pub use crashes::Crashes;
#[doc(hidden)]
pub use crashes::GoalWords;
#[doc(hidden)]
pub use depth::{SideShape, WholeSide};
pub use explain::{Fit, Miss};
#[doc(hidden)]
pub use never_fires::NeverFires;
#[doc(hidden)]
pub use notation::editing;
pub use notation::{Count, Guard, ParseError, Pattern, decode_rule_file};
#[doc(hidden)]
pub use parities::Parities;
#[doc(hidden)]
pub use partial::PartlyKnown;
pub use program::{Decision, Movement, Orientation, Program};
#[cfg(feature = "serde")]
pub use report::Report;
pub use run::{Act, Cycle, Outcome, Robot, Round, Simulation, Trace};
pub use scenario::{Crash, Phase, Scenario, Turn};
pub use scenario_error::ScenarioError;
pub use start::{Measures, random_start, random_start_of};
pub use start_robot::StartRobot;
pub use view::View;
pub use warning::Warning;
