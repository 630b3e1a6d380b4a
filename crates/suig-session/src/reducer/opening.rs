//! The actions that open another document, and what a link opens whether or not it can be read.

use std::rc::Rc;

use suig_link::{Framing, Lesson, LessonLink, Link, LinkError, Presentation, Task};

use crate::find_form::FindForm;
use crate::{
    CasesView, Clock, Document, Editing, Mode, Notice, Offer, OpenAction, Origin, Panel, Phrase, Piece,
    Place, Player, Screen, Session, Storage, Stored, phrase,
};

struct Opened {
    /// `None` leaves the scenario as it is.
    pub link: Option<Link>,
    /// The place in a lesson that the link names.
    pub place: Option<Place>,
    pub notice: Option<Notice>,
    pub is_read: bool,
}

impl Opened {
    pub fn read(text: &str) -> Self {
        let notice =
            |words: String| (!words.is_empty()).then(|| Notice { words: Phrase::from(words), offer: None });
        let lesson = LessonLink::read(text).transpose();
        let lesson_error = lesson.as_ref().err().map(|error| format!("The lesson was not opened. {error}."));
        let place =
            lesson.ok().flatten().map(|link| Place { lesson: Rc::new(link.lesson), index: link.index });
        match text.parse::<Link>() {
            Ok(link) => {
                let warnings: Vec<String> = lesson_error.into_iter().chain(link.warnings.clone()).collect();
                Self { link: Some(link), place, notice: notice(warnings.join(" ")), is_read: true }
            }
            Err(LinkError::Empty) => {
                let mut link = Link::new(Place::first().link().scenario.clone());
                link.framing = Framing::of_link(text);
                Self { link: Some(link), place: None, notice: None, is_read: true }
            }
            // The address of a page that was cleared should bring that page back.
            Err(LinkError::Unfinished { reason, .. })
                if let Ok(draft) = Link::parse_draft(text)
                    && text.ends_with(draft.to_string().trim_start_matches("#v=1")) =>
            {
                let notice = notice(format!("This link cannot be run yet. {reason}."));
                Self { link: Some(draft), place, notice, is_read: false }
            }
            Err(error) => {
                let notice =
                    notice(format!("This link was not opened, so the line shows another scenario. {error}."));
                Self { link: None, place: None, notice, is_read: false }
            }
        }
    }
}

impl Session {
    /// Opens `text`, or the first built-in scenario if that link is empty or bad.
    pub fn new(text: &str, clock: Clock, storage: Rc<dyn Storage>) -> Self {
        let Opened { link, place, notice, is_read } = Opened::read(text);
        let link = link.unwrap_or_else(|| Link::new(Place::first().link().scenario.clone()));
        let Link { framing, frame, .. } = link.clone();
        let mut screen = Screen::new(Presentation::of_link(text));
        let mut document =
            Document::of_link(link, place.map_or(Origin::Free { way_back: Place::first() }, Origin::at));
        if screen.is_page() {
            document.recognize();
        }
        screen.notice = notice;
        screen.keep_address = !is_read;
        screen.first_slide = document.origin.last_place().index;
        let mut player = Player::new(&document, frame, clock);
        player.playback.speed_percent = screen.asked.speed_percent;
        let mut session = Self {
            editing: Editing::new(document),
            player,
            stored: Stored::new(storage),
            screen,
            jobs: Default::default(),
        };
        session.show_what_is_asked(&framing);
        session.settle();
        session
    }

    pub(super) fn apply_opening(&mut self, action: OpenAction) {
        match action {
            OpenAction::Navigate(link) => {
                self.screen.asked = Presentation::of_link(&link);
                self.screen.mode = Mode::of(self.screen.asked);
                self.player.playback.speed_percent = self.screen.asked.speed_percent;
                // An unreadable link stays in the address bar, so that the user can mend it.
                self.screen.keep_address = !self.open_link(&link);
            }
            OpenAction::Link(link) => drop(self.open_link(&link)),
            OpenAction::Lesson(text) => self.leave_scenario(|session| session.open_lesson(&text)),
            OpenAction::Scenario(index) => self.leave_scenario(|session| session.open_scenario(index)),
            OpenAction::Found(link) => self.open_found(Link::clone(&link)),
            OpenAction::Present => self.present(),
            OpenAction::PresentLesson => {
                self.open_scenario(0);
                self.present();
            }
            OpenAction::StopPresenting => self.stop_presenting(),
            OpenAction::ChangeSlide { forward } => self.change_slide(forward),
            OpenAction::Enter { backward } => self.enter(backward),
        }
    }

    /// Opens another scenario. If that leaves work behind, a notice offers the way back to it.
    fn leave_scenario(&mut self, open_other: impl FnOnce(&mut Self)) {
        let left = self.document().origin.clone();
        let has_work =
            self.document().is_changed() && (self.is_in_own_lesson() || self.document().exercise().is_some());
        open_other(self);
        if has_work && self.document().origin != left && !self.screen.mode.is_show() {
            let words =
                format!("You left scenario {} without saving your changes.", left.last_place().index + 1);
            self.screen.notice.get_or_insert(Notice { words: words.into(), offer: Some(Offer::Undo) });
        }
    }

    fn open_lesson(&mut self, text: &str) {
        match Lesson::read(text) {
            Ok(lesson) if lesson.scenarios().is_empty() => {
                self.screen.warn(format!("The lesson was not opened: {}.", lesson.why_empty()))
            }
            Ok(lesson) => {
                let warnings = lesson.warnings();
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
        if let Mode::Show { changed: Some(changed) } = &self.screen.mode
            && changed.origin.last_place().index == index
        {
            self.open(changed.clone(), 0);
        } else if index < lesson.scenarios().len() {
            self.open_place(Place { lesson, index });
        }
    }

    pub(super) fn open_found(&mut self, link: Link) {
        self.open_at(link, self.document().origin.left());
        self.stored.tables.keep(&self.editing.document.rule_text());
        self.screen.panel = Panel::Edit;
        self.player.playback.playing = true;
    }

    /// Opens a link, and returns whether it could be read.
    pub(super) fn open_link(&mut self, text: &str) -> bool {
        let Opened { link, place, notice, is_read } = Opened::read(text);
        if let Some(link) = link {
            let origin = place.map_or_else(|| self.document().origin.left(), Origin::at);
            self.screen.first_slide = origin.last_place().index;
            self.open_at(link, origin);
        }
        self.screen.notice = notice.or(self.screen.notice.take());
        is_read
    }

    /// Opens a scenario of a lesson.
    pub(super) fn open_place(&mut self, place: Place) {
        // The answer of an earlier search could be mistaken for this scenario's.
        if self.screen.panel == Panel::Find {
            self.screen.panel = Panel::Rules;
        }
        self.open_at(place.link().clone(), Origin::at(place));
    }

    fn open_at(&mut self, link: Link, origin: Origin) {
        let framing = link.framing.clone();
        let frame = link.frame;
        let mut document = Document::of_link(link, origin);
        if self.screen.is_page() {
            document.recognize();
        }
        self.open(document, frame);
        self.show_what_is_asked(&framing);
    }

    /// Applies the keys of a link that are no part of the document.
    pub(super) fn show_what_is_asked(&mut self, framing: &Framing) {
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
