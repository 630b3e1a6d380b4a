//! Makes each change of the document a step that can be undone.

use crate::lesson_edit::Replacement;
use crate::{Comparison, Document, Gesture, Position, Run, Session};

/// A state to come back to.
#[derive(Clone)]
pub(crate) struct UndoPoint {
    pub document: Document,
    pub position: Position,
    /// What coming back does to the saved lessons.
    lessons: Option<Replacement>,
}

impl Session {
    pub(crate) fn undo_point(&self) -> UndoPoint {
        UndoPoint { document: self.document.clone(), position: self.position(), lessons: None }
    }

    pub(crate) fn record_undo_point(&mut self, gesture: Option<Gesture>, lessons: Option<Replacement>) {
        self.history.record(UndoPoint { lessons, ..self.undo_point() }, gesture);
    }

    pub(crate) fn undo(&mut self) {
        let Some(point) = self.history.undo(way_back(self.undo_point())) else { return };
        if let Some(text) = point.document.own_text() {
            self.saved_tables.restore_if_deleted(text);
        }
        self.come_back_to(point);
    }

    pub(crate) fn redo(&mut self) {
        if let Some(point) = self.history.redo(way_back(self.undo_point())) {
            self.come_back_to(point);
        }
    }

    fn come_back_to(&mut self, UndoPoint { document, position, lessons }: UndoPoint) {
        if let Some(replacement) = lessons {
            self.replace_saved_lesson(&replacement);
            self.notice = None;
        }
        self.set_document(document, position);
        self.recent.end_editing();
    }

    pub(crate) fn cancel_gesture(&mut self, gesture: Gesture) {
        if let Some(UndoPoint { document, position, .. }) = self.history.cancel(gesture) {
            self.set_document(document, position);
            self.remember();
        }
        self.notice = None;
    }

    /// Makes an edited `document` the current one, and keeps it among the recent scenarios.
    pub(crate) fn commit(&mut self, document: Document, position: Position, gesture: Option<Gesture>) {
        if let Err(refusal) = self.check_against_exercise(&document) {
            return self.warn(refusal);
        }
        self.replace_document(document, position, gesture);
        self.remember();
    }

    /// An embed or a slide shows somebody's finished scenario, and so leaves the user's recent ones alone.
    pub(crate) fn remember(&mut self) {
        if !self.presentation.embed {
            self.recent.record(&self.document);
        }
    }

    /// Makes `document` the current one, as a step that can be undone.
    pub(crate) fn replace_document(
        &mut self,
        mut document: Document,
        position: Position,
        gesture: Option<Gesture>,
    ) {
        // An embed goes through a lesson only if its link has one.
        if !self.presentation.embed {
            document.recognize();
        }
        self.notice = None;
        self.keep_address = false;
        if document != self.document {
            self.record_undo_point(gesture, None);
            self.set_document(document, position);
        }
    }

    /// Makes `document` the current one, and runs it again if its scenario has changed.
    pub(crate) fn set_document(&mut self, document: Document, position: Position) {
        let earlier = std::mem::replace(&mut self.document, document);
        let has_new_scenario = self.document.scenario != earlier.scenario;
        if has_new_scenario {
            self.seek(position);
            self.run = Run::new(&self.document.scenario, position.frame, self.clock);
            self.opening_frame = 0;
            self.keep_address = false;
            self.notice = None;
            self.explanation = None;
            self.has_been_played = false;
            self.drop_outdated_start_text();
        }
        if has_new_scenario || self.document.framing.versus != earlier.framing.versus {
            self.comparison = Comparison::new(&self.document, self.clock);
        }
    }
}

/// Gives the point that leads from another one back to `present`.
fn way_back(present: UndoPoint) -> impl FnOnce(&UndoPoint) -> UndoPoint {
    move |other| UndoPoint { lessons: other.lessons.as_ref().map(Replacement::reversed), ..present }
}
