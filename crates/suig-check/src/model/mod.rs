//! What the adversary can do to a row of robots in one FSYNC round. Both checks and the search share it.
//!
//! 1. A [`Row`] has each node's colours, and no counts: a tower is as high as the adversary needs.
//! 2. Its [`Actor`]s are the robots whose rule would change something.
//! 3. [`Choices`] goes through every way to give each of them a fate: to go, to crash, or some of each.
//! 4. [`NextRow`] plays the round with those fates.

mod actor;
pub(crate) mod actor_finder;
mod choices;
mod crash_site;
mod next_row;
mod row;
pub(crate) mod starts;
pub(crate) mod store;

pub use self::actor::Actor;
pub use self::choices::Choices;
pub(crate) use self::crash_site::{Site, add_crash};
pub use self::next_row::NextRow;
pub use self::row::Row;
