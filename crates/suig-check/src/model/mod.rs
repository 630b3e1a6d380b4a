//! What every verdict on many starts rests on: the states, the adversary's round and the goal.
//!
//! The bounded check, the prover and `suig-search` all play FSYNC rounds with this module, so a fault here would
//! be a fault in each of them. Verdicts on one start share its actors and its goal, and play their rounds in
//! `counted`. One round goes like this:
//!
//! 1. A [`Row`] has the colours on each node, and no counts: a tower is as high as the adversary needs.
//! 2. [`ActorFinder`] gives the row's [`Actor`]s, the robots whose rule would change something.
//! 3. [`Choices`] goes through all that the adversary can do to them: let them go, crash them, or some of each.
//! 4. [`NextRow`] plays the round with one such choice.
//! 5. [`RoundMarks`] record how the round stands to the goal, and judge a cycle of rounds.
//!
//! A search begins at the [`Starts`], keeps the rows that it meets in a `StateSet`, and walks them depth first
//! along a [`Path`].
//!
//! Three reductions keep the rows few: sets for counts, late crashes, and mirror images. `docs/proof.md` shows
//! that none of them loses a run.

mod actor;
mod actor_finder;
mod choices;
mod crash_site;

mod goal;

mod next_row;
mod path;
mod row;
mod starts;

pub use self::actor::{Actor, Step};
pub use self::actor_finder::ActorFinder;
pub use self::choices::Choices;
pub use self::crash_site::{CrashSite, add_crash};

pub use self::goal::{CycleKind, RoundMarks, drift_bound, is_goal_position};

pub use self::next_row::NextRow;
pub use self::path::Path;
pub use self::row::Row;
pub use self::starts::{Gaps, Starts, colors_of_start, nodes_with_gaps};
