//! What is left of LaTeX once its styles are gone.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    Char(char),
    Space,
    /// Braces that group, and are not printed.
    Open,
    Close,
    Subscript,
    /// `&`
    Cell,
    /// Between the rows of a stack.
    Row,
    /// The end of a stack that has no brackets of its own.
    StackEnd {
        follows_bracket: bool,
    },
    /// A command's name.
    Unknown(String),
    /// A new line, in the source or on the page.
    Break,
    /// No table reaches across it.
    Boundary,
    Label(String),
    Comment(String),
    /// A comment that is not printed.
    SourceComment(String),
    Caption(String),
    /// The title of a table that this project has exported.
    OwnTitle(String),
}

#[derive(Clone, Debug)]
pub struct LocatedMark {
    pub mark: Mark,
    pub line: usize,
}

impl Mark {
    pub fn is_printed(&self) -> bool {
        !matches!(self, Self::Space | Self::Open | Self::Close | Self::Cell | Self::Break)
    }

    /// For a message.
    pub fn quoted(&self) -> String {
        match self {
            Self::Char(c) => format!("`{c}`"),
            Self::Unknown(name) => format!("the unknown command `\\{name}`"),
            Self::Subscript => "a subscript".into(),
            Self::Row | Self::StackEnd { .. } => "a stack without brackets of its own".into(),
            Self::Open | Self::Close => "a brace".into(),
            _ => "text".into(),
        }
    }
}

pub fn has_any(marks: &[LocatedMark], chars: &str) -> bool {
    marks.iter().any(|it| matches!(it.mark, Mark::Char(c) if chars.contains(c)))
}

/// What stands before and after the first `::`.
pub fn split_at_double_colon(marks: &[LocatedMark]) -> Option<(&[LocatedMark], &[LocatedMark])> {
    let mut colon = None;
    for (at, LocatedMark { mark, .. }) in marks.iter().enumerate().filter(|(_, it)| it.mark.is_printed()) {
        match (mark, colon) {
            (Mark::Char('∷'), _) => return Some((&marks[..at], &marks[at + 1..])),
            (Mark::Char(':'), Some(first)) => return Some((&marks[..first], &marks[at + 1..])),
            _ => colon = (*mark == Mark::Char(':')).then_some(at),
        }
    }
    None
}

/// As one line of text.
pub fn text_of(marks: &[LocatedMark]) -> String {
    let mut text = String::new();
    for LocatedMark { mark, .. } in marks {
        match mark {
            Mark::Char(c) => text.push(*c),
            Mark::Subscript => text.push('_'),
            Mark::Unknown(name) => text.extend(["\\", name, " "]),
            Mark::Label(label) => text.extend([label, ":"]),
            Mark::Open | Mark::Close => {}
            _ => text.push(' '),
        }
    }
    let text = text.replace("''", "\"").replace("``", "\"");
    // Our export names by its code a character that pdflatex lacks.
    let decoded = |rest: &str| {
        let (code, after) = rest.split_once(']')?;
        Some(format!("{}{after}", char::from_u32(u32::from_str_radix(code, 16).ok()?)?))
    };
    let mut pieces = text.split("[U+");
    let first = pieces.next().unwrap_or_default().to_owned();
    let text = pieces.fold(first, |text, rest| text + &decoded(rest).unwrap_or_else(|| format!("[U+{rest}")));
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
