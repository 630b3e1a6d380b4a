//! The actions that change the document, and no saved table or lesson.

use std::rc::Rc;

use suig_check::Crashes;
use suig_link::Framing;

use crate::editing::{Gesture, UndoPoint};
use crate::{Action, Challenge, Document, Edit, EditAction, Position, Session};

impl Session {
    pub(super) fn apply_edit(&mut self, action: EditAction) {
        use EditAction::*;
        match action {
            Edit(edit) => self.edit(edit, None),
            Drag(edit) => self.edit(edit, Some(Gesture::Dragging)),
            EndGesture => self.editing.history.end_gesture(),
            TypeStart(text) => self.type_start(text),
            TypeTitleAndNote { title, note } => self.type_title_and_note(&title, &note),
            CancelTitleAndNote => self.cancel_gesture(Gesture::TypingTitleAndNote),
            Compare(table) => {
                self.change_framing(None, |framing| framing.versus = table.and_then(|it| it.id()))
            }
            SetCrashModel(crashes) => {
                let key = (crashes != Crashes::Node).then(|| crashes.key());
                self.change_framing(None, |framing| framing.crashes = key);
            }
            SetChallenge(challenge) => self.set_challenge(challenge),
            RemoveSelected => {
                if let Some(robot) = self.screen.selected.filter(|_| self.screen.is_editable()) {
                    self.edit(crate::Edit::RemoveRobot(robot), None);
                }
            }
            LoadRun(scenario) => {
                let mut document = Document { scenario, ..self.document().clone() };
                document.leave_builtin_scenario();
                self.commit_new_run(document);
            }
        }
    }

    pub(super) fn edit(&mut self, edit: Edit, gesture: Option<Gesture>) {
        if let Err(refusal) = self.try_edit(edit, gesture) {
            self.screen.warn(refusal);
        }
    }

    pub(super) fn try_edit(&mut self, edit: Edit, gesture: Option<Gesture>) -> Result<(), String> {
        // During a gesture, each edit applies to the document as it was when the gesture began.
        let UndoPoint { document: base, position: made_at, .. } =
            self.editing.history.before(gesture).cloned().unwrap_or_else(|| self.undo_point());
        let edited = edit.clone().apply(&base.scenario)?;
        let is_rewound = edited.scenario.robots != base.scenario.robots
            && made_at > Position::default()
            && !matches!(edit, Edit::StartFrom(_));
        let unparsed_text = base.unparsed_text.clone().filter(|_| !matches!(edit, Edit::SetAlgorithm(_)));
        let mut document = Document { scenario: Rc::new(edited.scenario), unparsed_text, ..base };
        if matches!(edit, Edit::Clear | Edit::RandomStart { .. } | Edit::StartFrom(_)) {
            document.leave_builtin_scenario();
        }
        self.permissions().check(self.document(), &document)?;
        let position = if edit.changes_start() { Position::default() } else { self.player.position() };
        self.commit(document, position, gesture);
        if let Some(remark) = edited.remark {
            self.screen.warn(remark);
        } else if is_rewound {
            let words =
                format!("That changed the start, so the run went back from round {}.", made_at.round());
            self.screen.report(words, Action::Undo);
        }
        match edit {
            Edit::AddRobot(_) | Edit::RemoveRobot(_) | Edit::SetStart(_) => self.screen.selected = None,
            Edit::Clear | Edit::RandomStart { .. } => {
                self.screen.selected = None;
                self.player.open_on(0);
            }
            // In a show, the audience should see the whole line again.
            Edit::Crash { .. } if self.screen.mode.is_show() => self.screen.selected = None,
            _ => {}
        }
        Ok(())
    }

    pub(super) fn change_framing(&mut self, gesture: Option<Gesture>, change: impl FnOnce(&mut Framing)) {
        let mut document = self.document().clone();
        change(Rc::make_mut(&mut document.framing));
        self.commit(document, self.player.position(), gesture);
    }

    fn set_challenge(&mut self, challenge: Challenge) {
        self.commit(self.document().with_challenge(challenge), Position::default(), None);
        self.player.seek(Position::default());
        self.player.has_been_played = false;
    }
}
