//! The browser's `localStorage`, and the tab's `sessionStorage`.

use std::cell::Cell;

use gloo::utils::window;
use js_sys::{Date, Math};
use suig_session::{Storage, StorageError};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DomException, Window};

pub struct WebStorage {
    open: fn(&Window) -> Result<Option<web_sys::Storage>, JsValue>,
    /// Keeps the order of ids that are made in one millisecond.
    last_time: Cell<u64>,
    has_asked_to_persist: Cell<bool>,
}

impl WebStorage {
    pub fn of_browser() -> Self {
        Self {
            open: Window::local_storage,
            last_time: Cell::default(),
            has_asked_to_persist: Cell::default(),
        }
    }

    pub fn of_tab() -> Self {
        Self { open: Window::session_storage, ..Self::of_browser() }
    }

    fn open(&self) -> Option<web_sys::Storage> {
        (self.open)(&window()).ok()?
    }
}

impl Storage for WebStorage {
    fn keys(&self) -> Vec<String> {
        let keys = |storage: web_sys::Storage| (0..).map_while(|index| storage.key(index).ok()?).collect();
        self.open().map_or_else(Vec::new, keys)
    }

    fn get(&self, key: &str) -> Option<String> {
        self.open()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StorageError> {
        self.open().ok_or(StorageError::Blocked)?.set_item(key, value).map_err(|error| {
            let is_full = error.dyn_ref::<DomException>().is_some_and(|it| it.name() == "QuotaExceededError");
            if is_full { StorageError::Full } else { StorageError::Blocked }
        })
    }

    fn remove(&self, key: &str) {
        // If the removal is refused, the table stays in the menu.
        let _ = self.open().map(|storage| storage.remove_item(key));
    }

    fn ask_to_persist(&self) {
        // Firefox asks the user, who should see that question once.
        if !self.has_asked_to_persist.replace(true) {
            super::host::ask_to_persist_storage();
        }
    }

    fn new_id(&self) -> String {
        self.last_time.set((Date::now() as u64).max(self.last_time.get() + 1));
        format!("{:013}-{:08x}", self.last_time.get(), (Math::random() * f64::from(u32::MAX)) as u32)
    }
}
