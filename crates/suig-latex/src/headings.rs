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

pub fn is_priority_heading(text: &str) -> bool {
    after_heading(text, &["priority", "priorities"]).is_some()
}

fn lone_capitals(text: &str) -> impl Iterator<Item = char> {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter_map(|word| word.parse().ok().filter(char::is_ascii_uppercase))
}

/// The colour in a line such as `Initial colour: W` or `Initially, all robots are W`.
pub fn initial_color_line(text: &str) -> Option<char> {
    let small = text.to_ascii_lowercase();
    let is_about_it =
        ["initial colo", "initial light", "initially"].iter().any(|start| small.starts_with(start));
    let [only] = lone_capitals(text).collect::<Vec<_>>()[..] else { return None };
    is_about_it.then_some(only)
}

/// The colour that a list marks, as `R, W (initial)` and `R, W (initially W)` do.
pub fn marked_as_initial(list: &str) -> Option<char> {
    let (before, after) = list.split_at(list.to_ascii_lowercase().find("initial")?);
    lone_capitals(after.split(')').next()?).next().or_else(|| lone_capitals(before).last())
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
