//! From the text of a rule file to a table.

mod characters;
pub mod editing;
mod encoding;
mod error;
mod header;
mod lexer;
mod line;
mod mend;
mod pattern;
mod rule;
mod table;

pub use encoding::decode_rule_file;
pub use error::ParseError;
pub use pattern::{Count, Guard, Pattern};
pub(crate) use table::parse_table;
