//! A presenter's steps, and the page as a slide show.

use suig_link::Presentation;

use crate::examples::EXAMPLES;
use crate::{Action, Document, Position, Session};

/// The examples as slides, after the user's own scenario if that was on show.
#[derive(Clone)]
pub struct SlideShow {
    own: Option<Document>,
    /// The index of the slide on show. The user's own scenario, if there is one, is slide 0.
    pub slide: usize,
    /// The presentation that the page returns to after the show.
    presentation: Presentation,
}

impl SlideShow {
    pub fn slides(&self) -> usize {
        EXAMPLES.len() + usize::from(self.own.is_some())
    }
}

impl Session {
    /// Whether a presenter's step stays within the run.
    pub fn can_step(&self, forward: bool) -> bool {
        if forward {
            !self.is_at_end() && self.scenario().robots.len() > 1
        } else {
            self.position() > Position::default()
        }
    }

    pub(crate) fn present(&mut self) {
        if self.presentation.embed {
            return;
        }
        let is_example = self.tour.is_on_show && !self.tour.is_changed && !self.document.has_title_or_note();
        let (own, slide) =
            if is_example { (None, self.tour.index) } else { (Some(self.document.clone()), 0) };
        self.slide_show = Some(SlideShow { own, slide, presentation: self.presentation });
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

    /// Ends the show. The user's own scenario comes back, so that one click too many does not lose it.
    pub(crate) fn stop_presenting(&mut self) {
        let Some(SlideShow { own, slide, presentation }) = self.slide_show.take() else { return };
        self.presentation = presentation;
        if let Some(own) = own.filter(|_| slide > 0) {
            self.open(own, 0);
        }
    }

    /// Going back lands on the slide's last round.
    pub(crate) fn change_slide(&mut self, forward: bool) {
        let Some(show) = &mut self.slide_show else { return };
        let next = show.slide.checked_add_signed(if forward { 1 } else { -1 });
        let Some(slide) = next.filter(|&slide| slide < show.slides()) else { return };
        show.slide = slide;
        match (show.own.clone(), slide) {
            (Some(own), 0) => self.open(own, 0),
            (own, _) => self.apply(Action::OpenExample(slide - usize::from(own.is_some()))),
        }
        if !forward {
            self.apply(Action::Seek(Position::frame(u32::MAX)));
        }
    }
}
