//! Carries the last edits across a reload, in the browser tab's `sessionStorage`.

use gloo::utils::window;

use super::property;

const KEYS: [&str; 3] =
    ["suig-playground.reload.v1.link", "suig-playground.reload.v1.start", "suig-playground.reload.v1.text"];

/// The page as it was when it was left.
pub struct LastState {
    pub link: String,
    /// The text in the start's field, if the user typed it.
    pub start: Option<String>,
    /// The editor's text, if it had an error.
    pub unparsed_text: Option<String>,
}

impl LastState {
    /// If the storage refuses, a reload falls back on the address.
    pub fn save(self) {
        let Ok(Some(storage)) = window().session_storage() else { return };
        for (key, value) in KEYS.into_iter().zip([Some(self.link), self.start, self.unparsed_text]) {
            let _ = value.map_or_else(|| storage.remove_item(key), |value| storage.set_item(key, &value));
        }
    }

    /// Removes the saved state, and returns it if this page was reloaded.
    pub fn take() -> Option<Self> {
        let storage = window().session_storage().ok()??;
        let [link, start, unparsed_text] = KEYS.map(|key| {
            let value = storage.get_item(key).ok().flatten();
            let _ = storage.remove_item(key);
            value
        });
        Some(Self { link: link.filter(|_| was_reloaded())?, start, unparsed_text })
    }
}

fn was_reloaded() -> bool {
    let entry =
        window().performance().map(|performance| performance.get_entries_by_type("navigation").get(0));
    entry.is_some_and(|entry| property(&entry, "type") == "reload")
}
