//! The address bar.

use gloo::utils::window;
use suig_link::is_link;
use wasm_bindgen::JsValue;

use super::host;

/// The address's query and fragment.
pub fn link() -> String {
    let location = window().location();
    location.search().unwrap_or_default() + &location.hash().unwrap_or_default()
}

/// The link to open first: an offline copy has one of its own, for when the address has no robots.
pub fn first_link() -> String {
    let saved = host::meta("link");
    if is_link(&link()) { link() } else { saved + &link() }
}

/// The whole URL of this page with another fragment.
pub fn url(fragment: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    [href.split(['?', '#']).next().unwrap_or_default(), fragment].concat()
}

/// The editor's text when the address was written, if it had an error. No link can hold that.
pub fn unparsed_text() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// Replaces the current entry, so Back is not flooded.
pub fn write(fragment: &str, broken: Option<&str>) {
    if link() != fragment || unparsed_text().as_deref() != broken {
        // Sandboxes and some browsers refuse. Share works without the address bar.
        let state = broken.map_or(JsValue::NULL, JsValue::from);
        let _ = window().history().and_then(|it| it.replace_state_with_url(&state, "", Some(&url(fragment))));
    }
}

/// Whether the page was opened from a disk, so that its address means nothing elsewhere.
pub fn is_local_file() -> bool {
    url("").starts_with("file:")
}

pub fn is_offline_copy() -> bool {
    host::meta("checker").starts_with("data:")
}
