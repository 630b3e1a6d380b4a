//! Seeded tables and scenarios, for the property tests of the other crates.

mod scenarios;
mod tables;

/// Each function draws from the generator that it is given, so a seed repeats a test case.
pub mod random {
    pub use crate::scenarios::{scenario, start};
    pub use crate::tables::{
        any_table, edit_of, edited_table, table, table_for_even_starts, table_for_odd_spans,
    };
}
