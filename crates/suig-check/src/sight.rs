//! What a search over rows knows of what the robots see.

use crate::model::{Actor, ActorFinder, NextRow, Row};

/// Where a view is not known, the adversary chooses among its possible values. One such choice for all robots of a row
/// is a *reading* of that row.
pub(crate) trait Sight {
    /// Calls `found` with each actor under the reading of this index, and gives the number of readings.
    fn find_actors(&mut self, row: Row<'_>, reading: usize, found: impl FnMut(Actor)) -> usize;

    /// Whether what is known of the views stays true after a round from `before`.
    fn holds_after(&mut self, before: Row<'_>, next: &NextRow) -> bool;
}

/// At one φ, every view is known.
impl Sight for ActorFinder {
    #[inline]
    fn find_actors(&mut self, row: Row<'_>, _: usize, found: impl FnMut(Actor)) -> usize {
        self.for_each_actor(row, found);
        1
    }

    #[inline]
    fn holds_after(&mut self, _: Row<'_>, _: &NextRow) -> bool {
        true
    }
}
