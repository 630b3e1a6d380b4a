//! Keeps the view of each entry of the browser's history in the tab's storage, for a reload and for Back and Forward.
//!
//! The address has the scenario, so little depends on this: a visit that cannot be stored or read opens its address.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use suig_link::{Lesson, Link};

use crate::find_form::FindForm;
use crate::stored::{decode, encode};
use crate::{
    CasesView, Document, Editing, Mode, Origin, Panel, Place, Position, Session, TypedStart, TypedWords,
    Workplace,
};

const VISITS: &str = "suig-playground.visits.";
const MOST_VISITS: usize = 20;

/// The page's view, and during a show also the slide's.
type Visit = (SavedView, Option<SavedView>);

#[derive(Serialize, Deserialize)]
struct SavedView {
    lesson: String,
    index: usize,
    origin: SavedOrigin,
    document: String,
    /// The typed start, with its refusal.
    start: Option<(String, Option<String>)>,
    words: Option<[String; 2]>,
    phases: u64,
    opening_frame: u32,
    by_phase: bool,
    has_been_played: bool,
    panel: Panel,
    find_form: String,
    cases: (bool, u32, Vec<String>),
}

#[derive(Serialize, Deserialize)]
enum SavedOrigin {
    Free,
    Link(String),
    InLesson,
}

impl Session {
    /// An embed begins as its frame's link says, and a bad link stays in the address bar for the user to mend.
    pub(super) fn save_visit(&self, id: &str) {
        let visit: Option<Visit> = match &self.screen.mode {
            _ if self.screen.keep_address => None,
            Mode::Embed => None,
            Mode::Page => Some((self.workplace().into(), None)),
            Mode::Show(page) => Some((Workplace::clone(page).into(), Some(self.workplace().into()))),
        };
        let storage = &self.stored.tab.storage;
        let key = format!("{VISITS}{id}");
        // If the write is refused, an older view must not take the place of the address.
        storage.remove(&key);
        let Some(visit) = visit else { return };
        let mut others = self.stored.tab.keys();
        others.retain(|key| key.starts_with(VISITS));
        others.iter().rev().skip(MOST_VISITS - 1).for_each(|oldest| storage.remove(oldest));
        let _ = storage.set(&key, &encode(&visit));
    }

    /// Returns `None`, and does nothing, if the visit is not stored.
    pub(super) fn return_to_visit(&mut self, id: &str) -> Option<()> {
        let (page, slide): Visit = decode(&self.stored.tab.get(&format!("{VISITS}{id}"))?)?;
        self.open_view(page.read()?);
        if let Some(slide) = slide.and_then(SavedView::read) {
            self.present();
            self.open_view(slide);
        }
        Some(())
    }

    fn open_view(&mut self, view: Workplace) {
        self.open(view.editing.document.clone(), view.position.frame);
        self.return_to(view);
    }
}

impl From<Workplace> for SavedView {
    fn from(view: Workplace) -> Self {
        let Editing { document, typed_start, typed_words, .. } = view.editing;
        let place = document.origin.last_place();
        Self {
            lesson: place.lesson.text().into(),
            index: place.index,
            origin: match &document.origin {
                Origin::Free { .. } => SavedOrigin::Free,
                Origin::Link { link, .. } => SavedOrigin::Link(link.to_string()),
                Origin::Builtin(_) | Origin::Lesson(_) => SavedOrigin::InLesson,
            },
            document: document.to_text(),
            start: typed_start.map(|typed| (typed.text, typed.refusal.map(|refusal| refusal.to_string()))),
            words: typed_words.map(|typed| [typed.title, typed.note]),
            phases: view.position.phases(),
            opening_frame: view.opening_frame,
            by_phase: view.by_phase,
            has_been_played: view.has_been_played,
            panel: view.panel,
            find_form: view.find_form.to_key(),
            cases: (view.cases.is_shown, view.cases.width, view.cases.opened.to_vec()),
        }
    }
}

impl SavedView {
    fn read(self) -> Option<Workplace> {
        let lesson =
            Lesson::read(&self.lesson).ok().filter(|lesson| self.index < lesson.scenarios().len())?;
        let place = Place { lesson: Rc::new(lesson), index: self.index };
        let origin = match self.origin {
            SavedOrigin::Free => Origin::Free { way_back: place },
            SavedOrigin::Link(link) => {
                Origin::Link { link: Rc::new(Link::parse_draft(&link).ok()?), way_back: place }
            }
            SavedOrigin::InLesson => Origin::at(place),
        };
        let document = Document::from_text(&self.document, origin)?;
        let (is_shown, width, opened) = self.cases;
        Some(Workplace {
            editing: Editing {
                typed_start: self
                    .start
                    .map(|(text, refusal)| TypedStart { text, refusal: refusal.map(Into::into) }),
                typed_words: self.words.map(|[title, note]| TypedWords { title, note }),
                ..Editing::new(document)
            },
            position: Position::from_phases(self.phases),
            opening_frame: self.opening_frame,
            by_phase: self.by_phase,
            has_been_played: self.has_been_played,
            panel: self.panel,
            find_form: FindForm::from_key(&self.find_form)?,
            cases: CasesView { is_shown, width, opened: opened.into() },
        })
    }
}
