//! Splits the text into tokens as TeX does: commands, braces, spaces, comments and single characters.

use suig_sim::editing::is_invisible;

/// A token without its place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    Char(char),
    /// A command's name, without the backslash.
    Command(&'a str),
    /// A built-in command that `\let` has copied. It keeps its meaning even if a macro later takes its name.
    Saved(&'a str),
    /// A command whose meaning depends on a conditional or a group, with the line that has changed it there.
    InDoubt(&'a str, usize),
    /// `{`
    Open,
    /// `}`
    Close,
    Space,
    LineEnd,
    BlankLine,
    /// The rest of the line after a `%`.
    SourceComment(&'a str),
}

/// A token with its line, counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub line: usize,
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    for (line, mut rest) in (1..).zip(text.split('\n')) {
        let end = if rest.trim().is_empty() { Kind::BlankLine } else { Kind::LineEnd };
        while let Some(first) = rest.chars().next() {
            let (kind, after) = token(first, &rest[first.len_utf8()..]);
            rest = after;
            if !is_invisible(first) {
                tokens.push(Token { kind, line });
            }
        }
        tokens.push(Token { kind: end, line });
    }
    tokens
}

/// The token that begins with `first`, and what is left of the line.
fn token(first: char, rest: &str) -> (Kind<'_>, &str) {
    match first {
        '\\' => command(rest),
        '%' => (Kind::SourceComment(rest), ""),
        '{' => (Kind::Open, rest),
        '}' => (Kind::Close, rest),
        _ if first.is_whitespace() => (Kind::Space, rest),
        _ => (Kind::Char(first), rest),
    }
}

/// The command whose name begins `text`, and what is left of the line.
fn command(text: &str) -> (Kind<'_>, &str) {
    // A name is a run of letters, or else any one character.
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, rest) = text.split_at(if letters > 0 { letters } else { text.ceil_char_boundary(1) });
    // These commands are dropped with their argument, in which `%` and braces are plain characters.
    let verbatim_closer = match name {
        "verb" => rest.chars().next(),
        "url" | "href" => Some('}'),
        _ => None,
    };
    if let Some(closer) = verbatim_closer {
        let argument = &rest[rest.ceil_char_boundary(1)..];
        return (Kind::Space, argument.split_once(closer).map_or("", |(_, after)| after));
    }
    // TeX skips the spaces after a name of letters.
    (Kind::Command(name), if letters > 0 { rest.trim_start() } else { rest })
}
