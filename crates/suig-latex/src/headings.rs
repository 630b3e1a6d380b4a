//! The lines of a table that list its colours and its assumptions.

use suig_sim::Algorithm;

/// What follows the heading, if `text` begins with one of these words and then ends, or has a colon or a list.
fn after_heading<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    let (first, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let rest = rest.trim_start();
    let value = rest.trim_start_matches([':', '=', '.', ' ']);
    let is_heading = value.is_empty() || rest.starts_with([':', '=']) || color_list(value).is_some();
    (words.iter().any(|word| word.eq_ignore_ascii_case(first)) && is_heading).then_some(value)
}

pub fn after_colors_heading(text: &str) -> Option<&str> {
    after_heading(text, &["colors", "colours", "color", "colour", "lights"])
}

pub fn after_assumes_heading(text: &str) -> Option<&str> {
    after_heading(text, &["assumes", "assumption", "assumptions"])
}

pub fn is_rules_heading(text: &str) -> bool {
    after_heading(text, &["rules"]) == Some("")
}

/// The letters in `W, R`, `{W, R}`, `W (White), R (Red)` or `White (W) and Red (R)`.
pub fn color_list(text: &str) -> Option<Vec<char>> {
    let letters = |skipped| {
        let parts = text.split(['(', ')']).skip(skipped).step_by(2);
        let words = parts.flat_map(|part| part.split([' ', ',', ';', '.', '{', '}']));
        let letter = |word: &str| word.parse().ok().filter(char::is_ascii_uppercase);
        let letters: Option<Vec<char>> =
            words.filter(|word| !["", "and"].contains(word)).map(letter).collect();
        letters.filter(|letters| !letters.is_empty())
    };
    let is_only_words = text.chars().all(|c| c.is_alphabetic() || " ,;.()".contains(c));
    letters(0).or_else(|| letters(1).filter(|_| is_only_words))
}

/// `text` as the value of `assumes:`, if it is one.
pub fn assumptions(text: &str) -> Option<String> {
    let plain = text.trim_end_matches('.').replace("_init", "").replace(" is ", " ").replace(" and ", ", ");
    let table: Algorithm = format!("colors: W\nassumes: {plain}").parse().ok()?;
    Some(table.assumptions().iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
}
