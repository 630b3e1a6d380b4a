//! What the browser keeps: the user's tables and lessons, and the recent scenarios.

mod recent;
mod saved_texts;

use std::rc::Rc;

pub use self::recent::{RecentScenario, RecentScenarios};
use self::saved_texts::{LESSONS, TABLES};
pub(crate) use self::saved_texts::{Replacement, unused_name};
pub use self::saved_texts::{SavedText, SavedTexts, Storage, StorageError};

#[derive(Clone)]
pub struct Stored {
    pub tables: SavedTexts,
    pub lessons: SavedTexts,
    pub recent: RecentScenarios,
}

impl Stored {
    pub(crate) fn new(storage: Rc<dyn Storage>) -> Self {
        Self {
            tables: SavedTexts::new(TABLES, storage.clone()),
            lessons: SavedTexts::new(LESSONS, storage.clone()),
            recent: RecentScenarios::new(storage),
        }
    }

    pub(crate) fn reload(&mut self) {
        self.tables.reload();
        self.lessons.reload();
        self.recent.reload();
    }
}
