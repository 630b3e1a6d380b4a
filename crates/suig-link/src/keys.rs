//! The keys that a link may have, and the checks on them that links to scenarios and to lessons share.

use crate::entry::{self, EntryError};
use crate::error::{LinkError, quoted};
use crate::fields::{Field, Fields};
use crate::{Presentation, framing};

const LESSON_KEYS: [&str; 2] = ["lesson", "at"];
pub(crate) const SCENARIO_KEYS: [&str; 11] =
    ["v", "alg", "rules", "off", "phi", "robots", "crash", "idle", "left", "repeat", "t"];
const TRACKING_KEYS: [&str; 9] = ["ref", "si", "igshid", "igsh", "mkt_tok", "gbraid", "wbraid", "usp", "trk"];
const TRACKING_PREFIXES: [&str; 8] = ["utm_", "mc_", "pk_", "mtm_", "_hs", "_ga", "_gl", "ref_"];
const TRACKING_SUFFIXES: [&str; 2] = ["clid", "clkid"];
pub(crate) const MOST_WARNINGS: usize = 10;

pub(crate) fn check_version(fields: &Fields) -> Result<(), LinkError> {
    let Some(field) = fields.get("v")? else { return Ok(()) };
    let expected = "the version 1";
    match entry::number(field.text()) {
        Ok(1) => Ok(()),
        Ok(2..) | Err(EntryError::TooLarge) => {
            let problem =
                format!("version {} is newer than this playground, which reads 1", quoted(field.text()));
            Err(LinkError::malformed("v", problem))
        }
        Ok(0) => Err(EntryError::Wrong.in_field(field, expected)),
        Err(error) => Err(error.in_field(field, expected)),
    }
}

/// Refuses a link that stops within a scenario key or an `&amp;`. Ignoring the cut would give another scenario.
pub(crate) fn check_last_key(fields: &Fields) -> Result<(), LinkError> {
    let Some(Field { key, value: None, .. }) = fields.iter().last() else { return Ok(()) };
    if SCENARIO_KEYS.iter().chain(&["amp"]).any(|whole| whole.starts_with(key)) {
        return Err(LinkError::cut_off(key, "found half a key, expected `key=value`"));
    }
    Ok(())
}

pub(crate) fn unknown_key_warnings(fields: &Fields) -> Vec<String> {
    let mut warnings = Vec::new();
    for Field { key, .. } in fields.iter() {
        if !is_known_key(key) && !is_tracking_key(key) {
            warnings.push(format!("The link's key {} is unknown, and is ignored.", quoted(key)));
        }
    }
    warnings.truncate(MOST_WARNINGS);
    warnings
}

fn is_known_key(key: &str) -> bool {
    SCENARIO_KEYS.contains(&key)
        || framing::KEYS.contains(&key)
        || LESSON_KEYS.contains(&key)
        || Presentation::has_key(key)
}

/// Whether sites and newsletters add this key to the links that they pass on.
fn is_tracking_key(key: &str) -> bool {
    TRACKING_KEYS.contains(&key)
        || TRACKING_PREFIXES.iter().any(|prefix| key.starts_with(prefix))
        || TRACKING_SUFFIXES.iter().any(|suffix| key.ends_with(suffix))
}
