//! Tries every choice of the adversary against a rule table.
//!
//! A [`Check`] holds the table, φ, the crash model and the bounds, and makes one of three checkers:
//!
//! | Checker | Covers | Gives |
//! |---|---|---|
//! | [`EveryLength`] | Every start with 1 ≤ H ≤ φ, under FSYNC | A [`Proof`] |
//! | [`AllStarts`] | Those of them up to a span | A [`Report`] |
//! | [`ThisStart`] | One set of robots, under FSYNC or fair SSYNC | A [`Finding`] |
//!
//! Each is a [`Checker`]: it works in short stretches, so that a caller can show progress, or cancel by dropping it.
//! The simulator replays every counterexample before it is given. A check also gives the table's [`Cases`].
//!
//! To ask only "what about this table?", call [`Check::assess`]. Its [`Assessment`] is what the command line, the page,
//! the marker and the theorems all report. [`Check::every_phi`] asks the same for every φ at once.
//!
//! ```
//! use suig_check::{Check, Checker, Crashes, Verdict};
//! use suig_sim::{Algorithm, Outcome};
//!
//! let algorithm = Algorithm::builtin("alg2").unwrap();
//! let report = Check::new(algorithm, 2).crashes(Crashes::One).all_starts(6)?.run();
//! assert_eq!(report.verdict, Verdict::Fails);
//! assert_eq!(report.counterexample.unwrap().run()?.outcome(), Outcome::Stuck);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To see what a verdict rests on, read `src/model/` first, and `src/counted/` for one start. With the
//! `serde` feature, an [`Assessment`] serializes as `suig prove --json` prints it. The other types serialize for the
//! page's workers, in a form that any release may change.
#![forbid(unsafe_code)]

mod all_starts;
mod assessment;
mod automata;
mod bounds;
mod cases;
mod check;
mod counted;
mod deprecated;
mod every_length;
// `suig-search` builds on `graph` and `model`, which may change in any release.
#[doc(hidden)]
pub mod graph;
#[cfg(feature = "serde")]
mod json;
mod magnitude;
#[doc(hidden)]
pub mod model;
mod random_runs;
mod row_search;
mod shrink;
mod sight;
mod this_start;
mod towers;
mod weaker_models;
mod words;
mod worst;

pub use all_starts::{AllStarts, Progress, Report, SpanReport};
pub use assessment::Assessment;
pub use bounds::{Bounds, Obstacle};
pub use cases::{Case, CaseKind, CaseRound, Cases, Configuration, FailingCases, NodeLights};
pub use check::{Check, CheckError, Checker, Verdict};
pub use every_length::{EveryLength, EveryPhi, Method, OneNodeWarning, Proof, RoundBound, SpanRounds};
#[doc(hidden)]
pub use every_length::{LargePhis, RankedRow, RankedSplitState, RankedStates};
pub use magnitude::Magnitude;
pub use random_runs::{RandomRunCounts, Sample};
#[doc(hidden)]
pub use random_runs::{SampleSummary, SpanSample};
pub use suig_sim::{CrashColors, Crashes};
pub use this_start::{Finding, Goal, Scheduler, ThisStart};
pub use weaker_models::WeakerModels;
