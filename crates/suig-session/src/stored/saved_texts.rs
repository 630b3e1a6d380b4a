//! The user's own texts of one kind, tables or lessons, kept as they were typed in a storage that several tabs share.
//!
//! An entry is known by its text, and a write replaces only the very text that was edited. If another tab has
//! changed or deleted that, the edit becomes one more entry, so neither tab can undo the other's work.

use std::rc::Rc;

use suig_link::Lesson;
use suig_sim::editing::with_plain_lines;

use super::store::{StorageError, Store};
use crate::rule_text::name_of;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TextKind {
    Table,
    Lesson,
}

/// The key of an older format, which holds a single table. An old offline copy may still write to it.
const SINGLE_TABLE_KEY: &str = "suig-playground.rules.v1";

impl TextKind {
    /// Each text is stored under this prefix followed by an id.
    fn key_prefix(self) -> &'static str {
        match self {
            Self::Table => "suig-playground.tables.v1.",
            Self::Lesson => "suig-playground.lessons.v1.",
        }
    }

    fn name_of(self, text: &str) -> &str {
        match self {
            Self::Table => name_of(text),
            Self::Lesson => Lesson::title_in(text),
        }
    }
}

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
    pub kind: TextKind,
    old: Option<Rc<str>>,
    new: Option<Rc<str>>,
}

impl Replacement {
    pub fn reversed(&self) -> Self {
        Self { kind: self.kind, old: self.new.clone(), new: self.old.clone() }
    }
}

#[derive(Clone)]
pub struct SavedTexts {
    kind: TextKind,
    store: Store,
    /// The texts, oldest first.
    pub entries: Rc<[SavedText]>,
}

impl SavedTexts {
    pub(crate) fn new(kind: TextKind, store: Store) -> Self {
        let mut saved = Self { kind, store, entries: Rc::new([]) };
        saved.reload();
        saved
    }

    pub fn find(&self, text: &str) -> Option<&SavedText> {
        self.entries.iter().find(|entry| *entry.text == *text)
    }

    fn is_single_text_key(&self, key: &str) -> bool {
        self.kind == TextKind::Table && key == SINGLE_TABLE_KEY
    }

    /// Reads each key and its text afresh, since another tab may have changed them.
    fn stored(&self) -> Vec<(String, String)> {
        let mut keys = self.store.keys();
        keys.retain(|key| key.starts_with(self.kind.key_prefix()) || self.is_single_text_key(key));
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
            let name = unused_name(self.kind.name_of(&text), &entries);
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
        let new_key = || [self.kind.key_prefix(), &store.storage.new_id()].concat();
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

    /// The step that saves `new` in place of `old`, as far as that is saved.
    pub(crate) fn replacement(&self, old: Option<&str>, new: Option<&str>) -> Replacement {
        let saved = |text: Option<&str>| Some(self.find(text?)?.text.clone());
        // Undo must not delete a text that was there before.
        Replacement { kind: self.kind, old: saved(old).or_else(|| saved(new)), new: new.map(Rc::from) }
    }

    pub(crate) fn apply(&mut self, Replacement { old, new, .. }: &Replacement) {
        match (old, new) {
            (Some(old), Some(new)) => self.replace(Some(old), new),
            (None, Some(new)) => self.keep(new),
            (Some(old), None) => self.remove(old),
            (None, None) => {}
        }
    }

    fn remove(&mut self, text: &str) {
        if let Some(key) = self.key_of(text) {
            self.store.remove(&key);
        }
        self.reload();
    }
}

/// `name`, or `name (2)` and so on if one of `entries` has it.
pub(crate) fn unused_name(name: &str, entries: &[SavedText]) -> String {
    unused(name, |name| entries.iter().any(|entry| entry.name == name))
}

pub(super) fn unused(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{name} ({number})"));
    std::iter::once(name.to_owned()).chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}
