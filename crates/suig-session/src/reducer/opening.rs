//! The actions that open another document.

use std::rc::Rc;

use suig_link::{Framing, Lesson, Link, Presentation, Task};
use suig_sim::Scenario;

use super::opened_link::OpenedLink;
use crate::find_form::FindForm;
use crate::{
    CasesView, Document, Editing, Host, Jobs, Mode, Offer, OpenAction, Opening, Origin, Panel, Piece, Place,
    Player, Screen, Session, Stored, phrase,
};

impl Session {
    /// Opens the page as [`OpenAction::Navigate`] would. A link that is empty or bad gives the first built-in scenario.
    pub fn new(link: &str, visit: Option<&str>, host: &Host) -> Self {
        let way_back = Place::first();
        let Scenario { algorithm, phi, .. } = way_back.link().scenario.clone();
        let empty = Document::of_link(
            Link::new(Scenario::new(algorithm, phi, Vec::new())),
            Origin::Free { way_back },
        );
        let mut session = Self {
            player: Player::new(&empty, 0, host.clock),
            editing: Editing::new(empty),
            stored: Stored::new(host),
            screen: Screen::new(Presentation::default()),
            jobs: Jobs::default(),
        };
        session.navigate(link, visit);
        if session.player.opening == Opening::default() {
            let refusal = session.screen.notice.take();
            session.open_link("");
            (session.screen.notice, session.screen.keep_address) = (refusal, true);
        }
        session.editing.history = Default::default();
        if let Mode::Show(page) = &mut session.screen.mode {
            Rc::make_mut(page).editing.history = Default::default();
        }
        session.settle();
        session
    }

    pub(super) fn apply_opening(&mut self, action: OpenAction) {
        match action {
            OpenAction::Navigate { link, visit } => self.navigate(&link, visit.as_deref()),
            OpenAction::Link(link) => drop(self.open_link(&link)),
            OpenAction::Lesson(text) => self.open_lesson(&text),
            OpenAction::Scenario(index) => self.open_scenario(index),
            OpenAction::StartAgain => self.start_again(),
            OpenAction::Resume => self.resume(),
            OpenAction::Found(link) => self.open_found(Link::clone(&link)),
            OpenAction::Present => self.present(),
            OpenAction::PresentLesson => {
                self.present();
                self.open_scenario(0);
            }
            OpenAction::StopPresenting => self.stop_presenting(),
            OpenAction::ChangeSlide { forward } => self.change_slide(forward),
            OpenAction::Loop => self.loop_on(),
            OpenAction::Enter { backward } => self.enter(backward),
        }
    }

    fn navigate(&mut self, text: &str, visit: Option<&str>) {
        self.stop_presenting();
        self.leave_recent_scenario();
        self.screen.asked = Presentation::of_link(text);
        self.screen.mode = Mode::of(self.screen.asked);
        self.player.playback.speed_percent = self.screen.asked.speed_percent;
        if self.screen.is_page() {
            self.jobs.load_searches(&self.stored.tab);
            if visit.and_then(|id| self.return_to_visit(id)).is_some() {
                return;
            }
        }
        // An unreadable link stays in the address bar, so that the user can mend it.
        self.screen.keep_address = !self.open_link_as(text, true);
    }

    /// Opens exactly what a link has, and returns whether it could be read.
    pub(super) fn open_link(&mut self, text: &str) -> bool {
        self.open_link_as(text, false)
    }

    /// The address of an exercise or of an embed does not follow the user's changes, so it `may_resume` them.
    fn open_link_as(&mut self, text: &str, may_resume: bool) -> bool {
        let OpenedLink { link, place, warning, is_read } = OpenedLink::read(text);
        if let Some(link) = link {
            let mut document = self.document_of(&link, place);
            self.screen.first_slide = document.origin.last_place().index;
            let is_exercise = document.exercise().is_some();
            let resumable = (is_exercise || self.screen.mode.is_embed()) && !document.is_changed();
            let changed = resumable.then(|| self.changed(&document)).flatten();
            let has_attempt = is_exercise && changed.is_some();
            if let Some(changed) = changed.filter(|_| may_resume) {
                document = changed;
            }
            self.open_as_asked(document, &link);
            if has_attempt && !may_resume {
                self.screen.offer(
                    "You have an earlier attempt at this exercise, which a change here replaces.",
                    Offer::Resume,
                );
            }
        }
        if !warning.is_empty() {
            self.screen.warn(warning);
        }
        is_read
    }

