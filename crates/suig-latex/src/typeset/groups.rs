//! Groups in braces. Some show what they are only when they close, so each open one remembers where its marks start.

use super::Typesetter;
use crate::LatexError;
use crate::marks::{LocatedMark, Mark, text_of};
use crate::tokens::Kind;

/// What becomes of a group in braces when it closes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum GroupRole {
    /// The group's marks stay as they are.
    Plain,
    Comment,
    Caption,
    /// The argument of `\mbox`, in which our export has its labels.
    PerhapsLabel,
    /// The argument of a `\textbf` that opens a `flushleft`, in which our export has its title.
    PerhapsOwnTitle,
    /// The argument of `\textsubscript`, whose digits become subscript digits.
    Subscript,
}

/// A `{` that is not closed yet.
pub(super) struct BraceGroup {
    pub role: GroupRole,
    /// The index of the group's [`Mark::Open`].
    pub start: usize,
    pub line: usize,
}

impl Typesetter<'_> {
    /// Opens a command's argument with this role, if the argument is in braces.
    pub(super) fn open_argument(&mut self, role: GroupRole) -> Result<(), LatexError> {
        self.skip_options()?;
        if self.input.skip(Kind::Open) {
            self.open(role);
        }
        Ok(())
    }

    pub(super) fn open(&mut self, role: GroupRole) {
        self.groups.push(BraceGroup { role, start: self.marks.len(), line: self.input.line });
        self.put(Mark::Open);
    }

    /// Makes the innermost group a comment, if nothing has been put since its brace.
    pub(super) fn make_new_group_a_comment(&mut self) {
        if let Some(group) = self.groups.last_mut()
            && group.start + 1 == self.marks.len()
        {
            group.role = GroupRole::Comment;
        }
    }

    /// Closes the innermost group, and replaces its marks as its role asks.
    pub(super) fn close(&mut self) {
        self.put(Mark::Close);
        let Some(BraceGroup { role, start, line }) = self.groups.pop() else { return };
        let text = || text_of(&self.marks[start..]);
        let replacement = match role {
            GroupRole::Comment => vec![Mark::Comment(text())],
            GroupRole::Caption => vec![Mark::Caption(text())],
            GroupRole::Subscript => text().chars().map(subscript_digit).map(Mark::Char).collect(),
            GroupRole::PerhapsLabel => match text().strip_suffix(':') {
                Some(label) if !label.is_empty() && !label.contains(':') => vec![Mark::Label(label.into())],
                _ => return,
            },
            GroupRole::PerhapsOwnTitle if self.own_colors_line_comes_next() => {
                vec![Mark::Boundary, Mark::OwnTitle(text())]
            }
            GroupRole::PerhapsOwnTitle | GroupRole::Plain => return,
        };
        self.marks.truncate(start);
        self.marks.extend(replacement.into_iter().map(|mark| LocatedMark { mark, line }));
    }

    /// Whether the input goes on as our export does after its title.
    fn own_colors_line_comes_next(&self) -> bool {
        let mut expected = vec![Kind::Command("par"), Kind::LineEnd];
        expected.extend("Colours:".chars().map(Kind::Char));
        self.comes_next(&expected)
    }
}

/// The subscript form of a digit. Any other character stays as it is.
fn subscript_digit(c: char) -> char {
    c.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit)).unwrap_or(c)
}
