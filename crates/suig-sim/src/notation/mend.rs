//! Rewrites the usual slips, so that an error can show what was probably meant. It is only ever shown.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::characters::fold_full_width;
use super::lexer::Kind::{self, Capital, Number, Phi, Symbol, Then, Word};
use super::lexer::{Token, Tokens};

/// `White Red`, `w, r` or `W (white)` as initials.
pub(super) fn mended_colors(value: &str) -> String {
    let outside_brackets = value.split(['(', ')']).step_by(2);
    let words = outside_brackets.flat_map(|text| text.split(|c: char| !c.is_alphanumeric()));
    let initial = |word: &str| match word.chars().next() {
        Some(first) if word.contains(|c: char| c.is_ascii_lowercase()) => {
            first.to_ascii_uppercase().to_string()
        }
        _ => word.into(),
    };
    words.filter(|word| !word.is_empty()).map(initial).collect::<Vec<_>>().join(" ")
}

/// A rule in the spellings of programming languages, of words, or of a PDF's flattened exponents.
pub(super) fn mended_rule(tokens: Tokens<'_>) -> String {
    let mut mended = String::new();
    let mut rest = tokens.rest();
    let mut previous: Option<&Token<'_>> = None;
    while let [first, ..] = rest {
        let touches = previous.is_some_and(|it| it.at.after(it.text) == first.at);
        let (text, taken) = rewritten(rest, previous.map(|it| it.kind), touches);
        if !touches && !mended.is_empty() && !text.starts_with([',', '^']) {
            mended.push(' ');
        }
        mended += &text;
        previous = rest.get(taken - 1);
        rest = &rest[taken..];
    }
    mended
}

/// What to write for the first of `tokens`, and how many of them that stands for.
fn rewritten(tokens: &[Token<'_>], previous: Option<Kind>, touches: bool) -> (String, usize) {
    let kinds: Vec<Kind> = tokens.iter().take(3).map(|token| token.kind).collect();
    let text = |index: usize| tokens[index].text;
    let follows_a_pattern = matches!(previous, Some(Capital(_) | Symbol('.' | '?' | '!' | ')' | '}')));
    let caret = if follows_a_pattern { "^" } else { "" };
    let (plain, taken) = match kinds[..] {
        [Phi, Symbol(sign @ ('-' | '+')), Number(_)]
            if follows_a_pattern || previous == Some(Symbol('^')) =>
        {
            return (format!("{caret}({}{sign}{})", text(0), text(2)), 3);
        }
        [Phi | Number(_), ..] => return (format!("{caret}{}", text(0)), 1),
        [Symbol('→' | '←'), Capital(_), ..] => return (format!("{}, {}", text(1), text(0)), 2),
        [Symbol('→' | '←'), Symbol(','), Capital(_)] => return (format!("{}, {}", text(2), text(0)), 3),
        [Symbol('!'), ..] if !(touches && matches!(previous, Some(Capital(_) | Word))) => ("~", 1),
        [Symbol('|'), Symbol('|'), ..] => (",", 2),
        [Symbol('|' | '∨'), ..] => (",", 1),
        [Symbol('&'), Symbol('&'), ..] => ("&", 2),
        [Symbol(':'), ..] => ("::", 1),
        [Symbol('='), Symbol('>'), ..] => (if previous == Some(Then) { "->" } else { "::" }, 2),
        [Symbol('*'), ..] => ("?", 1),
        [Symbol('_'), ..] => (".", 1),
        [Word, ..] => match text(0) {
            // The rest of a colour's name.
            _ if touches && matches!(previous, Some(Capital(_))) => ("", 1),
            "or" => (",", 1),
            "and" => ("&", 1),
            "not" => ("~", 1),
            "left" => ("<-", 1),
            "right" => ("->", 1),
            color => {
                return (color.chars().take(1).map(|c| fold_full_width(c).to_ascii_uppercase()).collect(), 1);
            }
        },
        _ => (text(0), 1),
    };
    (plain.into(), taken)
}
