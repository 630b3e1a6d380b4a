//! The user's own texts of one kind, tables or lessons, kept as they were typed in a storage that several tabs share.
//!
//! An entry is known by its text, and a write replaces only the very text that was edited. If another tab has
//! changed or deleted that, the edit becomes one more entry, so neither tab can undo the other's work.

use std::rc::Rc;

use suig_link::Lesson;
use suig_sim::editing::with_plain_lines;

use super::store::{StorageError, Store};
use crate::rule_text::name_of;

#[derive(Clone, Copy)]
pub(crate) struct TextKind {
    /// Each text is stored under this prefix followed by an id.
    key_prefix: &'static str,
    /// The key of an older format, which holds a single text. An old offline copy may still write to it.
    single_text_key: Option<&'static str>,
    name_of: fn(&str) -> &str,
}

pub(crate) const TABLES: TextKind = TextKind {
    key_prefix: "suig-playground.tables.v1.",
    single_text_key: Some("suig-playground.rules.v1"),
    name_of,
};

pub(crate) const LESSONS: TextKind =
    TextKind { key_prefix: "suig-playground.lessons.v1.", single_text_key: None, name_of: Lesson::title_in };

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedText {
    /// The name that the text gives itself, with a number added if an earlier entry has the same name.
    pub name: String,
    pub text: Rc<str>,
    /// Why the text could not be stored. Such a text lasts only until the page is left.
    pub storage_error: Option<StorageError>,
}

/// One text among the saved ones in place of another. `None` stands for no entry.
#[derive(Clone)]
pub(crate) struct Replacement {
    pub old: Option<Rc<str>>,
    pub new: Option<Rc<str>>,
}

impl Replacement {
    pub fn reversed(&self) -> Self {
        Self { old: self.new.clone(), new: self.old.clone() }
    }
}

#[derive(Clone)]
pub struct SavedTexts {
    kind: TextKind,
    store: Store,
    /// The texts that this tab has deleted, so that undo can bring them back.
    deleted: Vec<Rc<str>>,
    /// The texts, oldest first.
    pub entries: Rc<[SavedText]>,
}

impl SavedTexts {
    pub(crate) fn new(kind: TextKind, store: Store) -> Self {
        let mut saved = Self { kind, store, deleted: Vec::new(), entries: Rc::new([]) };
        saved.reload();
        saved
    }

    pub fn find(&self, text: &str) -> Option<&SavedText> {
        self.entries.iter().find(|entry| *entry.text == *text)
    }

    fn is_single_text_key(&self, key: &str) -> bool {
        self.kind.single_text_key == Some(key)
    }

    /// Reads each key and its text afresh, since another tab may have changed them.
    fn stored(&self) -> Vec<(String, String)> {
        let mut keys = self.store.keys();
        keys.retain(|key| key.starts_with(self.kind.key_prefix) || self.is_single_text_key(key));
        keys.into_iter()
            .filter_map(|key| self.store.get(&key).map(|text| (key, with_plain_lines(&text))))
            .collect()
    }

    fn key_of(&self, text: &str) -> Option<String> {
        self.stored().into_iter().find_map(|(key, stored)| (stored == text).then_some(key))
    }

    pub(crate) fn reload(&mut self) {
        let mut entries: Vec<SavedText> = Vec::new();
        for (key, text) in self.stored() {
            let name = unused_name((self.kind.name_of)(&text), &entries);
            entries.push(SavedText { name, text: text.into(), storage_error: self.store.refusal_of(&key) });
        }
        self.entries = entries.into();
    }

    /// Adds `text` unless it is stored already.
    pub(crate) fn keep(&mut self, text: &str) {
        self.replace(Some(text), text);
    }

    /// Overwrites the entry whose text is `old`. If there is none, `text` becomes a new entry.
    pub(crate) fn replace(&mut self, old: Option<&str>, text: &str) {
        let store = &self.store;
        let new_key = || [self.kind.key_prefix, &store.storage.new_id()].concat();
        match old.and_then(|old| self.key_of(old)) {
            Some(_) if old == Some(text) => store.try_again(),
            Some(key) if store.refusal_of(&key).is_some() => store.set(&key, text),
            Some(key) if !self.is_single_text_key(&key) && store.storage.set(&key, text).is_ok() => {
                store.try_again()
            }
            // The old text stays until the new one is stored, and another tab may go on editing it.
            Some(old_key) => {
                let key = new_key();
                store.set(&key, text);
                if store.refusal_of(&key).is_none() {
                    store.remove(&old_key);
                }
            }
            None => {
                store.storage.ask_to_persist();
                store.set(&new_key(), text);
            }
        }
        self.reload();
    }

    pub(crate) fn apply(&mut self, Replacement { old, new }: &Replacement) {
        match (old, new) {
            (Some(old), Some(new)) => self.replace(Some(old), new),
            (None, Some(new)) => self.keep(new),
            (Some(old), None) => self.remove(old),
            (None, None) => {}
        }
    }

    pub(crate) fn restore_if_deleted(&mut self, text: &str) {
        if let Some(index) = self.deleted.iter().position(|deleted| **deleted == *text) {
            self.deleted.remove(index);
            self.keep(text);
        }
    }

    pub(crate) fn remove(&mut self, text: &str) {
        self.deleted.push(text.into());
        if let Some(key) = self.key_of(text) {
            self.store.remove(&key);
        }
        self.reload();
    }
}

/// `name`, or `name (2)` and so on if one of `entries` has it.
pub(crate) fn unused_name(name: &str, entries: &[SavedText]) -> String {
    let numbered = (2..).map(|number| format!("{name} ({number})"));
    let mut names = std::iter::once(name.to_owned()).chain(numbered);
    names.find(|name| entries.iter().all(|entry| entry.name != *name)).unwrap_or_default()
}
