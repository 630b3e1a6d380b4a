//! What the browser keeps: the user's tables and lessons, and the recent scenarios.

mod recent;
mod saved_texts;
mod store;

use std::rc::Rc;

pub use self::recent::{RecentScenario, RecentScenarios, distinct_labels};
pub(crate) use self::saved_texts::{Replacement, TextKind, unused_name};
pub use self::saved_texts::{SavedText, SavedTexts};
use self::store::Store;
pub use self::store::{Storage, StorageError};

#[derive(Clone)]
pub struct Stored {
    pub tables: SavedTexts,
    pub lessons: SavedTexts,
    pub recent: RecentScenarios,
    browser: Store,
}

impl Stored {
    pub(crate) fn new(storage: Rc<dyn Storage>) -> Self {
        let browser = Store::new(storage);
        Self {
            tables: SavedTexts::new(TextKind::Table, browser.clone()),
            lessons: SavedTexts::new(TextKind::Lesson, browser.clone()),
            recent: RecentScenarios::new(browser.clone()),
            browser,
        }
    }

    /// Why some of the user's work lasts only until the page is left.
    pub fn refusal(&self) -> Option<StorageError> {
        self.browser.refusal()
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
