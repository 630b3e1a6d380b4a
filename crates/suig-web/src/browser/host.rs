//! What `www/boot.js` provides.

use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = suigHost)]
extern "C" {
    /// The messages that arrived while the page was loading.
    #[wasm_bindgen(js_name = takeEarlyMessages)]
    pub fn take_early_messages() -> Array;

    /// Begins to download the worker of this name.
    #[wasm_bindgen(js_name = preloadWorker)]
    pub fn preload_worker(name: &str);

    /// Gives the `Worker` of this name, ready for a job.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub async fn start_worker(name: &str) -> Result<JsValue, JsValue>;

    /// Loads `www/editor.js`, unless it is there.
    #[wasm_bindgen(catch, js_name = loadEditor)]
    pub async fn load_editor() -> Result<JsValue, JsValue>;

    /// Gives the text of `www/help.html`.
    #[wasm_bindgen(catch, js_name = fetchHelp)]
    pub async fn fetch_help() -> Result<JsValue, JsValue>;

    /// Gives the text of `offline.html`.
    #[wasm_bindgen(catch, js_name = fetchOfflinePage)]
    pub async fn fetch_offline_page() -> Result<JsValue, JsValue>;

    /// Fails where the clipboard is blocked or missing.
    #[wasm_bindgen(catch)]
    pub async fn copy(text: &str) -> Result<JsValue, JsValue>;

    /// Enters or leaves the full screen, if the browser lets it.
    #[wasm_bindgen(js_name = fillScreen)]
    pub fn fill_screen(is_wanted: bool);

    /// Replaces the page with a message.
    pub fn fail(cause: &str);
}
