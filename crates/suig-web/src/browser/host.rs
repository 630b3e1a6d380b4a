//! What `www/boot.js` provides.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = suigHost)]
extern "C" {
    /// The messages that arrived while the page was loading.
    #[wasm_bindgen(js_name = takeEarlyMessages)]
    pub fn take_early_messages() -> Array;

    /// Gives a `Worker` that is ready for a job.
    #[wasm_bindgen(js_name = startWorker)]
    pub fn start_worker() -> Promise;

    /// Gives the text of `offline.html`.
    #[wasm_bindgen(js_name = fetchOfflinePage)]
    pub fn fetch_offline_page() -> Promise;

    /// Is broken where the clipboard is blocked or missing.
    pub fn copy(text: &str) -> Promise;

    /// Replaces the page with a message.
    pub fn fail(cause: &str);
}
