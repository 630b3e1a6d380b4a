//! The work that is too slow or too heavy for the page, and the worker that does it.
//!
//! Each [`Job`] is a request with its own type of reply. A scenario travels as its link.
#![allow(missing_docs, reason = "only the page uses it")]

mod check;
mod export;
mod find;
mod latex;
mod protocol;
mod prove;
mod qr;
mod serve;

pub use check::{AllStartsAnswer, CheckAllStarts, CheckThisStart, Finding, SpanRow, Verdict};
pub use export::{Export, Format, Subject, refuse_huge_trace};
pub use find::{Find, FindAnswer};
pub use latex::{LatexTable, ReadLatex};
pub use protocol::{Job, Progress, Update};
pub use prove::{Bound, ProofAnswer, Prove, ProveEach, SlowestRun};
pub use qr::QrCode;
pub use serve::{serve_jobs, serve_searches};
pub use suig_search::{MOST_COLORS, MOST_PHI};
