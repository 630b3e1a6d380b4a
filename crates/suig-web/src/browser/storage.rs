//! The browser's `localStorage`, where the user's tables are saved.

use std::cell::Cell;

use gloo::utils::window;
use js_sys::{Date, Math};
use suig_session::{Storage, StorageError};
use wasm_bindgen::JsCast;
use web_sys::DomException;

#[derive(Default)]
pub struct LocalStorage {
    /// Keeps the order of tables that are added in one millisecond.
    last_time: Cell<u64>,
    has_asked_to_persist: Cell<bool>,
}

fn open() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

impl Storage for LocalStorage {
    fn keys(&self) -> Vec<String> {
        let keys = |storage: web_sys::Storage| (0..).map_while(|index| storage.key(index).ok()?).collect();
        open().map_or_else(Vec::new, keys)
    }

    fn get(&self, key: &str) -> Option<String> {
        open()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StorageError> {
        open().ok_or(StorageError::Blocked)?.set_item(key, value).map_err(|error| {
            let is_full = error.dyn_ref::<DomException>().is_some_and(|it| it.name() == "QuotaExceededError");
            if is_full { StorageError::Full } else { StorageError::Blocked }
        })
    }

    fn remove(&self, key: &str) {
        // If the removal is refused, the table stays in the menu.
        let _ = open().map(|storage| storage.remove_item(key));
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
