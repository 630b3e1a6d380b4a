//! Finds a link's keys and values, undoing what mail, chat, PDF and LaTeX did to it.

use percent_encoding::percent_decode_str;
use suig_sim::editing::{fold, is_invisible};

use crate::error::{LinkError, quoted};

/// How many layers of percent-encoding are undone. Each program that forwards a link may add one.
const ESCAPE_LAYERS: usize = 5;

/// The brackets and quotes that prose puts before a link.
const OPENING_PUNCTUATION: [char; 8] = ['(', '[', '{', '"', '\'', '`', '“', '‘'];
/// The brackets, quotes and stops that prose puts after a link.
const CLOSING_PUNCTUATION: [char; 13] = ['.', ',', ')', ']', '}', ';', ':', '!', '"', '\'', '`', '”', '’'];

/// What is left of an HTML entity such as `&amp;` or `&#38;`, once the link is cut at each `&` and `#`.
const AMPERSAND_REMNANTS: [&str; 4] = ["amp;", "38;", "038;", "x26;"];

/// The keys whose values are base64url. Case matters there, and a dash may stand for two hyphens.
const BASE64_KEYS: [&str; 5] = ["rules", "vsrules", "lesson", "title", "note"];

/// One `key=value` of a link.
pub(crate) struct Field {
    /// The key, in small letters.
    pub key: String,
    /// The value, or `None` if there is no `=`.
    pub value: Option<String>,
    /// Whether the field ends the link. Only that field can have been cut off.
    pub is_last: bool,
}

impl Field {
    /// Reads `key=value` or a bare key. Gives `None` for empty text.
    fn parse(text: &str) -> Option<Self> {
        let text = without_ampersand_remnants(text);
        if text.is_empty() {
            return None;
        }
        let Some((key, value)) = text.split_once('=') else {
            return Some(Self { key: text.to_ascii_lowercase(), value: None, is_last: false });
        };
        let key = key.to_ascii_lowercase();
        let value = if BASE64_KEYS.contains(&key.as_str()) {
            value.into()
        } else if key == "robots" {
            // A small letter is a crashed robot.
            value.replace(['–', '—'], "-")
        } else {
            value.replace(['–', '—'], "-").to_ascii_lowercase()
        };
        Some(Self { key, value: Some(value), is_last: false })
    }

    /// The value, which is empty if there is no `=`.
    pub fn text(&self) -> &str {
        self.value.as_deref().unwrap_or_default()
    }
}

/// All fields of a link, in their order.
pub(crate) struct Fields(Vec<Field>);

impl Fields {
    /// Takes a whole URL or only its fragment.
    pub fn new(link: &str) -> Self {
        let mut text = with_plain_characters(link);
        for _ in 0..ESCAPE_LAYERS {
            text = with_plain_characters(&percent_decode_str(&text).decode_utf8_lossy());
        }
        let text = text.trim_start_matches(OPENING_PUNCTUATION).trim_end_matches(CLOSING_PUNCTUATION);
        let mut fields: Vec<Field> =
            without_address(text).split(['&', '#', '?']).filter_map(Field::parse).collect();
        if let Some(last) = fields.last_mut() {
            last.is_last = true;
        }
        Self(fields)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Field> {
        self.0.iter()
    }

    /// Whether some field gives `key` a value.
    pub fn has(&self, key: &str) -> bool {
        self.iter().any(|field| field.key == key && field.value.is_some())
    }

    /// Whether the link has a lesson, and no scenario of its own.
    pub fn is_whole_lesson(&self) -> bool {
        self.has("lesson") && !["alg", "rules", "robots"].iter().any(|key| self.has(key))
    }

    /// The field with this key. A key may be repeated, but only with the same value.
    pub fn get(&self, key: &str) -> Result<Option<&Field>, LinkError> {
        let mut found = self.iter().filter(|field| field.key == key);
        let Some(first) = found.next() else { return Ok(None) };
        if let Some(again) = found.find(|again| again.value != first.value) {
            let problem =
                format!("it is given twice, as {} and {}", quoted(first.text()), quoted(again.text()));
            return Err(LinkError::malformed(key, problem));
        }
        Ok(Some(first))
    }
}

/// Drops the text before the first `#` or `?`, if that is the page's address and not a list of fields.
fn without_address(link: &str) -> &str {
    let (head, tail) = link.split_at(link.find(['#', '?']).unwrap_or(link.len()));
    let before_value = head.split('=').next().unwrap_or_default();
    let has_scheme_or_path = before_value.contains(['/', ':']);
    let is_bare_host_or_file = !tail.is_empty() && !head.contains('=');
    if has_scheme_or_path || is_bare_host_or_file { tail } else { link }
}

/// An ampersand that was escaped several times leaves several remnants, as in `&amp;amp;`.
fn without_ampersand_remnants(mut text: &str) -> &str {
    while let Some(remnant) = AMPERSAND_REMNANTS.iter().find(|remnant| starts_with_in_any_case(text, remnant))
    {
        text = &text[remnant.len()..];
    }
    text
}

fn starts_with_in_any_case(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

/// Drops the characters that no link holds, and spells out those that typesetting replaced.
fn with_plain_characters(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars().map(fold) {
        match c {
            '\\' | '<' | '>' | '⟨' | '⟩' => {}
            _ if c.is_whitespace() || is_invisible(c) => {}
            '−' | '‐' | '‑' => plain.push('-'),
            'ﬀ' => plain.push_str("ff"),
            'ﬁ' => plain.push_str("fi"),
            'ﬂ' => plain.push_str("fl"),
            'ﬃ' => plain.push_str("ffi"),
            'ﬄ' => plain.push_str("ffl"),
            _ => plain.push(c),
        }
    }
    plain
}
