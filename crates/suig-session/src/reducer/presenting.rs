//! The page as a slide show, and a presenter's steps from one scenario of a lesson to the next.

use std::rc::Rc;

use crate::{Editing, Mode, PlayAction, Position, Session, Workplace};

impl Session {
    /// Sets the user's work aside. The show goes on with a copy, which has an undo of its own.
    pub(super) fn present(&mut self) {
        if !self.screen.is_page() {
            return;
        }
        self.leave_recent_scenario();
        self.editing.history.end_gesture();
        self.screen.mode = Mode::Show(Rc::new(self.workplace()));
        self.take_up(Editing::new(self.document().clone()), self.player.position());
        self.screen.selected = None;
        self.screen.dialog = None;
        self.screen.notice = None;
    }

    /// Brings the user's work back. If there was none, the page stays on the scenario that the show has reached.
    pub(super) fn stop_presenting(&mut self) {
        let Mode::Show(page) = &self.screen.mode else { return };
        let (mut page, slide) = (Workplace::clone(page), self.workplace());
        let is_same_scenario = page.editing.document.origin == slide.editing.document.origin;
        if is_same_scenario {
            page.position = slide.position;
            page.has_been_played |= slide.has_been_played;
        }
        let stays_on_slide = !is_same_scenario && !has_work(&page.editing);
        self.screen.mode = Mode::Page;
        self.screen.notice = None;
        self.take_up(page.editing.clone(), page.position);
        self.return_to(page);
        if let Some(place) = slide.editing.document.origin.place().filter(|_| stays_on_slide) {
            self.open_place(place.clone());
            self.player.seek(slide.position);
        }
    }

    /// Plays the next scenario of the lesson, and after the last one the first. A scenario that is in no lesson, or
    /// that the viewer has changed, plays again.
    pub(super) fn loop_on(&mut self) {
        if let Some(place) = self.document().origin.place().filter(|_| !self.document().is_changed()) {
            self.open_scenario(place.neighbor(true).unwrap_or(0));
        }
        // From a link that opens on its last frame, Play goes back to the start by itself.
        self.player.seek(Position::frame(self.player.opening_frame));
        self.player.apply(PlayAction::Play);
    }

    /// Going back lands on the slide's last round.
    pub(super) fn change_slide(&mut self, forward: bool) {
        if let Some(index) = self.neighboring_slide(forward) {
            self.open_scenario(index);
            if !forward {
                self.go_to_the_end();
            }
        }
    }

    /// A deck has come to this embed, from the slide before or `backward` from the one after.
    pub(super) fn enter(&mut self, backward: bool) {
        if let Some(place) = self.document().origin.place() {
            let index = if backward { place.lesson.scenarios().len() - 1 } else { self.screen.first_slide };
            if index != place.index {
                self.open_scenario(index);
            }
        }
        if backward {
            self.go_to_the_end()
        } else {
            self.player.seek(Position::frame(self.player.opening_frame))
        }
    }

    fn go_to_the_end(&mut self) {
        self.player.seek(Position::frame(u32::MAX));
        self.player.has_been_played = true;
    }
}

/// Whether the page has anything but a lesson's scenario as it was opened.
fn has_work(Editing { document, typed_start, typed_words, .. }: &Editing) -> bool {
    document.origin.place().is_none()
        || document.is_changed()
        || typed_start.is_some()
        || typed_words.is_some()
}
