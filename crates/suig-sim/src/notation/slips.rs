//! Rewrites the usual slips, so that an error can show what was probably meant.
//!
//! A corrected text is only a guess. The caller shows it if it parses, and never runs it.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::characters::fold;
use super::lexer::Kind::{self, Capital, DoubleColon, Number, Phi, Symbol, Word};
use super::lexer::{Token, Tokens};

/// The most tokens that one slip spans, as in `phi-1`.
const LONGEST_SLIP: usize = 3;

/// Rewrites colours such as `White Red`, `w, r` or `W (white)` as their initials.
pub(super) fn corrected_colors(value: &str) -> String {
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
pub(super) fn corrected_rule(tokens: Tokens<'_>) -> String {
    let mut corrected = String::new();
    let mut rest = tokens.rest();
    let mut previous: Option<&Token<'_>> = None;
    while let Some(first) = rest.first() {
        let (tokens, text) = correct_first(previous, rest);
        let is_spaced = previous.is_some_and(|previous| !touch(previous, first));
        if is_spaced && !text.starts_with([',', '^', '!']) {
            corrected.push(' ');
        }
        corrected += &text;
        previous = Some(&rest[tokens - 1]);
        rest = &rest[tokens..];
    }
    corrected
}

/// Whether there is no space between two tokens.
fn touch(first: &Token<'_>, second: &Token<'_>) -> bool {
    first.at.after(first.text) == second.at
}

/// Corrects the slip with which `tokens` begin, or else copies the first. Gives the number of tokens that it has read,
/// and the text to write in their place.
fn correct_first(previous: Option<&Token<'_>>, tokens: &[Token<'_>]) -> (usize, String) {
    let kinds: Vec<Kind> = tokens.iter().take(LONGEST_SLIP).map(|token| token.kind).collect();
    let text = |index: usize| tokens[index].text;
    let touches_previous = previous.is_some_and(|previous| touch(previous, &tokens[0]));
    let previous = previous.map(|token| token.kind);
    let follows_a_pattern = matches!(previous, Some(Capital(_) | Symbol('.' | '?' | '!' | ')' | '}')));
    let is_exponent = follows_a_pattern || previous == Some(Symbol('^'));
    let missing_caret = if follows_a_pattern { "^" } else { "" };
    // A PDF puts a space into `W!`, so `W !` is a negation only if a pattern follows at once.
    let touches_a_pattern =
        matches!(kinds.get(1), Some(Capital(_) | Symbol('.' | '(' | '{'))) && touch(&tokens[0], &tokens[1]);
    let ends_a_color =
        matches!(previous, Some(Capital(_) | Word)) && (touches_previous || !touches_a_pattern);
    match kinds[..] {
        // An exponent needs its `^`, and a sum needs brackets.
        [Phi, Symbol(sign @ ('-' | '+')), Number(_)] if is_exponent => {
            (3, format!("{missing_caret}({}{sign}{})", text(0), text(2)))
        }
        [Symbol(raised), ..] if let Some(exponent) = plain_exponent(raised) => {
            (1, format!("{missing_caret}{exponent}"))
        }
        [Phi | Number(_), ..] => (1, format!("{missing_caret}{}", text(0))),
        // The new colour comes before the move.
        [Symbol('→' | '←'), Capital(_), ..] => (2, format!("{}, {}", text(1), text(0))),
        [Symbol('→' | '←'), Symbol(','), Capital(_)] => (3, format!("{}, {}", text(2), text(0))),
        // `R!` is correct, but `!R` means `~R`.
        [Symbol('!'), ..] if !ends_a_color => (1, "~".into()),
        [Symbol('|'), Symbol('|'), ..] => (2, ",".into()),
        [Symbol('|' | '∨'), ..] => (1, ",".into()),
        [Symbol('&'), Symbol('&'), ..] => (2, "&".into()),
        [Symbol(':'), ..] => (1, "::".into()),
        [Symbol('='), Symbol('>'), ..] if previous == Some(DoubleColon) => (2, "->".into()),
        [Symbol('='), Symbol('>'), ..] => (2, "::".into()),
        [Symbol('*'), ..] => (1, "?".into()),
        [Symbol('_'), ..] => (1, ".".into()),
        // The lexer reads `White` as `W` and `hite`, so the word is dropped.
        [Word, ..] if touches_previous && matches!(previous, Some(Capital(_))) => (1, "".into()),
        [Word, ..] => (1, symbol_for_word(text(0))),
        _ => (1, text(0).into()),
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
