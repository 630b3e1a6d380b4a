//! Defines marks: what is left of LaTeX once its macros are expanded and its styles are gone.
//!
//! A *stack* is a matrix of one column inside a guard. `$\neg\binom{R}{\mathsf W}$` gives the characters
//! `¬`, `(` and `R`, then [`Mark::Row`], and then `W` and `)`.

use suig_sim::editing::legible;

/// One character on the page, or one piece of its structure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    Char(char),
    Space,
    /// A `{` that only groups, and is not printed.
    Open,
    /// A `}` that only groups, and is not printed.
    Close,
    /// The `_` before a subscript.
    Subscript,
    /// The `&` between two cells of a row.
    Cell,
    /// The break between two rows of a stack.
    Row,
    /// The end of a stack that has no brackets of its own.
    StackEnd {
        /// Whether the stack began right after an opening bracket, which then serves as its own.
        follows_bracket: bool,
    },
    /// A command whose meaning is not known.
    Unknown {
        name: String,
        /// The line that has changed its meaning within a conditional or a group, if that is the reason.
        changed_in: Option<usize>,
    },
    /// A new line, in the source or on the page.
    Break,
    /// A place that no table reaches across, such as the start of a section.
    Boundary,
    /// A rule's label from `\item[…]` or `\mbox{…:}`, without its colon.
    Label(String),
    /// A comment that is printed, such as `\Comment{…}`.
    Comment(String),
    /// A `%` comment.
    SourceComment(String),
    Caption(String),
    /// The title of a table that this project has exported.
    OwnTitle(String),
}

/// A mark with the line of LaTeX that it comes from.
#[derive(Clone, Debug)]
pub struct LocatedMark {
    pub mark: Mark,
    pub line: usize,
}

impl Mark {
    /// Whether the mark is more than spacing or grouping.
    pub fn is_printed(&self) -> bool {
        !matches!(self, Self::Space | Self::Open | Self::Close | Self::Cell | Self::Break)
    }

    /// The mark as an error message names it.
    pub fn quoted(&self) -> String {
        match self {
            Self::Char(c) => format!("`{}`", legible([*c])),
            Self::Unknown { name, changed_in: Some(line) } => {
                format!("`\\{name}`, which line {line} redefines within a conditional or a group")
            }
            Self::Unknown { name, .. } => format!("the unknown command `\\{name}`"),
            Self::Subscript => "a subscript".into(),
            Self::Row | Self::StackEnd { .. } => "a stack without brackets of its own".into(),
            Self::Open | Self::Close => "a brace".into(),
            _ => "text".into(),
        }
    }
}

/// Whether one of `marks` is one of `chars`.
pub fn has_any(marks: &[LocatedMark], chars: &str) -> bool {
    marks.iter().any(|it| matches!(it.mark, Mark::Char(c) if chars.contains(c)))
}

/// The marks before and after the first `::`. There may be spacing between the two colons.
pub fn split_at_double_colon(marks: &[LocatedMark]) -> Option<(&[LocatedMark], &[LocatedMark])> {
    let mut first_colon = None;
    for (at, LocatedMark { mark, .. }) in marks.iter().enumerate() {
        match (mark, first_colon) {
            (Mark::Char('∷'), _) => return Some((&marks[..at], &marks[at + 1..])),
            (Mark::Char(':'), Some(first)) => return Some((&marks[..first], &marks[at + 1..])),
            (Mark::Char(':'), None) => first_colon = Some(at),
            _ if mark.is_printed() => first_colon = None,
            _ => {}
        }
    }
    None
}

/// The marks as one line of text, with single spaces.
pub fn text_of(marks: &[LocatedMark]) -> String {
    let mut text = String::new();
    for LocatedMark { mark, .. } in marks {
        match mark {
            Mark::Char(c) => text.push(*c),
            Mark::Subscript => text.push('_'),
            Mark::Unknown { name, .. } => text.extend(["\\", name, " "]),
            Mark::Label(label) => text.extend([label, ":"]),
            Mark::Open | Mark::Close => {}
            _ => text.push(' '),
        }
    }
    let text = text.replace("''", "\"").replace("``", "\"");
    decode_code_points(&text).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Turns `[U+8868]` back into its character. Our export writes that for a character which pdflatex lacks.
fn decode_code_points(text: &str) -> String {
    let mut parts = text.split("[U+");
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        if let Some((hex, after)) = part.split_once(']')
            && let Some(c) = u32::from_str_radix(hex, 16).ok().and_then(char::from_u32)
        {
            decoded.push(c);
            decoded += after;
        } else {
            decoded += "[U+";
            decoded += part;
        }
    }
    decoded
}
