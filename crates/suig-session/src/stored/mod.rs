//! What the browser keeps: the user's tables, lessons, changes and attempts, and the recent scenarios.

mod changes;
mod recent;
mod saved_texts;
mod store;

pub(crate) use self::changes::Changes;
pub use self::recent::{RecentScenario, RecentScenarios, distinct_labels};
pub(crate) use self::saved_texts::{Replacement, TextKind, unused_name};
pub use self::saved_texts::{SavedText, SavedTexts};
pub use self::store::{Storage, StorageError};
pub(crate) use self::store::{Store, decode, encode};
use crate::{Document, Host};

#[derive(Clone)]
pub struct Stored {
    pub tables: SavedTexts,
    pub lessons: SavedTexts,
    pub recent: RecentScenarios,
    browser: Store,
    pub(crate) tab: Store,
}

impl Stored {
    pub(crate) fn new(host: &Host) -> Self {
        let browser = Store::new(host.browser_storage.clone());
        Self {
            tables: SavedTexts::new(TextKind::Table, browser.clone()),
            lessons: SavedTexts::new(TextKind::Lesson, browser.clone()),
            recent: RecentScenarios::new(browser.clone()),
            browser,
            tab: Store::new(host.tab_storage.clone()),
        }
    }

    /// Why some of the user's work lasts only until the page is left.
    pub fn refusal(&self) -> Option<StorageError> {
        self.browser.refusal().or(self.tab.refusal())
    }

    pub(crate) fn has_lesson_of(&self, document: &Document) -> bool {
        document.origin.place().is_some_and(|place| self.lessons.find(place.lesson.text()).is_some())
    }

    pub(crate) fn changes(&self, is_in_embed: bool) -> Changes {
        Changes { browser: self.browser.clone(), tab: self.tab.clone(), is_in_embed }
    }

    pub(crate) fn apply(&mut self, replacement: &Replacement) {
        match replacement.kind {
            TextKind::Table => self.tables.apply(replacement),
            TextKind::Lesson => self.lessons.apply(replacement),
        }
    }

    pub(crate) fn reload(&mut self) {
        self.browser.try_again();
        self.tables.reload();
        self.lessons.reload();
        self.recent.reload();
    }
}
