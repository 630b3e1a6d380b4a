//! Waits for a file that loads on first use. `www/loader.js` fetches it, and finds the cause of a failure.

use suig_session::LoadFailure;
use wasm_bindgen::JsValue;

use super::{host, property};

/// Reads what a function of [`host`] has failed with.
pub fn load_failure(failure: JsValue) -> LoadFailure {
    let sentence = property(&failure, "sentence").as_string().unwrap_or_default();
    LoadFailure { sentence, needs_reload: property(&failure, "cause") == "version" }
}

/// Calls `load` until it succeeds: at once, and then at each [`host::next_try`]. It tells `report` of each failure,
/// and with `None` of each new try. It gives up once `report` returns false, which says that nobody waits any more.
pub async fn until_loaded(
    load: impl AsyncFn() -> Result<JsValue, JsValue>,
    report: impl Fn(Option<LoadFailure>) -> bool,
) -> Option<JsValue> {
    loop {
        let failure = match load().await {
            Ok(loaded) => return Some(loaded),
            Err(failure) => load_failure(failure),
        };
        if !report(Some(failure)) {
            return None;
        }
        host::next_try().await;
        if !report(None) {
            return None;
        }
    }
}
