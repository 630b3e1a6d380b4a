//! A presenter's steps through a run and through a lesson, and the page as a slide show.

use suig_link::Presentation;

use crate::{Document, Place, Position, Session};

#[derive(Clone)]
pub struct SlideShow {
    /// The lesson's scenario with the user's changes, if that was on show. It stands in for the lesson's own.
    changed: Option<Document>,
    /// The presentation that the page returns to after the show.
    presentation: Presentation,
}

impl Session {
    /// Whether a presenter's step stays within the run.
    pub fn can_step(&self, forward: bool) -> bool {
        if forward {
            (!self.is_at_end() || self.is_outcome_hidden()) && self.trace().is_some() || self.is_computing()
        } else {
            self.position() > Position::default()
        }
    }

    /// The index of the lesson's scenario that is the next or the previous slide.
    pub fn neighboring_slide(&self, forward: bool) -> Option<usize> {
        let place = &self.document.place;
        place.neighbor(forward).filter(|_| place.is_on_show)
    }

    pub(crate) fn present(&mut self) {
        if self.presentation.embed {
            return;
        }
        let document = &self.document;
        let has_changes = document.place.is_on_show && *document != document.place.document();
        self.slide_show = Some(SlideShow {
            changed: has_changes.then(|| document.clone()),
            presentation: self.presentation,
        });
        let shown = &mut self.presentation;
        shown.embed = true;
        shown.step = true;
        shown.name = true;
        shown.fired = true;
        shown.diagram = true;
        shown.edit = false;
        shown.autoplay = false;
        shown.looping = false;
        self.selected = None;
        self.dialog = None;
        self.notice = None;
    }

    /// Ends the show. The user's changed scenario comes back, so that one click too many does not lose it.
    pub(crate) fn stop_presenting(&mut self) {
        let Some(SlideShow { changed, presentation }) = self.slide_show.take() else { return };
        self.presentation = presentation;
        if let Some(changed) = changed.filter(|changed| changed.place != self.document.place) {
            self.open(changed, 0);
        }
    }

    /// Going back lands on the slide's last round.
    pub(crate) fn change_slide(&mut self, forward: bool) {
        if let Some(index) = self.neighboring_slide(forward) {
            self.open_scenario(index);
            if !forward {
                self.go_to_the_end();
            }
        }
    }

    /// A deck has come to this embed, from the slide before or `backward` from the one after.
    pub(crate) fn enter(&mut self, backward: bool) {
        let place = &self.document.place;
        let index = if backward { place.lesson.scenarios().len() - 1 } else { self.first_slide };
        if place.is_on_show && index != place.index {
            self.open_scenario(index);
        }
        if backward { self.go_to_the_end() } else { self.seek(Position::frame(self.opening_frame)) }
    }

    pub(crate) fn open_scenario(&mut self, index: usize) {
        let lesson = self.document.place.lesson.clone();
        let changed = self.slide_show.as_ref().and_then(|show| show.changed.clone());
        if let Some(changed) = changed.filter(|changed| changed.place.index == index) {
            self.open(changed, 0);
        } else if index < lesson.scenarios().len() {
            self.open_place(Place::on_show(lesson, index));
        }
    }

    fn go_to_the_end(&mut self) {
        self.seek(Position::frame(u32::MAX));
        self.has_been_played = true;
    }
}
