//! The page as a slide show, and a presenter's steps from one scenario of a lesson to the next.

use crate::{Document, Mode, Position, Session};

impl Session {
    pub(super) fn present(&mut self) {
        if !self.screen.is_page() {
            return;
        }
        let document = self.document();
        let has_changes = document.origin.place().is_some_and(|place| *document != Document::at(place));
        self.screen.mode = Mode::Show { changed: has_changes.then(|| document.clone()) };
        self.screen.selected = None;
        self.screen.dialog = None;
        self.screen.notice = None;
    }

    /// Ends the show. The user's changed scenario comes back, so that one click too many does not lose it.
    pub(super) fn stop_presenting(&mut self) {
        let Mode::Show { changed } = self.screen.mode.clone() else { return };
        self.screen.mode = Mode::Page;
        if let Some(changed) = changed.filter(|changed| changed.origin != self.document().origin) {
            self.open(changed, 0);
        }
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
