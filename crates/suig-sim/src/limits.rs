//! The largest inputs that are accepted. A larger input gets an error that names the limit.

/// Robots in a scenario.
pub const ROBOTS: usize = 2_000;
/// M, the nodes from the first occupied one to the last at the start.
pub const SPAN: u32 = 10_000;
/// The distance of a start node from node 0.
pub const NODE: i32 = 1_000_000;
/// The visibility range φ.
pub const PHI: u32 = 64;
/// Colours in a table.
pub const COLORS: usize = 8;
/// Rules in a table.
pub const RULES: usize = 256;
/// Nested brackets in a guard.
pub const BRACKET_DEPTH: usize = 32;
/// Bytes of rule text, as UTF-8.
pub const RULE_TEXT: usize = 64 * 1024;
/// Crashes, idle turns and ties settled to the left, together.
pub const EVENTS: usize = 10_000;
/// Rounds in a run.
pub const ROUNDS: u32 = 100_000;
