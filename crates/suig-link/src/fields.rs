//! Finds a link's keys and values, undoing what mail, chat, PDF and LaTeX did to it.

use percent_encoding::percent_decode_str;
use suig_sim::editing::{fold_full_width, is_invisible};

use crate::error::{LinkError, quoted};

/// How many layers of escaping are undone.
const ESCAPE_LAYERS: usize = 5;

pub(crate) struct Field {
    /// In small letters.
    pub key: String,
    /// `None` if there is no `=`.
    pub value: Option<String>,
    pub is_last: bool,
}

impl Field {
    pub fn text(&self) -> &str {
        self.value.as_deref().unwrap_or_default()
    }
}

pub(crate) struct Fields(pub Vec<Field>);

impl Fields {
    pub fn new(link: &str) -> Self {
        let mut text = without_wrapping(link);
        for _ in 0..ESCAPE_LAYERS {
            text = without_wrapping(&percent_decode_str(&text).decode_utf8_lossy());
        }
        let text = text.trim_start_matches(['(', '[', '{', '"', '\'', '`', '“', '‘']);
        let text = text.trim_end_matches(['.', ',', ')', ']', '}', ';', ':', '!', '"', '\'', '`', '”', '’']);
        let (head, _) = text.split_once(['#', '?']).unwrap_or((text, ""));
        let before_value = head.split('=').next().unwrap_or_default();
        let head_is_address =
            before_value.contains(['/', ':']) || (head.len() < text.len() && !head.contains('='));
        let pairs = if head_is_address { &text[head.len()..] } else { text };

        let mut fields: Vec<Field> = pairs.split(['&', '#', '?']).filter_map(field).collect();
        if let Some(last) = fields.last_mut() {
            last.is_last = true;
        }
        Self(fields)
    }

    /// The field with this key. It may be repeated, but not contradicted.
    pub fn get(&self, key: &str) -> Result<Option<&Field>, LinkError> {
        let mut found = self.0.iter().filter(|field| field.key == key);
        let Some(first) = found.next() else { return Ok(None) };
        match found.find(|again| again.value != first.value) {
            None => Ok(Some(first)),
            Some(again) => {
                let problem =
                    format!("it is given twice, as {} and {}", quoted(first.text()), quoted(again.text()));
                Err(LinkError::malformed(key, problem, false))
            }
        }
    }
}

fn field(mut pair: &str) -> Option<Field> {
    // What is left of `&amp;` and `&#38;`, perhaps escaped several times.
    while let Some(entity) = ["amp;", "38;", "038;", "x26;"]
        .iter()
        .find(|entity| pair.get(..entity.len()).is_some_and(|start| start.eq_ignore_ascii_case(entity)))
    {
        pair = &pair[entity.len()..];
    }
    let (key, value) = pair.split_once('=').map_or((pair, None), |(key, value)| (key, Some(value)));
    let key = key.to_ascii_lowercase();
    // Only in base64url does case matter, or can a dash stand for two hyphens.
    let plain = |value: &str| match key.as_str() {
        "rules" | "title" | "note" => value.into(),
        _ => {
            value.chars().map(|c| if matches!(c, '–' | '—') { '-' } else { c.to_ascii_lowercase() }).collect()
        }
    };
    (!pair.is_empty()).then(|| Field { value: value.map(plain), key: key.clone(), is_last: false })
}

/// Drops the characters that no link holds, and spells out those that typesetting replaced.
fn without_wrapping(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars().map(fold_full_width) {
        match c {
            '\\' | '<' | '>' | '⟨' | '⟩' => {}
            _ if c.is_whitespace() || is_invisible(c) => {}
            '−' | '‐' | '‑' => plain.push('-'),
            'ﬀ'..='ﬄ' => plain.push_str(["ff", "fi", "fl", "ffi", "ffl"][c as usize - 'ﬀ' as usize]),
            _ => plain.push(c),
        }
    }
    plain
}
