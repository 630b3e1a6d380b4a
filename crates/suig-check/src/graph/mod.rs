//! The tools that the searches share: interning, strongly connected components and shortest paths.
//!
//! Three depth-first searches are written out elsewhere, because each judges a cycle the moment that it closes and
//! stops there: `row_search`, the prover's `explorer`, and the `trial` of `suig-search`.

mod breadth_first;
mod components;
mod memory;
mod numbering;
mod state_set;

pub(crate) use self::breadth_first::BreadthFirst;
pub(crate) use self::components::Components;
pub use self::memory::with_room_to_grow;
pub use self::numbering::{Numbering, State};
pub(crate) use self::state_set::{StateId, StateSet};
