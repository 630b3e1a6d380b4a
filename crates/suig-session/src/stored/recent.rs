//! The scenarios that the user had on show lately, kept in a storage that several tabs share.
//!
//! They are stored under one key, newest first. Each is a line: `*` if the user gave it a title or a note and else
//! `-`, then its label, a tab, and its link.

use std::rc::Rc;

use suig_figure::with_plain_math;

use super::store::Store;
use crate::snippet::start_text;
use crate::{Document, Origin};

const KEY: &str = "suig-playground.recent.v1";
const MOST_SCENARIOS: usize = 12;
const LONGEST_START_IN_A_LABEL: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecentScenario {
    pub label: String,
    pub link: String,
    has_own_words: bool,
}

impl RecentScenario {
    /// Returns `None` for a document that is not worth keeping: a lesson's scenario as it is, or a line without a run.
    fn of(document: &Document) -> Option<Self> {
        let has_own_words = document.has_title_or_note();
        let is_in_a_lesson = document.origin.place().is_some() && !document.is_changed();
        let is_plain = document.scenario.robots.len() < 2 || is_in_a_lesson;
        if is_plain && !has_own_words || is_in_a_lesson && matches!(document.origin, Origin::Lesson(_)) {
            return None;
        }
        let name = match document.builtin_words() {
            Some(words) => format!("{}, changed", words.title),
            None => with_plain_math(&document.framing.title_for(&document.scenario.algorithm)),
        };
        let mut start = start_text(&document.scenario);
        if start.len() > LONGEST_START_IN_A_LABEL {
            start.replace_range(LONGEST_START_IN_A_LABEL.., "…");
        }
        let label = format!("{name} ({start})").replace(char::is_control, " ");
        Some(Self { label, link: document.link(0, Default::default()), has_own_words })
    }

    fn from_line(line: &str) -> Option<Self> {
        let (label, link) = line.get(1..)?.split_once('\t')?;
        Some(Self { label: label.into(), link: link.into(), has_own_words: line.starts_with('*') })
    }

    fn to_line(&self) -> String {
        format!("{}{}\t{}\n", if self.has_own_words { '*' } else { '-' }, self.label, self.link)
    }
}

#[derive(Clone)]
pub struct RecentScenarios {
    store: Store,
    /// The link of the entry that the next edit replaces, so that a series of edits leaves one entry.
    being_edited: Option<String>,
    pub scenarios: Rc<[RecentScenario]>,
}

impl RecentScenarios {
    pub(crate) fn new(store: Store) -> Self {
        Self { scenarios: read(&store).into(), store, being_edited: None }
    }

    pub(crate) fn reload(&mut self) {
        self.scenarios = read(&self.store).into();
    }

    /// Puts `document` first, in place of its version before the edit.
    pub(crate) fn record(&mut self, document: &Document) {
        let Some(new) = RecentScenario::of(document) else { return self.end_editing() };
        let earlier = self.being_edited.replace(new.link.clone());
        let mut scenarios = read(&self.store);
        scenarios.retain(|other| other.link != new.link && Some(&other.link) != earlier.as_ref());
        if scenarios.len() >= MOST_SCENARIOS {
            // Those that the user has given words to are the last to go.
            let oldest_plain = scenarios.iter().rposition(|other| !other.has_own_words);
            scenarios.remove(oldest_plain.unwrap_or(scenarios.len() - 1));
        }
        scenarios.insert(0, new);
        self.store.set(KEY, &scenarios.iter().map(RecentScenario::to_line).collect::<String>());
        self.reload();
    }

    /// Makes the next edit an entry of its own.
    pub(crate) fn end_editing(&mut self) {
        self.being_edited = None;
    }
}

fn read(store: &Store) -> Vec<RecentScenario> {
    store.get(KEY).unwrap_or_default().lines().filter_map(RecentScenario::from_line).collect()
}
