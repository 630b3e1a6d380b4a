//! How each action changes the session. A part applies the actions that touch it alone. Those that change the document
//! are in the files here, one for each group.

mod answers;
mod edits;
mod import;
mod lessons;
mod new_rule;
mod opened_link;
mod opening;
mod presenting;
mod steps;
mod tables;
mod typing;
mod visits;
mod workplace;

pub use self::import::{Import, not_opened};
pub use self::workplace::Workplace;
use crate::{Action, Offer, Panel, Position, Session};

/// Why an action was not done, as a sentence for the user.
type Refusal = String;

impl Session {
    pub fn apply(&mut self, action: impl Into<Action>) {
        let dialog = self.screen.dialog;
        if let Err(refusal) = self.try_to_apply(action.into()) {
            self.screen.warn(refusal);
        }
        // A dialog that opens hides the run.
        self.player.playback.playing &= self.screen.dialog.is_none() || self.screen.dialog == dialog;
        self.settle();
    }

    fn try_to_apply(&mut self, action: Action) -> Result<(), Refusal> {
        match action {
            Action::Play(action) => self.player.apply(action),
            Action::Screen(action) => self.screen.apply(action),
            Action::Edit(action) => self.apply_edit(action)?,
            Action::Table(action) => self.apply_to_table(action)?,
            Action::Lesson(action) => self.apply_to_lesson(action)?,
            Action::Open(action) => self.apply_opening(action),
            Action::Job(action) => self.apply_to_jobs(action)?,
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),
            Action::Explain => self.explain(),
            Action::SaveVisit(id) => self.save_visit(&id),
            Action::ReloadStorage => self.stored.reload(),
        }
        Ok(())
    }

    /// Brings the player and the screen in line with the document. It runs after each action.
    fn settle(&mut self) {
        self.player.settle();
        let permissions = self.permissions();
        if !permissions.panels().contains(&self.screen.panel) {
            self.screen.panel = Panel::Rules;
        }
        let document = &self.editing.document;
        let screen = &mut self.screen;
        screen.cases.is_shown &= permissions.may_see_table_verdict();
        screen.editor_selection.take_if(|selection| Some(selection.text.as_str()) != document.own_text());
        screen.selected.take_if(|robot| *robot >= document.scenario.robots.len());
        let has_moved_on = self.player.position() > Position::default();
        screen.notice.take_if(|notice| notice.offer == Some(Offer::UndoRewind) && has_moved_on);
    }
}
