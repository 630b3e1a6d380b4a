//! Packs a text into the value of a key, such as a user's table into `rules`, and unpacks it.
//!
//! The UTF-8 text is compressed as raw DEFLATE, and written in base64url without padding.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use suig_sim::{Algorithm, ParseError, limits};

use crate::error::{LinkError, quoted};
use crate::fields::Field;

/// DEFLATE's compression level. Another level would change the canonical text of links.
const COMPRESSION_LEVEL: u8 = 9;

/// What a packed value holds.
pub(crate) struct Contents {
    /// What messages call it.
    pub noun: &'static str,
    pub most_bytes: usize,
    /// The message for a text past `most_bytes`.
    pub too_long: &'static str,
}

const PACKED_TABLE: Contents = Contents {
    noun: "table",
    most_bytes: limits::RULE_TEXT,
    too_long: "the rule text is longer than the limit of 64 KiB",
};

pub(crate) fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL))
}

pub(crate) fn unpack_table(field: &Field) -> Result<Algorithm, LinkError> {
    unpack(field, &PACKED_TABLE)?
        .parse()
        .map_err(|error: ParseError| LinkError::malformed(&field.key, error.to_string()))
}

pub(crate) fn unpack(field: &Field, contents: &Contents) -> Result<String, LinkError> {
    let Contents { noun, most_bytes, too_long } = *contents;
    let malformed = |problem: String| LinkError::malformed(&field.key, problem);
    let ends_too_early = || LinkError::cut_off(&field.key, format!("the compressed {noun} ends too early"));

    let base64 = field.text().trim_end_matches('=');
    if let Some(stray) = base64.chars().find(|&c| !c.is_ascii_alphanumeric() && c != '-' && c != '_') {
        return Err(malformed(format!("found {}, expected base64url", quoted(&stray.to_string()))));
    }
    // All characters are in the alphabet, so only the end of the text can be wrong.
    let compressed = URL_SAFE_NO_PAD.decode(base64).map_err(|_| ends_too_early())?;
    // Inflating stops just past the limit, so that a short link cannot fill the memory.
    let bytes =
        decompress_to_vec_with_limit(&compressed, most_bytes + 1).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => malformed(too_long.into()),
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => ends_too_early(),
            _ => malformed(format!("the {noun} is damaged: it is not raw DEFLATE data")),
        })?;
    if bytes.len() > most_bytes {
        return Err(malformed(too_long.into()));
    }
    String::from_utf8(bytes).map_err(|_| malformed(format!("the {noun} is damaged: it is not UTF-8")))
}
