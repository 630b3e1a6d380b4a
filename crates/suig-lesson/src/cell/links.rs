//! Finds links among other words, and joins those that a space or a line break has cut.

use super::Content;

/// Every link that holds an answer has one of these keys.
const KEYS: [&str; 5] = ["robots", "rules", "alg", "lesson", "#v"];
/// An equals sign, plain and as mail programs escape it.
const EQUALS_SIGNS: [&str; 3] = ["=", "%3d", "%253d"];
/// No link has these characters, and rows have them as separators or as markup.
const AROUND_A_LINK: [char; 5] = [';', '|', '"', '<', '>'];
const AROUND_A_NAME: [char; 7] = [' ', ',', ';', ':', '|', '"', '–'];
const TASKS: [&str; 2] = ["task=break", "task=write"];
const JUDGED_FIELDS: [&str; 7] = ["&rules=", "&off=", "&robots=", "&crash=", "&idle=", "&left=", "&repeat="];
const ELLIPSES: [&str; 2] = ["…", "..."];
/// The most pieces into which a link is taken to have been cut.
const MOST_PIECES: usize = 200;
/// Each link costs a reading, so the rest of a cell with more than these is not read.
const MOST_LINKS: usize = 100;

pub(crate) fn has_link(text: &str) -> bool {
    first_key(text).is_some()
}

/// The byte at which the first `key=` of a link begins.
fn first_key(text: &str) -> Option<usize> {
    if !text.contains(['=', '%']) {
        return None;
    }
    let text = text.to_ascii_lowercase();
    let has_value =
        |&(at, key): &(usize, &str)| EQUALS_SIGNS.iter().any(|sign| text[at + key.len()..].starts_with(sign));
    KEYS.iter().filter_map(|key| text.match_indices(key).find(has_value)).map(|(at, _)| at).min()
}

/// The last word of `text`, if that is a link.
pub(crate) fn ends_in_link(text: &str) -> Option<&str> {
    text.split_whitespace().next_back().filter(|word| has_link(word) && !word.ends_with(AROUND_A_LINK))
}

/// Whether `text` can follow a comma of a link: it begins with an entry such as `3`, `2R` or `r1.4.look`.
pub(crate) fn continues_list(text: &str) -> bool {
    let is_end = |c: char| c.is_whitespace() || ['&', ',', ';', '|', '>', ')', '"', '…', '['].contains(&c);
    let entry =
        text.trim_start_matches(is_gap).split(is_end).next().unwrap_or_default().trim_end_matches('.');
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_node = |node: &str| {
        let node = node.strip_prefix('-').unwrap_or(node);
        is_number(node.strip_suffix(|c: char| c.is_ascii_alphabetic()).unwrap_or(node))
    };
    match entry.strip_prefix('r').and_then(|turn| turn.split_once('.')) {
        Some((robot, _)) => is_number(robot),
        // A range such as `2..5` and a count such as `2^3` also begin with a node.
        None => entry.split("..").flat_map(|part| part.split('^')).next().is_some_and(is_node),
    }
}

/// Whether an ellipsis stands for a part of `link`. After the task, it only ends a sentence.
pub(crate) fn is_shortened(link: &str) -> bool {
    let before_task = link.split("&task=").next().unwrap_or(link);
    ELLIPSES.iter().any(|ellipsis| before_task.contains(ellipsis))
}

/// White space, or the `>` that mail puts before each line that it quotes.
fn is_gap(c: char) -> bool {
    c.is_whitespace() || c == '>'
}

/// The beginning of `following` that is still a part of `link`. It reaches to the last piece that only a link has.
pub(crate) fn wrapped_rest<'a>(link: &str, following: &'a str) -> &'a str {
    // The page writes the task after all that is judged, so a link that has its task can lack little.
    let has_task = TASKS.iter().any(|task| link.contains(task));
    let mut joined = String::from(link);
    let (mut rest, mut taken) = (following, 0);
    for _ in 0..MOST_PIECES {
        let is_next = following.len() - rest.len() == taken;
        rest = rest.trim_start_matches(is_gap);
        let piece = rest.split(|c| is_gap(c) || AROUND_A_LINK.contains(&c)).next().unwrap_or_default();
        let may_follow = !has_task || JUDGED_FIELDS.iter().any(|field| piece.starts_with(field));
        if piece.is_empty() || begins_another_link(piece, link) || !may_follow {
            break;
        }
        rest = &rest[piece.len()..];
        let entry = if joined.ends_with(',') { Some(piece) } else { piece.strip_prefix(',') };
        joined += piece;
        let is_complete = TASKS.iter().any(|task| joined.ends_with(task) || piece.contains(task));
        let has_field = piece.contains('&') && piece.contains('=') || piece.starts_with(['&', '=']);
        if is_complete || has_field || is_next && entry.is_some_and(continues_list) {
            taken = following.len() - rest.len();
        }
        if is_complete {
            break;
        }
    }
    &following[..taken]
}

/// A word that has an address, or a key that `link` has already, is not the rest of `link`.
fn begins_another_link(word: &str, link: &str) -> bool {
    let is_repeated = |key: &&str| word.contains(key) && link.contains(key);
    word.contains('#')
        || word.contains("://")
        || ["robots=", "alg=", "rules=", "phi=", "task="].iter().any(is_repeated)
}

/// Parts the links of `text` from the words around them.
pub(super) fn split(mut text: &str) -> Content {
    let (mut words, mut links) = (Vec::new(), Vec::new());
    while let Some(word) = text.split_whitespace().next().filter(|_| links.len() < MOST_LINKS) {
        text = text.trim_start();
        let Some(key) = first_key(word) else {
            words.push(word);
            text = &text[word.len()..];
            continue;
        };
        let start = link_start(&word[..key]);
        let end = word[key..].find(AROUND_A_LINK).map_or(word.len(), |length| key + length);
        let rest = if end == word.len() { wrapped_rest(&word[start..], &text[end..]) } else { "" };
        words.push(word[..start].trim_matches(['<', '(', '"']));
        links.push([&word[start..end]].into_iter().chain(rest.split(is_gap)).collect());
        text = text[end + rest.len()..].trim_start_matches(['>', '"']);
    }
    words.retain(|word| !word.is_empty());
    // A dash stands between a name and its link, and Moodle writes one for no answer.
    words.pop_if(|last| *last == "-");
    Content { words: words.join(" ").trim_matches(AROUND_A_NAME).into(), links }
}

/// Where a link begins in the part of a word that comes before its first key.
fn link_start(before_key: &str) -> usize {
    let scheme = ["https://", "http://", "file://"].iter().filter_map(|scheme| before_key.find(scheme)).min();
    let after_separator =
        || before_key.rfind(|c| c == ',' || AROUND_A_LINK.contains(&c)).map_or(0, |at| at + 1);
    scheme.unwrap_or_else(after_separator)
}
