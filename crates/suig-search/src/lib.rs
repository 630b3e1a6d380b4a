//! Finds a rule table that gathers, or shows that there is none.
//!
//! [`find`] takes a [`Question`], which gives the colours, φ, the assumptions and the crash model. It reports its
//! [`Progress`], and ends with an [`Answer`]. [`Question::mending`] asks for rules to append to a table.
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
//! The method is counterexample-guided inductive synthesis (CEGIS). A SAT solver proposes a *candidate*: an action
//! for each view. Each run in which the candidate fails becomes clauses, and a candidate that passes is written as
//! rules and goes to the prover of `suig-check`. The loop is in `src/stage.rs`, and `docs/search.md` explains why
//! unsatisfiable clauses mean that there is no table.
#![forbid(unsafe_code)]

mod answer;
mod dimacs;
mod find;
mod formula;
mod progress;
mod proving;
mod question;
mod stage;
mod states;
mod table;
mod trial;
mod view;

pub use answer::{Answer, Verdict};
pub use find::find;
pub use progress::{Progress, Reason};
pub use question::{Class, MOST_COLORS, MOST_PHI, Question, QuestionError};
#[doc(hidden)]
pub use table::appended_labels;

#[cfg(test)]
mod soundness;
