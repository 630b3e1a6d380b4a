//! The three ways in which one document takes the place of another: an edit, an opening, and undo. No other file
//! replaces the document.
//!
//! An edit is checked against the exercise first. Each way then keeps the user's work, and runs the new scenario.

use super::Refusal;
use crate::editing::{Gesture, UndoPoint};
use crate::stored::{Changes, Replacement};
use crate::{Document, Editing, Offer, Piece, Position, Session, phrase};

/// What goes with an edit.
#[derive(Default)]
pub(super) struct EditEffects {
    /// The edit replaces the earlier ones of this gesture, as one step to undo.
    pub gesture: Option<Gesture>,
    /// Whether the run goes back to its start.
    pub rewinds: bool,
    /// Whether the edit gives a wholly new run, which is a recent scenario of its own.
    pub is_new_run: bool,
    /// What the edit does to the saved tables or lessons. Undo reverses it.
    pub saved: Option<Replacement>,
}

impl EditEffects {
    pub fn of(gesture: Gesture) -> Self {
        Self { gesture: Some(gesture), ..Self::default() }
    }

    pub fn new_run() -> Self {
        Self { rewinds: true, is_new_run: true, ..Self::default() }
    }

    pub fn saving(replacement: Replacement) -> Self {
        Self { saved: Some(replacement), ..Self::default() }
    }
}

impl Session {
    /// Makes an edited `document` the current one, unless the exercise fixes what it changes.
    pub(super) fn commit(&mut self, mut document: Document, step: EditEffects) -> Result<(), Refusal> {
        self.permissions().check(self.document(), &document)?;
        self.screen.notice = None;
        self.screen.keep_address = false;
        if step.is_new_run {
            self.leave_recent_scenario();
        }
        // An embed goes through a lesson only if its link has one, and an attempt stays with its exercise.
        if self.screen.is_page() && document.exercise().is_none() {
            document.recognize();
        }
        // A gesture that has come back to where it began leaves nothing to undo.
        if let Some(gesture) = step.gesture
            && step.saved.is_none()
            && self.editing.history.before(step.gesture).is_some_and(|point| point.document == document)
        {
            self.cancel_gesture(gesture);
        } else if document != *self.document() || step.saved.is_some() {
            let saved = step.saved.inspect(|saved| self.stored.apply(saved)).map(|saved| saved.reversed());
            self.editing.history.record(UndoPoint { saved, ..self.undo_point() }, step.gesture);
            let left = self.document().clone();
            self.set_document(
                document,
                if step.rewinds { Position::default() } else { self.player.position() },
            );
            if let Some(changes) = self.changes() {
                // Changes that have moved on to another origin no longer belong to the one that they left.
                if left.origin != self.document().origin && left.is_changed() {
                    changes.forget(&left);
                }
                if left.origin == self.document().origin || self.document().is_changed() {
                    changes.keep(self.document());
                }
            }
            self.record_recent_scenario();
        }
        if step.is_new_run {
            self.show_from(0);
        }
        Ok(())
    }

    /// Puts a `document` on show that was not made from the current one.
    pub(super) fn open(&mut self, document: Document, frame: u32) {
        self.screen.notice = None;
        self.screen.keep_address = false;
        self.leave_recent_scenario();
        let point = self.undo_point();
        if let Some(refusal) = point.refused_words.as_ref().and_then(|words| words.refusal()) {
            self.screen.offer(format!("You left a scenario while editing its words. {refusal}"), Offer::Undo);
        }
        if document != point.document || point.refused_words.is_some() {
            self.editing.history.record(point, None);
        }
        self.editing.typed_words = None;
        self.set_document(document, Position::frame(frame));
        self.show_from(frame);
        self.changes().inspect(|changes| changes.keep_in_tab(self.document()));
    }

    pub(super) fn undo(&mut self) {
        if let Some(point) = self.editing.history.undo(way_back(self.undo_point())) {
            self.stored.recent.end_editing();
            self.come_back_to(point);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(point) = self.editing.history.redo(way_back(self.undo_point())) {
            self.stored.recent.end_editing();
            self.come_back_to(point);
        }
    }

    /// Takes back what `gesture` has done, if it is under way.
    pub(super) fn cancel_gesture(&mut self, gesture: Gesture) {
        if let Some(point) = self.editing.history.cancel(gesture) {
            self.come_back_to(UndoPoint { refused_words: None, ..point });
            self.stored.recent.take_back();
            self.record_recent_scenario();
        }
    }

    /// The state before `gesture` began, or else the present one.
    pub(super) fn before(&self, gesture: Option<Gesture>) -> UndoPoint {
        self.editing.history.before(gesture).cloned().unwrap_or_else(|| self.undo_point())
    }

    fn undo_point(&self) -> UndoPoint {
        let refused_words = self.editing.refused_words().cloned();
        UndoPoint {
            document: self.document().clone(),
            position: self.player.position(),
            refused_words,
            saved: None,
        }
    }

    fn come_back_to(&mut self, UndoPoint { document, position, refused_words, saved }: UndoPoint) {
        saved.inspect(|saved| self.stored.apply(saved));
        self.screen.notice = None;
        // The form would otherwise show words that were undone. Those that it has refused are nowhere else.
        self.editing.typed_words = self.editing.refused_words().cloned().or(refused_words);
        match self.changes() {
            Some(changes) if document.origin == self.document().origin => changes.keep(&document),
            Some(changes) => changes.keep_in_tab(&document),
            None => {}
        }
        self.set_document(document, position);
    }

    fn set_document(&mut self, document: Document, position: Position) {
        let earlier = std::mem::replace(&mut self.editing.document, document);
        self.player.follow(&earlier, &self.editing.document, position);
        if *self.scenario() != earlier.scenario {
            self.screen.keep_address = false;
            self.screen.explanation = None;
            self.drop_outdated_start_text();
        }
    }

    fn show_from(&mut self, frame: u32) {
        self.player.open_on(frame);
        self.screen.selected = None;
        self.editing.typed_start = None;
    }

    /// Where changes are kept. Those made in a show are for the moment.
    pub(super) fn changes(&self) -> Option<Changes> {
        let screen = &self.screen;
        screen.is_editable().then(|| self.stored.changes(screen.mode.is_embed()))
    }

    /// Takes up the `editing` that a show had set aside.
    pub(super) fn take_up(&mut self, editing: Editing, position: Position) {
        self.set_document(editing.document.clone(), position);
        self.editing = editing;
    }

    /// An embed or a slide shows somebody's finished scenario, and so leaves the user's recent ones alone.
    fn record_recent_scenario(&mut self) {
        if self.screen.is_page()
            && let Some(dropped) = self.stored.recent.record(&self.editing.document)
        {
            let words =
                phrase!["To make room, “", Piece::Text(dropped.label), "” has left your recent scenarios."];
            self.screen.offer(words, Offer::Open(dropped.link));
        }
    }

    pub(super) fn leave_recent_scenario(&mut self) {
        self.record_recent_scenario();
        self.stored.recent.end_editing();
    }
}

/// Gives the point that leads from another one back to `present`.
fn way_back(present: UndoPoint) -> impl FnOnce(&UndoPoint) -> UndoPoint {
    move |other| UndoPoint { saved: other.saved.as_ref().map(Replacement::reversed), ..present }
}
