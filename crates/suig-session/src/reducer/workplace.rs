//! The user's work with their place in it, which a show sets aside and a reload or Back brings back.

use crate::find_form::FindForm;
use crate::{CasesView, Editing, Panel, Position, Session};

#[derive(Clone)]
pub struct Workplace {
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
    pub(super) fn workplace(&self) -> Workplace {
        let Self { editing, player, screen, .. } = self;
        Workplace {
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

    /// Brings back all of `workplace` but its document, which must be on show.
    pub(super) fn return_to(&mut self, workplace: Workplace) {
        let Self { editing, player, screen, .. } = self;
        editing.typed_start = workplace.editing.typed_start;
        editing.typed_words = workplace.editing.typed_words;
        player.seek(workplace.position);
        player.opening_frame = workplace.opening_frame;
        player.playback.by_phase = workplace.by_phase;
        player.has_been_played = workplace.has_been_played;
        screen.panel = workplace.panel;
        screen.find_form = workplace.find_form;
        screen.cases = workplace.cases;
    }
}
