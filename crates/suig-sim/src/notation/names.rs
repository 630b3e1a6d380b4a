//! The tests that a table's `let` lines name. The parser puts the test in place of each use of its name.

use alloc::string::String;

use super::characters::fold;
use super::lexer::{Kind, Token};
use super::pattern::Pattern;

#[derive(Clone, Debug)]
pub(super) struct NamedTest {
    pub name: String,
    pub pattern: Pattern,
    /// The most brackets around any part of the test, with each name that it uses counted as a pair.
    pub bracket_depth: usize,
}

pub(super) fn name_of(token: Token<'_>) -> String {
    token.text.chars().map(fold).collect()
}

pub(super) fn find<'a>(tests: &'a [NamedTest], token: Token<'_>) -> Option<&'a NamedTest> {
    let name = (token.kind == Kind::Word).then(|| name_of(token))?;
    tests.iter().find(|test| test.name == name)
}
