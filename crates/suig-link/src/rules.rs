//! Packs a user's table into the value of the key `rules`, and unpacks it.
//!
//! The table's UTF-8 text is compressed as raw DEFLATE, and written in base64url without padding.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use suig_sim::{Algorithm, ParseError, limits};

use crate::error::{LinkError, quoted};
use crate::fields::Field;

/// DEFLATE's compression level. Another level would change the canonical text of links.
const COMPRESSION_LEVEL: u8 = 9;

pub(crate) fn pack(algorithm: &Algorithm) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(algorithm.source().as_bytes(), COMPRESSION_LEVEL))
}

pub(crate) fn unpack(field: &Field) -> Result<Algorithm, LinkError> {
    let compressed = decode_base64(field.text())?;
    let bytes = inflate(&compressed)?;
    let source = String::from_utf8(bytes).map_err(|_| malformed("the table is damaged: it is not UTF-8"))?;
    source.parse().map_err(|error: ParseError| malformed(error.to_string()))
}

fn decode_base64(text: &str) -> Result<Vec<u8>, LinkError> {
    let text = text.trim_end_matches('=');
    if let Some(stray) = text.chars().find(|&c| !c.is_ascii_alphanumeric() && c != '-' && c != '_') {
        return Err(malformed(format!("found {}, expected base64url", quoted(&stray.to_string()))));
    }
    // All characters are in the alphabet, so only the end of the text can be wrong.
    URL_SAFE_NO_PAD.decode(text).map_err(|_| ends_too_early())
}

/// Stops just past the limit on rule text, so that a short link cannot fill the memory.
fn inflate(compressed: &[u8]) -> Result<Vec<u8>, LinkError> {
    let too_long = || malformed("the rule text is longer than the limit of 64 KiB");
    match decompress_to_vec_with_limit(compressed, limits::RULE_TEXT + 1) {
        Ok(bytes) if bytes.len() > limits::RULE_TEXT => Err(too_long()),
        Ok(bytes) => Ok(bytes),
        Err(error) => Err(match error.status {
            TINFLStatus::HasMoreOutput => too_long(),
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => ends_too_early(),
            _ => malformed("the table is damaged: it is not raw DEFLATE data"),
        }),
    }
}

fn malformed(problem: impl Into<String>) -> LinkError {
    LinkError::malformed("rules", problem)
}

fn ends_too_early() -> LinkError {
    LinkError::cut_off("rules", "the compressed table ends too early")
}
