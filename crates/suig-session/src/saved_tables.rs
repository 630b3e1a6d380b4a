//! The user's own tables, kept as they were typed in a storage that several tabs share.
//!
//! A table is known by its text, and a write replaces only the very text that was edited. If another tab has
//! changed or deleted that, the edit becomes one more table, so neither tab can undo the other's work.

use std::rc::Rc;

use suig_sim::editing::with_plain_lines;

use crate::rule_text::name_of;

/// Each table is stored under this prefix followed by an id. The value is the table's text.
const KEY_PREFIX: &str = "suig-playground.tables.v1.";
/// The key of the older format, which holds a single table. An old offline copy may still write to it.
const SINGLE_TEXT_KEY: &str = "suig-playground.rules.v1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageError {
    Blocked,
    Full,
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedTable {
    /// The name on the `name:` line, with a number added if an earlier table has the same name.
    pub name: String,
    pub text: Rc<str>,
    /// Why the table could not be stored. Such a table lasts only as long as this tab.
    pub storage_error: Option<StorageError>,
}

#[derive(Clone)]
pub struct SavedTables {
    storage: Rc<dyn Storage>,
    unsaved: Vec<(Rc<str>, StorageError)>,
    /// The texts that this tab has deleted, so that undo can bring them back.
    deleted: Vec<Rc<str>>,
    /// The tables, oldest first.
    pub tables: Rc<[SavedTable]>,
}

impl SavedTables {
    pub(crate) fn new(storage: Rc<dyn Storage>) -> Self {
        let mut saved_tables =
            Self { storage, unsaved: Vec::new(), deleted: Vec::new(), tables: Rc::new([]) };
        saved_tables.reload();
        saved_tables
    }

    pub fn find(&self, text: &str) -> Option<&SavedTable> {
        self.tables.iter().find(|table| *table.text == *text)
    }

    /// Reads each key and its text afresh, since another tab may have changed them.
    fn stored(&self) -> Vec<(String, String)> {
        let mut keys = self.storage.keys();
        keys.retain(|key| key.starts_with(KEY_PREFIX) || key == SINGLE_TEXT_KEY);
        keys.sort_unstable();
        keys.into_iter()
            .filter_map(|key| self.storage.get(&key).map(|text| (key, with_plain_lines(&text))))
            .collect()
    }

    fn key_of(&self, text: &str) -> Option<String> {
        self.stored().into_iter().find_map(|(key, stored)| (stored == text).then_some(key))
    }

    pub(crate) fn reload(&mut self) {
        let stored = self.stored().into_iter().map(|(_, text)| (Rc::from(text), None));
        let unsaved = self.unsaved.iter().map(|(text, storage_error)| (text.clone(), Some(*storage_error)));
        let mut tables: Vec<SavedTable> = Vec::new();
        for (text, storage_error) in stored.chain(unsaved) {
            tables.push(SavedTable { name: unused_name(name_of(&text), &tables), text, storage_error });
        }
        self.tables = tables.into();
    }

    /// Adds `text` unless it is stored already.
    pub(crate) fn keep(&mut self, text: &str) {
        match self.key_of(text) {
            Some(_) => self.reload(),
            None => self.replace(Some(text), text),
        }
    }

    /// Overwrites the table whose text is `old`. If there is none, `text` becomes a new table.
    pub(crate) fn replace(&mut self, old: Option<&str>, text: &str) {
        self.unsaved.retain(|(unsaved, _)| Some(&**unsaved) != old);
        let old_key = old.and_then(|old| self.key_of(old));
        let key = old_key.clone().filter(|key| key != SINGLE_TEXT_KEY);
        let key = key.unwrap_or_else(|| [KEY_PREFIX, &self.storage.new_id()].concat());
        if old_key.is_none() {
            self.storage.ask_to_persist();
        }
        match self.storage.set(&key, text) {
            Ok(()) if old_key.is_some_and(|old_key| old_key != key) => self.storage.remove(SINGLE_TEXT_KEY),
            Ok(()) => {}
            Err(storage_error) => self.unsaved.push((text.into(), storage_error)),
        }
        self.reload();
    }

    pub(crate) fn restore_if_deleted(&mut self, text: &str) {
        if let Some(index) = self.deleted.iter().position(|deleted| **deleted == *text) {
            self.deleted.remove(index);
            self.keep(text);
        }
    }

    pub(crate) fn remove(&mut self, text: &str) {
        self.deleted.push(text.into());
        self.unsaved.retain(|(unsaved, _)| **unsaved != *text);
        if let Some(key) = self.key_of(text) {
            self.storage.remove(&key);
        }
        self.reload();
    }
}

/// `name`, or `name (2)` and so on if one of `tables` has it.
pub(crate) fn unused_name(name: &str, tables: &[SavedTable]) -> String {
    let numbered = (2..).map(|number| format!("{name} ({number})"));
    let mut names = std::iter::once(name.to_owned()).chain(numbered);
    names.find(|name| tables.iter().all(|table| table.name != *name)).unwrap_or_default()
}
