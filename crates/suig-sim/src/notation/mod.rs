//! Parses the text of a rule file into a table.
//!
//! `encoding` turns bytes into text, and `table` reads that text line by line. `line` cuts a line into its key, its
//! value and its comment, and the `lexer` cuts the value into tokens. `header` and `rule` parse the tokens, and a
//! guard becomes a tree of the types in `pattern`, with its `names` replaced. `star` writes out `P*`.
//! Where parsing fails, `slips` guesses what was meant,
//! and `misfit` advises on a guard that parses but does not fit φ.

mod caption;
mod characters;
pub mod editing;
mod encoding;
mod error;
mod header;
mod lexer;
mod line;
mod misfit;
mod names;
mod pattern;
mod rule;
mod slips;
mod star;
mod table;

pub use encoding::decode_rule_file;
pub use error::ParseError;
pub use pattern::{Count, Guard, Pattern};
pub(crate) use table::parse_table;
