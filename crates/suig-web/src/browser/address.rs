//! The address bar.

use gloo::utils::window;
use suig_link::is_link;

use super::{host, object, property};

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

/// The id that [`write`] gave to this entry of the history. A link that was just opened has none.
pub fn visit() -> Option<String> {
    property(&window().history().ok()?.state().ok()?, "visit").as_string()
}

/// Replaces the current entry, so Back is not flooded. Without a `fragment`, the address stays.
pub fn write(fragment: Option<&str>, id: &str) {
    let fragment = fragment.filter(|fragment| *fragment != link());
    if fragment.is_some() || visit().as_deref() != Some(id) {
        let (state, url) = (object(&[("visit", id.into())]), fragment.map(url));
        // Sandboxes and some browsers refuse. Share works without the address bar.
        let _ = window().history().and_then(|it| it.replace_state_with_url(&state, "", url.as_deref()));
    }
}

/// Whether the page was opened from a disk, so that its address means nothing elsewhere.
pub fn is_local_file() -> bool {
    url("").starts_with("file:")
}

pub fn is_offline_copy() -> bool {
    host::meta("checker").starts_with("data:")
}
