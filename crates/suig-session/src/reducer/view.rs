//! The user's work with their place in it, which a show sets aside and a reload or Back brings back.

use crate::find_form::FindForm;
use crate::{CasesView, Editing, Panel, Position, Session};

#[derive(Clone)]
pub struct View {
    pub(super) editing: Editing,
    pub(super) position: Position,
    pub(super) opening_frame: u32,
    pub(super) by_phase: bool,
    pub(super) has_been_played: bool,
    pub(super) panel: Panel,
    pub(super) find_form: FindForm,
    pub(super) cases: CasesView,
}

impl Session {
    pub(super) fn view(&self) -> View {
        let Self { editing, player, screen, .. } = self;
        View {
            editing: editing.clone(),
            position: player.playback.position,
            opening_frame: player.opening_frame,
            by_phase: player.playback.by_phase,
            has_been_played: player.has_been_played,
            panel: screen.panel,
            find_form: screen.find_form,
            cases: screen.cases.clone(),
        }
    }

    /// Brings back all of `view` but its document, which must be on show.
    pub(super) fn return_to(&mut self, view: View) {
        let Self { editing, player, screen, .. } = self;
        editing.typed_start = view.editing.typed_start;
        editing.typed_words = view.editing.typed_words;
        player.seek(view.position);
        player.opening_frame = view.opening_frame;
        player.playback.by_phase = view.by_phase;
        player.has_been_played = view.has_been_played;
        screen.panel = view.panel;
        screen.find_form = view.find_form;
        screen.cases = view.cases;
    }
}
