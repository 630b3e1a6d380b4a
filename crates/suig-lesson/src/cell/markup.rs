//! Takes the HTML out of a cell, and keeps the links of its anchors.
//!
//! A cell is mostly plain text, in which `<https://…>` and `<a@example.org>` are no tags. A parser of HTML would drop
//! both.

use html_escape::decode_html_entities;

use super::{has_link, is_shortened};

/// These tags may stand inside a word, and so inside a link.
const INLINE_TAGS: [&str; 10] = ["a", "b", "i", "u", "em", "strong", "span", "font", "code", "wbr"];
/// The reader of a page does not see what these tags hold.
const HIDDEN_TAGS: [&str; 3] = ["title", "style", "script"];

struct Tag<'a> {
    name: String,
    is_closing: bool,
    attributes: &'a str,
}

pub(super) fn plain_text(cell: &str) -> String {
    let mut pieces = cell.split('<');
    let mut text = String::from(pieces.next().unwrap_or_default());
    // The open anchor's link, and where its words begin in `text`.
    let mut anchor = None;
    for piece in pieces {
        let Some((tag, after)) = read_tag(piece) else {
            text.extend(["<", piece]);
            continue;
        };
        if tag.name == "a" {
            close_anchor(anchor.take(), &mut text);
            anchor = target(tag.attributes).filter(|link| has_link(link)).map(|link| (link, text.len()));
        } else if !INLINE_TAGS.contains(&tag.name.as_str()) {
            text.push('\n');
        }
        if tag.is_closing || !HIDDEN_TAGS.contains(&tag.name.as_str()) {
            text += after;
        }
    }
    close_anchor(anchor, &mut text);
    // Text that has passed through two forms is escaped twice.
    decode_html_entities(&text).replace("&amp;", "&")
}

/// Reads the tag with which `piece` begins, after its `<`.
fn read_tag(piece: &str) -> Option<(Tag<'_>, &str)> {
    let (inside, after) = piece.split_once('>')?;
    let opening = inside.trim_start_matches('/');
    let (name, attributes) = opening.split_at(opening.find([' ', '\n', '/']).unwrap_or(opening.len()));
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|it| it.is_ascii_alphanumeric());
    let tag = Tag { name: name.to_ascii_lowercase(), is_closing: inside.starts_with('/'), attributes };
    (is_name || name.starts_with('!') || name == "o:p").then_some((tag, after))
}

fn target(attributes: &str) -> Option<&str> {
    let value = attributes.split_once("href=")?.1;
    match value.strip_prefix(['"', '\'']) {
        Some(quoted) => quoted.split(['"', '\'']).next(),
        None => value.split_whitespace().next(),
    }
}

/// Puts an anchor's link in place of its words, unless those are a whole link themselves.
fn close_anchor(anchor: Option<(&str, usize)>, text: &mut String) {
    let Some((link, start)) = anchor else { return };
    let [link, shown] = [link, &text[start..]].map(|it| decode_html_entities(it.trim()).into_owned());
    if !has_link(&shown) || is_shortened(&shown) || link.starts_with(&shown) && link != shown {
        text.replace_range(start.., &format!(" {link} "));
    } else if !shown.starts_with(&link) {
        // The student sees the words, so they come last, and count.
        text.insert_str(start, &format!(" {link} "));
    }
}