    fn document_of(&self, link: &Link, place: Option<Place>) -> Document {
        let Framing { title, note, task, .. } = &link.framing;
        let origin = match place {
            Some(place) => Origin::at(place),
            None if task.is_some()
                || !title.is_empty()
                || !note.is_empty()
                || self.screen.mode.is_embed() =>
            {
                Origin::Link {
                    link: Rc::new(link.clone()),
                    way_back: self.document().origin.last_place().clone(),
                }
            }
            None => self.document().origin.left(),
        };
        let mut document = Document::of_link(link.clone(), origin);
        if self.screen.is_page() {
            document.recognize();
        }
        document
    }

    /// What the user has made of `original`. Whatever the storage holds, an exercise keeps what it fixes.
    fn changed(&self, original: &Document) -> Option<Document> {
        let screen = &self.screen;
        let changes = screen.can_crash().then(|| self.stored.changes(screen.mode.is_embed()))?;
        let changed = changes.made_to(original)?;
        let permissions = self.permissions_in(original);
        let is_teachers = permissions.is_teacher || changed.is_set_here && original.origin.place().is_some();
        if original.exercise().is_none() || is_teachers {
            return Some(changed);
        }
        permissions.check(original, &changed).ok()?;
        Some(Document { exercise: original.exercise.clone(), is_set_here: false, ..changed })
    }

    fn start_again(&mut self) {
        if let Some((original, link)) =
            self.document().original().zip(self.document().origin.original().cloned())
        {
            self.changes().inspect(|changes| changes.forget(&original));
            self.open_as_asked(original, &link);
            self.screen.offer("Your changes are dropped.", Offer::Undo);
        }
    }

    fn resume(&mut self) {
        if let Some(changed) = self.document().original().and_then(|original| self.changed(&original)) {
            self.open(changed, 0);
        }
    }

    fn open_lesson(&mut self, text: &str) {
        match Lesson::read(text) {
            Ok(lesson) if lesson.scenarios().is_empty() => {
                self.screen.warn(format!("The lesson was not opened: {}.", lesson.why_empty()))
            }
            Ok(lesson) => {
                let warnings: Vec<String> =
                    lesson.warnings().into_iter().chain(lesson.encoding_warning()).collect();
                self.open_place(Place { lesson: Rc::new(lesson), index: 0 });
                if !warnings.is_empty() {
                    self.screen.warn(warnings.join(" "));
                }
            }
            Err(error) => self.screen.warn(format!("The lesson was not opened. {error}.")),
        }
    }

    pub(super) fn open_scenario(&mut self, index: usize) {
        let lesson = self.document().origin.last_place().lesson.clone();
        if index < lesson.scenarios().len() {
            self.open_place(Place { lesson, index });
        }
    }

    pub(super) fn open_found(&mut self, link: Link) {
        self.open_as_asked(Document::of_link(link.clone(), self.document().origin.left()), &link);
        self.stored.tables.keep(&self.editing.document.rule_text());
        self.screen.panel = Panel::Edit;
        self.player.playback.playing = true;
    }

    /// Opens a scenario of a lesson, with the changes that the user has made to it.
    pub(super) fn open_place(&mut self, place: Place) {
        // The answer of an earlier search could be mistaken for this scenario's.
        if self.screen.panel == Panel::Find {
            self.screen.panel = Panel::Rules;
        }
        let original = Document::at(&place);
        self.open_as_asked(self.changed(&original).unwrap_or(original), place.link());
    }

    fn open_as_asked(&mut self, document: Document, link: &Link) {
        self.open(document, link.frame);
        self.show_what_is_asked(&link.framing);
    }

    /// Applies the keys of a link that are no part of the document.
    fn show_what_is_asked(&mut self, framing: &Framing) {
        self.screen.cases = CasesView::of_link(framing.cases);
        self.player.playback.by_phase = framing.by_phase;
        if framing.task == Some(Task::Write) {
            self.screen.panel = Panel::Edit;
        }
        let Some(key) = &framing.find else { return };
        if let Some(form) = FindForm::from_key(key) {
            self.screen.find_form = form;
            self.screen.panel = Panel::Find;
        } else {
            self.screen.warn(phrase![
                "`find` is ignored: ",
                Piece::Code(key.clone()),
                " is no question that the search takes."
            ]);
        }
    }
}
