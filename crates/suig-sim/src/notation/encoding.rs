//! Decodes a rule file, in whichever encoding and with whichever line endings an editor saved it.

use alloc::string::String;

use super::error::{ParseError, TextPosition};
use super::line::name_in;
use crate::limits;

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// No encoding or line ending takes more bytes than this for one byte of plain UTF-8.
const LARGEST_EXPANSION: usize = 4;

/// A failure to decode a file.
struct BadBytes {
    /// The text up to the first bad byte, which locates the error.
    text_before: String,
}

impl BadBytes {
    fn into_parse_error(self) -> ParseError {
        let text = with_plain_lines(&self.text_before);
        let last_line = text.rsplit('\n').next().unwrap_or_default();
        let at = TextPosition { line: text.split('\n').count(), column: 1 }.after(last_line);
        at.error("found bytes that are neither UTF-8 nor UTF-16; save the file as UTF-8 text")
    }
}

pub(super) fn text_too_long() -> ParseError {
    TextPosition::START.error("the rule text is longer than the limit of 64 KiB")
}

/// The text of a rule file in UTF-8 or UTF-16, with or without a byte-order mark.
///
/// Comments and the name may be in another code page. Which one cannot be known, so their letters become `�`.
pub fn decode_rule_file(bytes: &[u8]) -> Result<String, ParseError> {
    if bytes.len() > LARGEST_EXPANSION * limits::RULE_TEXT {
        return Err(text_too_long());
    }
    let decoded = decode_if_wide(bytes).unwrap_or_else(|| decode_mostly_utf8(bytes));
    let text = decoded.map_err(BadBytes::into_parse_error)?;
    Ok(with_plain_lines(&text))
}

/// The text of any file, with `�` for the bytes that are not UTF-8. `None` for damaged UTF-16.
pub fn decode_leniently(bytes: &[u8]) -> Option<String> {
    match decode_if_wide(bytes) {
        Some(decoded) => decoded.ok(),
        None => Some(String::from_utf8_lossy(bytes).into()),
    }
}

/// Decodes UTF-16, refuses UTF-32, and gives `None` for any other file.
///
/// The first bytes tell the encoding: they are a byte-order mark, or an ASCII character padded with zeros.
fn decode_if_wide(bytes: &[u8]) -> Option<Result<String, BadBytes>> {
    match bytes {
        // These three are the beginnings of UTF-32.
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            Some(Err(BadBytes { text_before: String::new() }))
        }
        [0xFF, 0xFE, ..] | [_, 0, ..] => Some(decode_utf16(bytes, u16::from_le_bytes)),
        [0xFE, 0xFF, ..] | [0, ..] => Some(decode_utf16(bytes, u16::from_be_bytes)),
        _ => None,
    }
}

/// Decodes UTF-8, and tolerates other bytes in a comment or the name, where they cannot change a rule.
fn decode_mostly_utf8(bytes: &[u8]) -> Result<String, BadBytes> {
    let mut text = String::new();
    for line in bytes.split_inclusive(|byte| b"\r\n".contains(byte)) {
        let valid = line.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        text += valid;
        let rest = &line[valid.len()..];
        if rest.is_empty() {
            continue;
        }
        let is_free_text = valid.contains('#') || name_in(valid).is_some();
        if !is_free_text {
            return Err(BadBytes { text_before: text });
        }
        // An ASCII byte is a chunk of its own, and each stretch of other bytes becomes one `�`.
        for chunk in rest.chunk_by(|a, b| !a.is_ascii() && !b.is_ascii()) {
            text.push(if chunk[0].is_ascii() { chunk[0].into() } else { char::REPLACEMENT_CHARACTER });
        }
    }
    Ok(text)
}

fn decode_utf16(bytes: &[u8], unit_from_bytes: fn([u8; 2]) -> u16) -> Result<String, BadBytes> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit_from_bytes)) {
        match decoded {
            Ok(c) => text.push(c),
            Err(_) => return Err(BadBytes { text_before: text }),
        }
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(BadBytes { text_before: text }) }
}

/// `text` with plain line feeds and no byte-order mark, as a table keeps its source.
pub fn with_plain_lines(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut after_return = false;
    for c in text.trim_start_matches(BYTE_ORDER_MARK).chars() {
        match c {
            '\n' if after_return => {}
            // The last three are Unicode's next line, line separator and paragraph separator.
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            _ => plain.push(c),
        }
        after_return = c == '\r';
    }
    plain
}
