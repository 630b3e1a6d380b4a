//! A scenario as text to paste elsewhere.

use suig_sim::{Scenario, StartRobot};

/// A start as its field takes it, with long rows of like neighbours as ranges.
pub fn start_text(scenario: &Scenario) -> String {
    const SHORTEST_RANGE: usize = 10;
    let entry = |robot: &StartRobot| robot.to_entry(&scenario.algorithm);
    let entries = |row: &[StartRobot]| match row {
        [first, .., last] if row.len() >= SHORTEST_RANGE => format!("{}..{}", first.node, entry(last)),
        _ => row.iter().map(entry).collect::<Vec<_>>().join(", "),
    };
    let follows =
        |a: &StartRobot, b: &StartRobot| (a.node + 1, a.letter, a.crashed) == (b.node, b.letter, b.crashed);
    scenario.start().chunk_by(follows).map(entries).collect::<Vec<_>>().join(", ")
}

/// `text`, safe between double quotes in HTML.
fn attribute(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".into(),
        '"' => "&quot;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        _ => String::from(c),
    };
    text.chars().map(escape).collect()
}

/// Without `data-external`, pandoc and Quarto put the page into the slides, and lose its link.
pub fn iframe(url: &str, title: &str, [width, height]: [u32; 2], is_transparent: bool) -> String {
    // A frame whose colour scheme differs from its page's is painted opaque.
    let scheme = if is_transparent { "; color-scheme: light" } else { "" };
    format!(
        "<iframe src=\"{}\" title=\"SUIG Playground: {}\" width=\"{width}\" height=\"{height}\" \
         style=\"border: 0; max-width: 100%{scheme}\" allow=\"clipboard-write\" data-external=\"1\"></iframe>",
        attribute(url),
        attribute(title)
    )
}

/// The offline file, set to open on `link`.
pub fn offline_page(page: &str, link: &str) -> String {
    let slot = "<meta name=\"suig-link\" content=\"";
    match page.split_once(slot) {
        Some((before, after)) => [before, slot, &attribute(link), after].concat(),
        None => page.into(),
    }
}

/// A file name without its extension, from the name of a table or a lesson. Letters of any script stay.
pub fn file_stem(name: &str) -> String {
    const MOST_WORDS: usize = 6;
    // A file system may allow 255 bytes, and a character takes up to four.
    const MOST_CHARACTERS: usize = 50;
    // Accents and vowel signs belong to their words, though they are no letters.
    let is_mark = |c: char| matches!(c, '\u{300}'..='\u{36F}' | '\u{900}'..='\u{EFF}');
    let words = name.split(|c: char| !c.is_alphanumeric() && !is_mark(c)).filter(|word| !word.is_empty());
    let stem = words.take(MOST_WORDS).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    if stem.is_empty() { "table".into() } else { stem.chars().take(MOST_CHARACTERS).collect() }
}
