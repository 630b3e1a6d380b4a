//! Makes each change of the document a step that can be undone.

use crate::editing::{Gesture, UndoPoint};
use crate::stored::Replacement;
use crate::{Document, Position, Session};

impl Session {
    pub(super) fn undo_point(&self) -> UndoPoint {
        UndoPoint { document: self.document().clone(), position: self.player.position(), lessons: None }
    }

    pub(super) fn record_undo_point(&mut self, gesture: Option<Gesture>, lessons: Option<Replacement>) {
        self.editing.history.record(UndoPoint { lessons, ..self.undo_point() }, gesture);
    }

    pub(super) fn undo(&mut self) {
        let Some(point) = self.editing.history.undo(way_back(self.undo_point())) else { return };
        if let Some(text) = point.document.own_text() {
            self.stored.tables.restore_if_deleted(text);
        }
        self.come_back_to(point);
    }

    pub(super) fn redo(&mut self) {
        if let Some(point) = self.editing.history.redo(way_back(self.undo_point())) {
            self.come_back_to(point);
        }
    }

    fn come_back_to(&mut self, UndoPoint { document, position, lessons }: UndoPoint) {
        if let Some(replacement) = lessons {
            self.stored.lessons.apply(&replacement);
            self.screen.notice = None;
        }
        self.set_document(document, position);
        self.stored.recent.end_editing();
    }

    pub(super) fn cancel_gesture(&mut self, gesture: Gesture) {
        if let Some(UndoPoint { document, position, .. }) = self.editing.history.cancel(gesture) {
            self.set_document(document, position);
            self.remember();
        }
        self.screen.notice = None;
    }

    /// Makes an edited `document` the current one, and keeps it among the recent scenarios.
    pub(super) fn commit(&mut self, document: Document, position: Position, gesture: Option<Gesture>) {
        if let Err(refusal) = self.permissions().check(self.document(), &document) {
            return self.screen.warn(refusal);
        }
        self.replace_document(document, position, gesture);
        self.remember();
    }

    /// Puts a wholly new run in place of the document's. Unlike an opened link, that is still an edit.
    pub(super) fn commit_new_run(&mut self, document: Document) {
        match self.permissions().check(self.document(), &document) {
            Ok(()) => self.open(document, 0),
            Err(refusal) => self.screen.warn(refusal),
        }
    }

    /// An embed or a slide shows somebody's finished scenario, and so leaves the user's recent ones alone.
    pub(super) fn remember(&mut self) {
        if self.screen.is_page() {
            self.stored.recent.record(&self.editing.document);
        }
    }

    /// Makes `document` the current one, as a step that can be undone.
    pub(super) fn replace_document(
        &mut self,
        mut document: Document,
        position: Position,
        gesture: Option<Gesture>,
    ) {
        // An embed goes through a lesson only if its link has one.
        if self.screen.is_page() {
            document.recognize();
        }
        self.screen.notice = None;
        self.screen.keep_address = false;
        if document != *self.document() {
            self.record_undo_point(gesture, None);
            self.set_document(document, position);
        }
    }

    /// Makes `document` the current one, and runs it again if its scenario has changed.
    pub(super) fn set_document(&mut self, document: Document, position: Position) {
        let earlier = std::mem::replace(&mut self.editing.document, document);
        self.player.follow(&earlier, &self.editing.document, position);
        if *self.scenario() != earlier.scenario {
            self.screen.keep_address = false;
            self.screen.notice = None;
            self.screen.explanation = None;
            self.drop_outdated_start_text();
        }
    }
}

/// Gives the point that leads from another one back to `present`.
fn way_back(present: UndoPoint) -> impl FnOnce(&UndoPoint) -> UndoPoint {
    move |other| UndoPoint { lessons: other.lessons.as_ref().map(Replacement::reversed), ..present }
}
