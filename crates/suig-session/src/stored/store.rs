//! A storage of the browser's, which may refuse any write.
//!
//! What it refuses stays in memory, and is read back as if it were stored. So the rest of the session never handles a
//! refusal, and the page has one place to ask whether some work is not kept.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageError {
    Blocked,
    Full,
}

impl StorageError {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Blocked => "This browser’s storage is blocked",
            Self::Full => "This browser’s storage is full",
        }
    }
}

pub trait Storage {
    /// Every key, or none if the storage is blocked.
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), StorageError>;
    fn remove(&self, key: &str);
    /// An id that no tab has used, and that sorts after the earlier ones.
    fn new_id(&self) -> String;
    /// Asks that what is stored be kept for good. Some browsers delete it after a week without a visit.
    fn ask_to_persist(&self) {}
}

#[derive(Clone)]
pub(crate) struct Store {
    pub storage: Rc<dyn Storage>,
    /// The values that the storage has refused, by their keys.
    refused: Rc<RefCell<BTreeMap<String, (String, StorageError)>>>,
}

impl Store {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, refused: Rc::default() }
    }

    /// The keys, sorted.
    pub fn keys(&self) -> Vec<String> {
        let mut keys = self.storage.keys();
        keys.extend(self.refused.borrow().keys().cloned());
        keys.sort_unstable();
        keys.dedup();
        keys
    }

    pub fn get(&self, key: &str) -> Option<String> {
        self.refused.borrow().get(key).map(|(value, _)| value.clone()).or_else(|| self.storage.get(key))
    }

    pub fn set(&self, key: &str, value: &str) {
        self.refused.borrow_mut().remove(key);
        match self.storage.set(key, value) {
            Ok(()) => self.try_again(),
            Err(error) => drop(self.refused.borrow_mut().insert(key.into(), (value.into(), error))),
        }
    }

    pub fn remove(&self, key: &str) {
        self.refused.borrow_mut().remove(key);
        self.storage.remove(key);
        self.try_again();
    }

    /// Writes what was refused, for which there may be room now.
    pub fn try_again(&self) {
        self.refused.borrow_mut().retain(|key, (value, _)| self.storage.set(key, value).is_err());
    }

    /// Why the value of `key` is only in memory.
    pub fn refusal_of(&self, key: &str) -> Option<StorageError> {
        self.refused.borrow().get(key).map(|(_, error)| *error)
    }

    /// Why some value is only in memory.
    pub fn refusal(&self) -> Option<StorageError> {
        self.refused.borrow().values().next().map(|(_, error)| *error)
    }
}

/// Writes a value for the tab's own storage. No later release needs to read that.
pub(crate) fn encode(value: &impl Serialize) -> String {
    STANDARD.encode(postcard::to_allocvec(value).expect("what is stored is plain data"))
}

pub(crate) fn decode<T: DeserializeOwned>(text: &str) -> Option<T> {
    postcard::from_bytes(&STANDARD.decode(text).ok()?).ok()
}
