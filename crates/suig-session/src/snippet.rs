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
         style=\"border: 0; max-width: 100%{scheme}\" data-external=\"1\"></iframe>",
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

/// A file name without its extension, from a table's name.
pub fn file_stem(name: &str) -> String {
    let words: Vec<&str> =
        name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "table".into() } else { words[..words.len().min(6)].join("-").to_ascii_lowercase() }
}
