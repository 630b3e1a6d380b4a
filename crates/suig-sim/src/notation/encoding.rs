//! Rule files as editors save them.

use alloc::{string::String, vec::Vec};

use super::error::{ParseError, Position};
use super::line::name_in;
use crate::limits;

pub(super) fn text_too_long() -> ParseError {
    Position::START.error("the rule text is longer than the limit of 64 KiB")
}

/// The text of a rule file in UTF-8 or UTF-16, with or without a byte-order mark.
///
/// Comments and the name may be in another code page. Which one cannot be known, so their letters become `�`.
pub fn decode_rule_file(bytes: &[u8]) -> Result<String, ParseError> {
    // No encoding or line ending takes more than four bytes for one of plain UTF-8.
    if bytes.len() > 4 * limits::RULE_TEXT {
        return Err(text_too_long());
    }
    let text = from_wide_units(bytes).unwrap_or_else(|| from_lines_of_bytes(bytes));
    text.map(|text| with_plain_lines(&text)).map_err(|readable| {
        let readable = with_plain_lines(&readable);
        let line = Position { line: readable.split('\n').count(), column: 1 };
        line.after(readable.rsplit('\n').next().unwrap_or_default())
            .error("found bytes that are neither UTF-8 nor UTF-16; save the file as UTF-8 text")
    })
}

/// The text of any file, with `�` for the bytes that are not UTF-8. `None` for damaged UTF-16.
pub fn decode_leniently(bytes: &[u8]) -> Option<String> {
    from_wide_units(bytes).unwrap_or_else(|| Ok(String::from_utf8_lossy(bytes).into())).ok()
}

/// `None` unless the file begins as UTF-16 or UTF-32 does.
fn from_wide_units(bytes: &[u8]) -> Option<Result<String, String>> {
    Some(match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => Err(String::new()),
        [0xFF, 0xFE, ..] | [_, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, ..] => from_utf16(bytes, u16::from_be_bytes),
        _ => return None,
    })
}

/// The text, or else the part of it before the first bad byte that matters.
fn from_lines_of_bytes(bytes: &[u8]) -> Result<String, String> {
    let mut text = String::new();
    for line in bytes.split_inclusive(|byte| b"\r\n".contains(byte)) {
        let readable = line.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        text += readable;
        let rest = &line[readable.len()..];
        if !rest.is_empty() && !readable.contains('#') && name_in(readable).is_none() {
            return Err(text);
        }
        for run in rest.chunk_by(|a, b| !a.is_ascii() && !b.is_ascii()) {
            text.push(if run[0].is_ascii() { run[0].into() } else { char::REPLACEMENT_CHARACTER });
        }
    }
    Ok(text)
}

/// The text, or else the part of it before the first bad unit.
fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    let mut text = String::new();
    for decoded in char::decode_utf16(units) {
        match decoded {
            Ok(c) => text.push(c),
            Err(_) => return Err(text),
        }
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(text) }
}

/// `text` with plain line feeds and no byte-order mark, as a table keeps its source.
pub fn with_plain_lines(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut after_return = false;
    for c in text.trim_start_matches('\u{FEFF}').chars() {
        match c {
            '\n' if after_return => {}
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            _ => plain.push(c),
        }
        after_return = c == '\r';
    }
    plain
}
