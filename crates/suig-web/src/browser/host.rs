//! What `www/boot.js` and `index.html` provide.

use gloo::utils::document;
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

    /// Gives the `Worker` of this name, ready for a job. This and the next four fail with a `LoadFailure`.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub async fn start_worker(name: &str) -> Result<JsValue, JsValue>;

    /// Loads `www/editor.js`, unless it is there.
    #[wasm_bindgen(catch, js_name = loadEditor)]
    pub async fn load_editor() -> Result<JsValue, JsValue>;

    /// Gives the text of `www/help.html`.
    #[wasm_bindgen(catch, js_name = fetchHelp)]
    pub async fn fetch_help() -> Result<JsValue, JsValue>;

    /// Gives the text of `licences.txt`.
    #[wasm_bindgen(catch, js_name = fetchLicences)]
    pub async fn fetch_licences() -> Result<JsValue, JsValue>;

    /// Gives the text of `offline.html`.
    #[wasm_bindgen(catch, js_name = fetchOfflinePage)]
    pub async fn fetch_offline_page() -> Result<JsValue, JsValue>;

    /// Waits until the network is back, or until `try_again` is called.
    #[wasm_bindgen(js_name = nextTry)]
    pub async fn next_try();

    #[wasm_bindgen(js_name = tryAgain)]
    pub fn try_again();

    /// Whether the message of a worker's error shows that it got no memory.
    #[wasm_bindgen(js_name = isOutOfMemory)]
    pub fn is_out_of_memory(message: &str) -> bool;

    /// Asks the browser not to delete what the page has stored.
    #[wasm_bindgen(js_name = askToPersistStorage)]
    pub fn ask_to_persist_storage();

    /// Fails where the clipboard is blocked or missing.
    #[wasm_bindgen(catch)]
    pub async fn copy(text: &str) -> Result<JsValue, JsValue>;

    /// Enters or leaves the full screen, if the browser lets it.
    #[wasm_bindgen(js_name = fillScreen)]
    pub fn fill_screen(is_wanted: bool);

    /// Replaces the page with a message.
    #[wasm_bindgen(js_name = reportPanic)]
    pub fn report_panic(panic: &str);
}

/// The content of the page's `<meta name="suig-…">`.
pub fn meta(name: &str) -> String {
    let element = document().query_selector(&format!("meta[name=suig-{name}]")).ok().flatten();
    element.and_then(|element| element.get_attribute("content")).unwrap_or_default()
}
