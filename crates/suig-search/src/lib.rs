//! Finds a rule table that gathers, or shows that there is none.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use suig_check::Crashes;
//! use suig_search::{Question, Verdict, find};
//!
//! let ask = |colors| Question::new(colors, 2, "O odd, phi >= H", Crashes::Node);
//! assert_eq!(find(&ask(1)?, |_| ControlFlow::Continue(())).verdict, Verdict::None);
//! assert_eq!(find(&ask(2)?, |_| ControlFlow::Continue(())).verdict, Verdict::Found);
//! # Ok::<(), suig_search::QuestionError>(())
//! ```
//!
//! A SAT solver proposes tables, and each run in which one fails becomes clauses. A table that passes goes to the
//! prover of `suig-check`.
#![forbid(unsafe_code)]

mod answer;
mod dimacs;
mod find;
mod formula;
mod proving;
mod question;
mod stage;
mod states;
mod table;
mod trial;
mod view;
mod watch;

pub use answer::{Answer, Verdict};
pub use find::find;
pub use question::{Class, MOST_COLORS, MOST_PHI, Question, QuestionError};
pub use watch::{Progress, Reason};

#[cfg(test)]
mod soundness;
