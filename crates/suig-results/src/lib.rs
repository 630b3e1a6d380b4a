//! Writes results that stand on their own, for a referee to check or an author to cite.
//!
//! - A [`Certificate`] is a file with which Coq checks a proof for every length, at one φ or at all. The model, the checker and its
//!   soundness proof are the files in `coq/`.
//! - A [`Statement`] is a proof as a theorem in LaTeX, or as a proposition: a failure, a bounded check, or a search that
//!   has found no table.
//! - [`chart_as_svg`] and [`chart_as_tikz`] draw a proof's worst rounds.
//!
//! Each file names its [`Origin`].
//!
//! ```
//! use suig_check::{Check, Checker};
//! use suig_results::{Certificate, Origin};
//! use suig_sim::Algorithm;
//!
//! let proof = Check::new(Algorithm::builtin("alg1").unwrap(), 2).every_length(40)?.run();
//! let certificate = Certificate::of(&proof, &Origin::new("https://example.org/", "0.1.0"))?;
//! assert!(certificate.text.contains("Theorem gathers"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]
// A case that a writer of claims does not know is refused. With this lint, a new variant does not reach that arm unseen.
#![deny(clippy::wildcard_enum_match_arm)]

mod certificate;
mod chart;
mod coq_schemes;
mod coq_states;
mod coq_table;
mod guard_size;
mod no_certificate;
mod origin;
mod statement;

pub use certificate::Certificate;
#[doc(hidden)]
pub use chart::Chart;
pub use chart::{chart_as_svg, chart_as_tikz};
#[doc(hidden)]
pub use coq_table::{coq_table, coq_table_of_phi};
pub use no_certificate::NoCertificate;
pub use origin::Origin;
pub use statement::{NoStatement, Statement, latex_of_no_table, latex_of_proof};
