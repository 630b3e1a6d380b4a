//! A user's table as the value of `rules`: UTF-8, raw DEFLATE, base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use suig_sim::{Algorithm, limits};

use crate::error::{LinkError, quoted};
use crate::fields::Field;

pub(crate) fn pack(algorithm: &Algorithm) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(algorithm.source().as_bytes(), 9))
}

pub(crate) fn unpack(field: &Field) -> Result<Algorithm, LinkError> {
    let error = |problem: &str, cut_off| LinkError::malformed("rules", problem, cut_off);
    let text = field.text().trim_end_matches('=');
    if let Some(stray) = text.chars().find(|&c| !c.is_ascii_alphanumeric() && c != '-' && c != '_') {
        return Err(error(&format!("found {}, expected base64url", quoted(&stray.to_string())), false));
    }
    let too_short = || error("the compressed table ends too early", true);
    let too_long = || error("the rule text is longer than the limit of 64 KiB", false);
    let packed = URL_SAFE_NO_PAD.decode(text).map_err(|_| too_short())?;
    let bytes = decompress_to_vec_with_limit(&packed, limits::RULE_TEXT + 1).map_err(|e| match e.status {
        TINFLStatus::HasMoreOutput => too_long(),
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => too_short(),
        _ => error("the table is damaged: it is not raw DEFLATE data", false),
    })?;
    if bytes.len() > limits::RULE_TEXT {
        return Err(too_long());
    }
    let source =
        String::from_utf8(bytes).map_err(|_| error("the table is damaged: it is not UTF-8", false))?;
    source.parse().map_err(|cause: suig_sim::ParseError| error(&cause.to_string(), false))
}
