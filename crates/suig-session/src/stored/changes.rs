//! What the user has made of each scenario that they were given, so that it is there when they come back to it.
//!
//! A change is stored under the link of its original, and lasts as long as the browser tab. An attempt at an exercise
//! is also stored in the browser, for another day.

use super::store::Store;
use crate::Document;

const ATTEMPTS: &str = "suig-playground.attempts.v1.";
const CHANGES: &str = "suig-playground.changes.";

#[derive(Clone)]
pub(crate) struct Changes {
    pub browser: Store,
    pub tab: Store,
    /// An embed may share its tab with the page, but not the page's changes.
    pub is_in_embed: bool,
}

impl Changes {
    /// The stores for the changes to `original`, each with its key. This tab's comes first.
    fn places(&self, original: &Document) -> impl Iterator<Item = (&Store, String)> {
        let link = original.link(0, Default::default());
        let attempt = original.exercise().map(|_| (&self.browser, format!("{ATTEMPTS}{link}")));
        let reader = if self.is_in_embed { "embed" } else { "page" };
        [(&self.tab, format!("{CHANGES}{reader}.{link}"))].into_iter().chain(attempt)
    }

    pub fn made_to(&self, original: &Document) -> Option<Document> {
        let text = self.places(original).find_map(|(store, key)| store.get(&key))?;
        Document::from_text(&text, original.origin.clone())
    }

    /// Stores what the user has just made of the document's original.
    pub fn keep(&self, document: &Document) {
        let Some(original) = document.original().filter(|_| document.is_changed()) else {
            return self.forget(document);
        };
        let text = document.to_text();
        self.places(&original).for_each(|(store, key)| store.set(&key, &text));
    }

    /// Stores changes that were opened and not made, and that must not replace an attempt of another day.
    pub fn keep_in_tab(&self, document: &Document) {
        if let Some(original) = document.original().filter(|_| document.is_changed()) {
            self.places(&original).take(1).for_each(|(store, key)| store.set(&key, &document.to_text()));
        }
    }

    /// Removes the changes to the document's original.
    pub fn forget(&self, document: &Document) {
        if let Some(original) = document.original() {
            self.places(&original).for_each(|(store, key)| store.remove(&key));
        }
    }
}
