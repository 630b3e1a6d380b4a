//! What a link opens, whether or not it can be read.

use std::rc::Rc;

use suig_link::{Framing, LessonLink, Link, LinkError, Presentation, Task};

use crate::find_form::FindForm;
use crate::{CasesView, Document, Notice, Panel, Phrase, Piece, Place, Position, Session, phrase};

pub(crate) struct Opened {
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
            |words: String| (!words.is_empty()).then(|| Notice { words: Phrase::from(words), undo: None });
        let lesson = LessonLink::read(text).transpose();
        let lesson_error = lesson.as_ref().err().map(|error| format!("The lesson was not opened. {error}."));
        let place = lesson.ok().flatten().map(|link| Place::on_show(Rc::new(link.lesson), link.index));
        match text.parse::<Link>() {
            Ok(link) => {
                let warnings: Vec<String> = lesson_error.into_iter().chain(link.warnings.clone()).collect();
                Self { link: Some(link), place, notice: notice(warnings.join(" ")), is_read: true }
            }
            Err(LinkError::Empty) => {
                let mut link = Link::new(Place::default().link().scenario.clone());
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
    /// Opens a link, and returns whether it could be read.
    pub(crate) fn open_link(&mut self, text: &str) -> bool {
        let Opened { link, place, notice, is_read } = Opened::read(text);
        if let Some(link) = link {
            let place = place.unwrap_or_else(|| self.document.place.left());
            self.first_slide = place.index;
            self.open_at(link, place);
        }
        self.notice = notice.or(self.notice.take());
        is_read
    }

    /// Opens a scenario of a lesson.
    pub(crate) fn open_place(&mut self, place: Place) {
        // The answer of an earlier search could be mistaken for this scenario's.
        if self.panel == Panel::Find {
            self.panel = Panel::Rules;
        }
        self.open_at(place.link().clone(), place);
    }

    fn open_at(&mut self, link: Link, place: Place) {
        let framing = link.framing.clone();
        let frame = link.frame;
        self.open(Document::of_link(link, place), frame);
        self.show_what_is_asked(&framing);
    }

    pub(crate) fn open(&mut self, document: Document, frame: u32) {
        self.remember();
        self.recent.end_editing();
        self.replace_document(document, Position::frame(frame), None);
        self.seek(Position::frame(frame));
        self.opening_frame = frame;
        self.opening.advance();
        self.selected = None;
        self.typed_start = None;
        self.has_been_played = false;
    }

    /// Applies the keys of a link that are no part of the document.
    pub(crate) fn show_what_is_asked(&mut self, framing: &Framing) {
        self.cases = CasesView::of_link(framing.cases);
        self.playback.by_phase = framing.by_phase;
        if framing.task == Some(Task::Write) {
            self.panel = Panel::Edit;
        }
        let Some(key) = &framing.find else { return };
        if let Some(form) = FindForm::from_key(key) {
            self.find_form = form;
            self.panel = Panel::Find;
        } else {
            self.warn(phrase![
                "`find` is ignored: ",
                Piece::Code(key.clone()),
                " is no question that the search takes."
            ]);
        }
    }

    /// The fragment for the address bar.
    pub fn address(&self) -> String {
        self.link_with_lesson(self.opening_frame, self.presentation)
    }

    /// The fragment of a link that has the scenario, and also its lesson unless that is built in.
    pub fn link_with_lesson(&self, frame: u32, presentation: Presentation) -> String {
        let place = &self.document.place;
        let link = self.document_to_share().to_link(frame, presentation);
        if !place.is_on_show || place.is_builtin() {
            link.to_string()
        } else if self.document.is_changed() || frame != place.link().frame {
            place.lesson.link_with_changes(place.index, &link)
        } else {
            place.lesson.link(place.index, presentation)
        }
    }

    /// The fragment of a link that opens the scenario on `frame`.
    pub fn link(&self, frame: u32) -> String {
        self.document_to_share().link(frame, Presentation::default())
    }

    /// The document, with the question for Find and the cases while those are on show, and the size of a step.
    pub fn document_to_share(&self) -> Document {
        let mut document = self.document.clone();
        let framing = Rc::make_mut(&mut document.framing);
        framing.find = (self.panel == Panel::Find).then(|| self.find_form.to_key());
        framing.cases = self.cases.is_shown.then_some(self.cases.width);
        framing.by_phase = self.playback.by_phase;
        document
    }
}
