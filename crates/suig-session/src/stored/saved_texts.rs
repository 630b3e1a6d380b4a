//! The user's own texts of one kind, tables or lessons, kept as they were typed in a storage that several tabs share.
//!
//! An entry is known by its text, and a write replaces only the very text that was edited. If another tab has
//! changed or deleted that, the edit becomes one more entry, so neither tab can undo the other's work.

use std::rc::Rc;

use suig_link::Lesson;
use suig_sim::editing::with_plain_lines;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageError {
    Blocked,
    Full,
}

impl StorageError {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Blocked => "This browser’s storage is blocked, so this text lasts only as long as the tab.",
            Self::Full => "This browser’s storage is full, so this text lasts only as long as the tab.",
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedText {
    /// The name that the text gives itself, with a number added if an earlier entry has the same name.
    pub name: String,
    pub text: Rc<str>,
    /// Why the text could not be stored. Such a text lasts only as long as this tab.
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
    storage: Rc<dyn Storage>,
    unsaved: Vec<(Rc<str>, StorageError)>,
    /// The texts that this tab has deleted, so that undo can bring them back.
    deleted: Vec<Rc<str>>,
    /// The texts, oldest first.
    pub entries: Rc<[SavedText]>,
}

impl SavedTexts {
    pub(crate) fn new(kind: TextKind, storage: Rc<dyn Storage>) -> Self {
        let mut saved =
            Self { kind, storage, unsaved: Vec::new(), deleted: Vec::new(), entries: Rc::new([]) };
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
        let mut keys = self.storage.keys();
        keys.retain(|key| key.starts_with(self.kind.key_prefix) || self.is_single_text_key(key));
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
        let mut entries: Vec<SavedText> = Vec::new();
        for (text, storage_error) in stored.chain(unsaved) {
            let name = unused_name((self.kind.name_of)(&text), &entries);
            entries.push(SavedText { name, text, storage_error });
        }
        self.entries = entries.into();
    }

    /// Adds `text` unless it is stored already.
    pub(crate) fn keep(&mut self, text: &str) {
        match self.key_of(text) {
            Some(_) => self.reload(),
            None => self.replace(Some(text), text),
        }
    }

    /// Overwrites the entry whose text is `old`. If there is none, `text` becomes a new entry.
    pub(crate) fn replace(&mut self, old: Option<&str>, text: &str) {
        self.unsaved.retain(|(unsaved, _)| Some(&**unsaved) != old);
        let old_key = old.and_then(|old| self.key_of(old));
        let key = old_key.clone().filter(|key| !self.is_single_text_key(key));
        let key = key.unwrap_or_else(|| [self.kind.key_prefix, &self.storage.new_id()].concat());
        if old_key.is_none() {
            self.storage.ask_to_persist();
        }
        match self.storage.set(&key, text) {
            Ok(())
                if let Some(old_key) = old_key
                    && old_key != key =>
            {
                self.storage.remove(&old_key)
            }
            Ok(()) => {}
            Err(storage_error) => self.unsaved.push((text.into(), storage_error)),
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
        self.unsaved.retain(|(unsaved, _)| **unsaved != *text);
        if let Some(key) = self.key_of(text) {
            self.storage.remove(&key);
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
