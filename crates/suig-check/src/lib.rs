//! Tries every choice of the adversary against a rule table.
//!
//! ```
//! use suig_check::{AllStarts, Bounds, Crashes, Verdict};
//! use suig_sim::{Algorithm, Outcome};
//!
//! let algorithm = Algorithm::builtin("alg2").unwrap();
//! let report = AllStarts::new(algorithm, 2, 6, Crashes::One, Bounds::default())?.finish();
//! assert_eq!(report.verdict, Verdict::Fails);
//! assert_eq!(report.counterexample.unwrap().run()?.outcome(), Outcome::Stuck);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`EveryLength`] covers every start, [`AllStarts`] those up to a span, and [`ThisStart`] one set of robots.
//! Each works in short steps, so that a caller can show progress, and cancels by dropping them.
#![forbid(unsafe_code)]

mod all_starts;
mod counted;
mod every_length;
mod magnitude;
#[allow(missing_docs, reason = "only `parts` has it")]
mod model;
mod options;
mod row_search;
mod shrink;
mod this_start;
mod towers;

pub use all_starts::{AllStarts, Progress, Report, SpanReport, Verdict};
pub use every_length::{EveryLength, Proof, RoundBound, SpanRounds};
pub use magnitude::Magnitude;
pub use options::{Bounds, CheckError, Crashes, Goal, Obstacle, Scheduler};
pub use this_start::{Finding, ThisStart};

/// What `suig-search` builds on. It may change in any release.
#[doc(hidden)]
pub mod parts {
    pub use crate::model::actor_finder::Step;
    pub use crate::model::starts::{Starts, colors_of_start};
    pub use crate::model::store::{StateId, Store};
    pub use crate::model::{Actor, Choices, NextRow, Row};
    pub use crate::options::drift_bound;
}
