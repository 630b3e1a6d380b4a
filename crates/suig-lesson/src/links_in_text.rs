//! Finds links among other words.

/// Every link that holds an answer has one of these keys.
const KEYS: [&str; 4] = ["robots", "rules", "alg", "lesson"];
/// An equals sign, plain and as mail programs escape it.
const EQUALS_SIGNS: [&str; 3] = ["=", "%3d", "%253d"];
/// No link has these characters, and rows have them as separators or as markup.
const AROUND_A_LINK: [char; 5] = [';', '|', '"', '<', '>'];
const AROUND_A_NAME: [char; 9] = [' ', ',', ';', ':', '|', '"', '<', '>', '–'];

pub(crate) fn has_link(text: &str) -> bool {
    first_key(text).is_some()
}

/// The byte at which the first `key=` of a link begins.
fn first_key(text: &str) -> Option<usize> {
    let text = text.to_ascii_lowercase();
    let has_value =
        |&(at, key): &(usize, &str)| EQUALS_SIGNS.iter().any(|sign| text[at + key.len()..].starts_with(sign));
    KEYS.iter().filter_map(|key| text.match_indices(key).find(has_value)).map(|(at, _)| at).min()
}

/// Whether `text` can follow a comma of a link: it begins with an entry such as `3`, `2R` or `r1.4.look`.
pub(crate) fn continues_link(text: &str) -> bool {
    let first_word = text.split_whitespace().next().unwrap_or_default();
    let entry =
        first_word.split(['&', ',', ';', '|', '>', ')']).next().unwrap_or_default().trim_end_matches('.');
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match entry.strip_prefix('r').and_then(|turn| turn.split_once('.')) {
        Some((robot, _)) => is_number(robot),
        None => {
            let node = entry.strip_prefix('-').unwrap_or(entry);
            is_number(node.strip_suffix(|c: char| c.is_ascii_alphabetic()).unwrap_or(node))
        }
    }
}

/// Moves the links of `cell` to `links`, and gives the words that are left.
pub(crate) fn take_links(cell: &str, links: &mut Vec<String>) -> String {
    let mut rest = Vec::new();
    let mut words = cell.split_whitespace().peekable();
    while let Some(word) = words.next() {
        let Some(key) = first_key(word) else {
            rest.push(word);
            continue;
        };
        let start = link_start(&word[..key]);
        let end = word[key..].find(AROUND_A_LINK).map_or(word.len(), |length| key + length);
        let mut link = String::from(&word[start..end]);
        // A start that was typed by hand may have spaces after its commas.
        while let Some(more) = words.next_if(|next| link.ends_with(',') && continues_link(next)) {
            link += more;
        }
        links.push(link);
        rest.extend([&word[..start], &word[end..]].map(|part| part.trim_matches(['<', '>', '(', '"'])));
    }
    rest.retain(|word| !word.is_empty());
    rest.join(" ").trim_matches(AROUND_A_NAME).trim_end_matches(" -").into()
}

/// Where a link begins in the part of a word that comes before its first key.
fn link_start(before_key: &str) -> usize {
    let scheme = ["https://", "http://", "file://"].iter().filter_map(|scheme| before_key.find(scheme)).min();
    let after_separator =
        || before_key.rfind(|c| c == ',' || AROUND_A_LINK.contains(&c)).map_or(0, |at| at + 1);
    scheme.unwrap_or_else(after_separator)
}
