//! The actions that change the document, and no saved table or lesson.

use std::rc::Rc;

use suig_link::Framing;

use super::Refusal;
use super::steps::EditEffects;
use crate::editing::{Gesture, UndoPoint};
use crate::{Document, Edit, EditAction, Offer, Position, Session};

impl Session {
    pub(super) fn apply_edit(&mut self, action: EditAction) -> Result<(), Refusal> {
        match action {
            EditAction::Edit(edit) => self.edit(edit, None)?,
            EditAction::Drag(edit) => self.edit(edit, Some(Gesture::Dragging))?,
            EditAction::EndGesture => self.editing.history.end_gesture(),
            EditAction::TypeStart(text) => self.type_start(text),
            EditAction::TypeWords(words) => self.type_words(words)?,
            EditAction::FinishWords => self.finish_words(),
            EditAction::CancelWords => self.cancel_words(),
            EditAction::Compare(table) => {
                self.change_framing(|framing| framing.set_second_table(table.as_ref()))?
            }
            EditAction::SetCrashModel(crashes) => {
                self.change_framing(|framing| framing.set_crash_model(crashes))?
            }
            EditAction::SetCrashColors(colors) => {
                self.change_framing(|framing| framing.crash_colors = colors)?
            }
            EditAction::SetChallenge(challenge) => {
                self.commit(self.document().with_challenge(challenge), EditEffects::default())?;
                self.player.seek(Position::default());
                self.player.has_been_played = false;
            }
            EditAction::RemoveSelected => {
                if let Some(robot) = self.screen.selected.filter(|_| self.screen.is_editable()) {
                    self.edit(Edit::RemoveRobot(robot), None)?;
                }
            }
            EditAction::LoadRun(scenario) => {
                self.commit_run(Document { scenario, ..self.document().clone() }, EditEffects::new_run())?;
            }
        }
        Ok(())
    }

    pub(super) fn edit(&mut self, edit: Edit, gesture: Option<Gesture>) -> Result<(), Refusal> {
        // During a gesture, each edit applies to the document as it was when the gesture began.
        let UndoPoint { document: base, position: made_at, .. } = self.before(gesture);
        let edited = edit.clone().apply(&base.scenario)?;
        let is_new_run = matches!(edit, Edit::Clear | Edit::RandomStart { .. } | Edit::StartFrom(_));
        let is_rewound = edited.scenario.robots != base.scenario.robots
            && made_at > Position::default()
            && !matches!(edit, Edit::StartFrom(_));
        let unparsed_text = base.unparsed_text.clone().filter(|_| !matches!(edit, Edit::SetAlgorithm(_)));
        let document = Document { scenario: Rc::new(edited.scenario), unparsed_text, ..base };
        self.commit_run(
            document,
            EditEffects { gesture, rewinds: edit.changes_start(), is_new_run, saved: None },
        )?;
        if let Some(remark) = edited.remark {
            self.screen.warn(remark);
        } else if is_rewound && self.screen.notice.is_none() {
            let words =
                format!("That changed the start, so the run went back from round {}.", made_at.round());
            self.screen.offer(words, Offer::UndoRewind);
        }
        match edit {
            Edit::AddRobot(_) | Edit::RemoveRobot(_) | Edit::SetStart(_) => self.screen.selected = None,
            // In a show, the audience should see the whole line again.
            Edit::Crash { .. } if self.screen.mode.is_show() => self.screen.selected = None,
            _ => {}
        }
        Ok(())
    }

    /// On the page, a wholly new run is no longer the built-in scenario that it replaces.
    fn commit_run(&mut self, mut document: Document, step: EditEffects) -> Result<(), Refusal> {
        if step.is_new_run && self.screen.is_page() {
            document.leave_builtin_scenario();
        }
        self.commit(document, step)
    }

    fn change_framing(&mut self, change: impl FnOnce(&mut Framing)) -> Result<(), Refusal> {
        let mut document = self.document().clone();
        change(Rc::make_mut(&mut document.framing));
        self.commit(document, EditEffects::default())
    }
}
