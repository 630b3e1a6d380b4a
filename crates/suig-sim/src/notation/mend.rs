//! Rewrites the usual slips, so that an error can show what was probably meant.
//!
//! A mended text is only a guess. The caller shows it if it parses, and never runs it.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::characters::fold;
use super::lexer::Kind::{self, Capital, DoubleColon, Number, Phi, Symbol, Word};
use super::lexer::{Token, Tokens};

/// The most tokens that one slip spans, as in `phi-1`.
const LONGEST_SLIP: usize = 3;

/// Rewrites colours such as `White Red`, `w, r` or `W (white)` as their initials.
pub(super) fn mended_colors(value: &str) -> String {
    let mut colors = Vec::new();
    for outside_brackets in value.split(['(', ')']).step_by(2) {
        for word in outside_brackets.split(|c: char| !c.is_alphanumeric()) {
            let Some(initial) = word.chars().next() else { continue };
            if word.contains(char::is_lowercase) {
                colors.push(initial.to_ascii_uppercase().to_string());
            } else {
                // A word in capitals is already a list of colours.
                colors.push(word.to_string());
            }
        }
    }
    colors.join(" ")
}

/// Rewrites a rule that has the operators of a programming language, words for symbols, or exponents that a PDF
/// has flattened.
pub(super) fn mended_rule(tokens: Tokens<'_>) -> String {
    let mut mended = String::new();
    let mut rest = tokens.rest();
    let mut previous: Option<&Token<'_>> = None;
    while let Some(first) = rest.first() {
        let context = Context {
            previous: previous.map(|token| token.kind),
            touches_previous: previous.is_some_and(|token| token.at.after(token.text) == first.at),
        };
        let replacement = replace_first(rest, context);
        if !context.touches_previous && !mended.is_empty() && !replacement.text.starts_with([',', '^', '!']) {
            mended.push(' ');
        }
        mended += &replacement.text;
        let (replaced, after) = rest.split_at(replacement.tokens);
        previous = replaced.last();
        rest = after;
    }
    mended
}

/// What comes just before a token.
#[derive(Clone, Copy)]
struct Context {
    previous: Option<Kind>,
    /// Whether there is no space between the previous token and this one.
    touches_previous: bool,
}

/// The text to write in place of some tokens.
struct Replacement {
    text: String,
    /// The number of tokens that the text replaces.
    tokens: usize,
}

fn replace(tokens: usize, text: impl Into<String>) -> Replacement {
    Replacement { text: text.into(), tokens }
}

/// Mends the slip with which `tokens` begin, or else copies the first token.
fn replace_first(tokens: &[Token<'_>], context: Context) -> Replacement {
    let kinds: Vec<Kind> = tokens.iter().take(LONGEST_SLIP).map(|token| token.kind).collect();
    let text = |index: usize| tokens[index].text;
    let Context { previous, touches_previous } = context;
    let follows_a_pattern = matches!(previous, Some(Capital(_) | Symbol('.' | '?' | '!' | ')' | '}')));
    let is_exponent = follows_a_pattern || previous == Some(Symbol('^'));
    let missing_caret = if follows_a_pattern { "^" } else { "" };
    // A PDF puts a space into `W!`, so `W !` is a negation only if a pattern follows at once.
    let touches_a_pattern = matches!(kinds.get(1), Some(Capital(_) | Symbol('.' | '(' | '{')))
        && tokens[0].at.after(text(0)) == tokens[1].at;
    let ends_a_color =
        matches!(previous, Some(Capital(_) | Word)) && (touches_previous || !touches_a_pattern);
    match kinds[..] {
        // An exponent needs its `^`, and a sum needs brackets.
        [Phi, Symbol(sign @ ('-' | '+')), Number(_)] if is_exponent => {
            replace(3, format!("{missing_caret}({}{sign}{})", text(0), text(2)))
        }
        [Symbol(raised), ..] if let Some(exponent) = plain_exponent(raised) => {
            replace(1, format!("{missing_caret}{exponent}"))
        }
        [Phi | Number(_), ..] => replace(1, format!("{missing_caret}{}", text(0))),
        // The new colour comes before the move.
        [Symbol('→' | '←'), Capital(_), ..] => replace(2, format!("{}, {}", text(1), text(0))),
        [Symbol('→' | '←'), Symbol(','), Capital(_)] => replace(3, format!("{}, {}", text(2), text(0))),
        // `R!` is correct, but `!R` means `~R`.
        [Symbol('!'), ..] if !ends_a_color => replace(1, "~"),
        [Symbol('|'), Symbol('|'), ..] => replace(2, ","),
        [Symbol('|' | '∨'), ..] => replace(1, ","),
        [Symbol('&'), Symbol('&'), ..] => replace(2, "&"),
        [Symbol(':'), ..] => replace(1, "::"),
        [Symbol('='), Symbol('>'), ..] if previous == Some(DoubleColon) => replace(2, "->"),
        [Symbol('='), Symbol('>'), ..] => replace(2, "::"),
        [Symbol('*'), ..] => replace(1, "?"),
        [Symbol('_'), ..] => replace(1, "."),
        // The lexer reads `White` as `W` and `hite`, so the word is dropped.
        [Word, ..] if touches_previous && matches!(previous, Some(Capital(_))) => replace(1, ""),
        [Word, ..] => replace(1, symbol_for_word(text(0))),
        _ => replace(1, text(0)),
    }
}

fn plain_exponent(raised: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹ᵠᶲ".chars().zip("0123456789φφ".chars()).find_map(|(it, plain)| (it == raised).then_some(plain))
}

/// The symbol that a word stands for. An unknown word is taken for a colour's name, and gives its initial.
fn symbol_for_word(word: &str) -> String {
    match word {
        "or" => ",".into(),
        "and" => "&".into(),
        "not" => "~".into(),
        "left" => "<-".into(),
        "right" => "->".into(),
        color => color.chars().take(1).map(|initial| fold(initial).to_ascii_uppercase()).collect(),
    }
}
