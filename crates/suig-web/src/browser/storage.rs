//! The rule editor's last text, kept across visits where the browser allows.

use gloo::utils::window;

const KEY: &str = "suig-playground.rules.v1";

pub fn saved_rules() -> Option<String> {
    window().local_storage().ok()??.get_item(KEY).ok()?
}

pub fn save_rules(text: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(KEY, text);
    }
}
