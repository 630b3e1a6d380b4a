//! Recognises the lines around the rules, such as `Colors: W, R` and `Assumes: M is odd`, and reads their values.

use suig_sim::Algorithm;

/// The value in a line whose heading is one of `words`. After the heading must come nothing, a `:`, a `=` or a
/// list of colours, so that a sentence which begins with the same word is no heading.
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

/// The letter, if `word` is one capital letter.
fn as_capital(word: &str) -> Option<char> {
    word.parse().ok().filter(char::is_ascii_uppercase)
}

/// The words of `text` that are one capital letter.
fn lone_capitals(text: &str) -> impl Iterator<Item = char> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter_map(as_capital)
}

/// The colour in a line such as `Initial colour: W` or `Initially, all robots are W`.
pub fn initial_color_line(text: &str) -> Option<char> {
    let lowercase = text.to_ascii_lowercase();
    if !["initial colo", "initial light", "initially"].iter().any(|start| lowercase.starts_with(start)) {
        return None;
    }
    match lone_capitals(text).collect::<Vec<_>>()[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// The colour that a list calls initial, as `R, W (initial)` and `R, W (initially W)` do.
pub fn marked_as_initial(list: &str) -> Option<char> {
    let (before, after) = list.split_at(list.to_ascii_lowercase().find("initial")?);
    let rest_of_bracket = after.split(')').next()?;
    lone_capitals(rest_of_bracket).next().or_else(|| lone_capitals(before).last())
}

/// The letters in `W, R`, `{W, R}`, `W (White), R (Red)` or `White (W) and Red (R)`.
pub fn color_list(text: &str) -> Option<Vec<char>> {
    // The parts lie outside and inside round brackets by turns.
    let parts = || text.split(['(', ')']);
    if let Some(outside) = listed_capitals(parts().step_by(2)) {
        return Some(outside);
    }
    let is_only_words = text.chars().all(|c| c.is_alphabetic() || " ,;.()".contains(c));
    if is_only_words { listed_capitals(parts().skip(1).step_by(2)) } else { None }
}

/// The letters in `parts`, if there are some, and nothing else is there but punctuation and "and".
fn listed_capitals<'a>(parts: impl Iterator<Item = &'a str>) -> Option<Vec<char>> {
    let mut letters = Vec::new();
    for word in parts.flat_map(|part| part.split([' ', ',', ';', '.', '{', '}'])) {
        if !word.is_empty() && word != "and" {
            letters.push(as_capital(word)?);
        }
    }
    if letters.is_empty() { None } else { Some(letters) }
}

/// The assumptions in `text` as the value of an `assumes:` line, or `None` if the plain parser refuses them.
pub fn assumptions(text: &str) -> Option<String> {
    let plain = text.trim_end_matches('.').replace(" and ", ", ");
    let table: Algorithm = format!("colors: W\nassumes: {plain}").parse().ok()?;
    Some(table.assumptions().iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
}
