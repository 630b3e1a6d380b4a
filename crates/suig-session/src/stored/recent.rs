//! The scenarios that the user had on show lately, kept in a storage that several tabs share.
//!
//! They are stored under one key, newest first. Each is a line: `*` if the user gave it a title or a note and else
//! `-`, then its label, a tab, and its link.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_link::Link;
use suig_sim::Scenario;

use super::saved_texts::unused;
use super::store::Store;
use crate::Document;
use crate::snippet::start_text;

const KEY: &str = "suig-playground.recent.v1";
/// How many scenarios are kept without a title or a note, and how many with one.
const MOST_PLAIN: usize = 12;
const MOST_WITH_WORDS: usize = 50;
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
        let is_as_in_its_lesson = document.origin.place().is_some() && !document.is_changed();
        if is_as_in_its_lesson || document.scenario.robots.len() < 2 && !has_own_words {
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

    /// Puts `document` first, in place of its version before the edit. If a scenario with a title or a note has to
    /// make room, it is returned.
    pub(crate) fn record(&mut self, document: &Document) -> Option<RecentScenario> {
        let new = RecentScenario::of(document)?;
        let mut scenarios = self.without_the_edited_one();
        // An edit may pass through a scenario that is here already, and the next edit must leave that one.
        let same = scenarios.iter().position(|other| other.link == new.link);
        self.being_edited = same.is_none().then(|| new.link.clone());
        let is_alike = |other: &RecentScenario| other.has_own_words == new.has_own_words;
        let most = if new.has_own_words { MOST_WITH_WORDS } else { MOST_PLAIN };
        let is_full = scenarios.iter().filter(|other| is_alike(other)).count() >= most;
        let dropped = same.or_else(|| scenarios.iter().rposition(is_alike).filter(|_| is_full));
        let dropped = dropped.map(|index| scenarios.remove(index));
        scenarios.insert(0, new);
        self.write(&scenarios);
        dropped.filter(|dropped| dropped.has_own_words && same.is_none())
    }

    /// Makes the next edit an entry of its own.
    pub(crate) fn end_editing(&mut self) {
        self.being_edited = None;
    }

    /// Removes the entry of the latest edits, which were cancelled.
    pub(crate) fn take_back(&mut self) {
        if self.being_edited.is_some() {
            let scenarios = self.without_the_edited_one();
            self.write(&scenarios);
        }
    }

    fn without_the_edited_one(&mut self) -> Vec<RecentScenario> {
        let edited = self.being_edited.take();
        read(&self.store).into_iter().filter(|other| Some(&other.link) != edited.as_ref()).collect()
    }

    fn write(&mut self, scenarios: &[RecentScenario]) {
        self.store.set(KEY, &scenarios.iter().map(RecentScenario::to_line).collect::<String>());
        self.reload();
    }
}

fn read(store: &Store) -> Vec<RecentScenario> {
    store.get(KEY).unwrap_or_default().lines().filter_map(RecentScenario::from_line).collect()
}

/// A label for each scenario, no two alike. Those that share a name and a start also get φ and their crashes.
pub fn distinct_labels(scenarios: &[RecentScenario]) -> Vec<String> {
    let mut labels: Vec<String> = Vec::new();
    for RecentScenario { label, link, .. } in scenarios {
        let is_shared = scenarios.iter().filter(|other| other.label == *label).count() > 1;
        let details =
            is_shared.then(|| Link::parse_draft(link).ok()).flatten().map(|link| details(&link.scenario));
        labels.push(unused(&[label.as_str(), &details.unwrap_or_default()].concat(), |name| {
            labels.iter().any(|it| it == name)
        }));
    }
    labels
}

fn details(scenario: &Scenario) -> String {
    let crashes = match &scenario.crashes[..] {
        [] => "no crash".into(),
        [only] => format!("r{} crashes in round {}", only.robot + 1, only.round),
        several => format!("{} crashes", several.len()),
    };
    format!(", φ = {}, {crashes}", scenario.phi)
}
