//! How each action changes the session.

use std::rc::Rc;

use suig_check::Crashes;
use suig_link::{Framing, Link, Presentation, Task};

use crate::rule_text::with_assumption;
use crate::undo::UndoPoint;
use crate::{Action, Dialog, Document, Edit, Gesture, Notice, Panel, Phrase, Position, Session};

impl Session {
    pub fn apply(&mut self, action: Action) {
        let is_playing_through = matches!(
            action,
            Action::Play | Action::TogglePlay | Action::Step(1..) | Action::Seek(_) | Action::Animated(..)
        );
        match action {
            Action::Navigate(link) => {
                self.presentation = Presentation::of_link(&link);
                self.slide_show = None;
                self.playback.speed_percent = self.presentation.speed_percent;
                // An unreadable link stays in the address bar, so that the user can mend it.
                self.keep_address = !self.open_link(&link);
            }
            Action::Open(link) => drop(self.open_link(&link)),
            Action::LoadRun(link) => {
                // The link was written by this program, so it can be read.
                if let Ok(link) = link.parse::<Link>() {
                    let mut document = Document { scenario: Rc::new(link.scenario), ..self.document.clone() };
                    document.leave_builtin_scenario();
                    self.open(document, 0);
                }
            }
            Action::OpenLesson(text) => self.leave_scenario(|session| session.open_lesson(&text)),
            Action::OpenScenario(index) => self.leave_scenario(|session| session.open_scenario(index)),
            Action::EditLesson(edit) => self.edit_lesson(edit),
            Action::SetChallenge(challenge) => self.set_challenge(challenge),
            Action::MarkAnswers(answers) => {
                self.answers = answers;
                self.apply(Action::ShowDialog(Some(Dialog::Marks)));
            }
            Action::MarkAgainst(link) => self.task_to_mark = Some(link),

            Action::Edit(edit) => self.edit(edit, None),
            Action::Gesture(gesture, edit) => self.edit(edit, Some(gesture)),
            Action::EndGesture => self.history.end_gesture(),
            Action::CancelGesture(gesture) => self.cancel_gesture(gesture),
            Action::TypeStart(text) => self.type_start(text),
            Action::TypeTitleAndNote { title, note } => self.type_title_and_note(&title, &note),
            Action::Compare(versus) => self.change_framing(None, |framing| framing.versus = versus),
            Action::RemoveSelected => {
                if let Some(robot) = self.selected.filter(|_| self.is_editable()) {
                    self.edit(Edit::RemoveRobot(robot), None);
                }
            }
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),

            Action::TypeRules(text) => self.type_rules(&text, Some(Gesture::TypingRules)),
            Action::Assume(assumption) => {
                self.type_rules(&with_assumption(&self.document.rule_text(), assumption), None);
            }
            Action::OpenTable(text) => self.open_table(&text),
            Action::Import(imports) => self.import(imports),
            Action::OpenFound(link) => self.open_found(&link),
            Action::OpenMended(text) => self.open_mended(&text),
            Action::AddRuleFor(robot) => self.add_rule_for(robot),
            Action::NewTable => self.new_table(),
            Action::CopyTable => self.copy_table(),
            Action::DeleteTable => self.delete_table(),
            Action::ReloadStorage => {
                self.saved_tables.reload();
                self.saved_lessons.reload();
                self.recent.reload();
            }

            Action::ComputeMore => {
                self.run.compute_a_slice(self.clock);
                if let Some(comparison) = &mut self.comparison {
                    comparison.run.compute_a_slice(self.clock);
                }
                // A link may ask for a frame that only now exists, so the animation must jump there.
                self.playback.jump(self.playback.position);
            }
            Action::TogglePlay if self.playback.playing => self.playback.playing = false,
            Action::Play | Action::TogglePlay => {
                if self.is_at_end() {
                    self.playback.jump(Position::default());
                }
                self.playback.playing = true;
            }
            Action::Pause => {
                self.playback.playing = false;
                self.playback.played_out = false;
            }
            Action::Step(steps) => self.seek(self.playback.stepped(self.position(), steps)),
            Action::Seek(position) => self.seek(position),
            Action::Animated(position, jump) if self.playback.playing && jump == self.playback.jumps => {
                self.playback.position = position;
            }
            // This report is from before the latest pause or seek.
            Action::Animated(..) => {}
            Action::SetSpeed(percent) => self.playback.speed_percent = percent,
            Action::StepByPhase(by_phase) => {
                self.playback.by_phase = by_phase;
                self.playback.jump(Position::frame(self.position().frame));
            }

            Action::Present => self.present(),
            Action::PresentLesson => {
                self.open_scenario(0);
                self.present();
            }
            Action::StopPresenting => self.stop_presenting(),
            Action::ChangeSlide { forward } => self.change_slide(forward),
            Action::Enter { backward } => self.enter(backward),

            Action::Select(robot) => self.selected = robot,
            Action::Explain => self.explain(),
            Action::ShowPanel(panel) => self.panel = panel,
            Action::ShowCases(view) => self.cases = view,
            Action::SetCrashModel(crashes) => self.set_crash_model(crashes),
            Action::FillFindForm(form) => {
                self.find_form = form;
                self.panel = Panel::Find;
            }
            Action::ScheduleFrom(robot) => self.schedule_from = robot,
            Action::ShowDialog(dialog) => {
                self.playback.playing &= dialog.is_none();
                self.dialog = dialog;
            }
            Action::Warn(words) => self.warn(words),
            Action::Dismiss => self.notice = None,
        }
        self.settle();
        self.has_been_played |= is_playing_through && self.is_at_end();
    }

    /// Updates everything that is derived from the document and the position. It runs after each action.
    pub(crate) fn settle(&mut self) {
        if let Some(comparison) = &mut self.comparison {
            comparison.compare_a_slice(self.run.trace(), self.clock);
        }
        if !self.is_computing() {
            self.playback.position = self.position();
            self.playback.played_out |= self.playback.playing && self.is_at_end();
            self.playback.playing &= self.trace().is_some() && !self.is_at_end();
        }
        if !self.panels().contains(&self.panel) {
            self.panel = Panel::Rules;
        }
        self.cases.is_shown &= self.task() != Some(Task::Break);
        self.run.show(self.position().frame);
        self.editor_selection.take_if(|selection| Some(selection.text.as_str()) != self.document.own_text());
        self.selected = self.selected.filter(|&robot| robot < self.scenario().robots.len());
        // The notice that an edit has rewound the run is outdated once the run has moved on.
        let has_moved_on = self.position() > Position::default();
        self.notice.take_if(|notice| notice.undo == Some(Action::Undo) && has_moved_on);
    }

    pub(crate) fn warn(&mut self, words: impl Into<Phrase>) {
        self.notice = Some(Notice { words: words.into(), undo: None });
    }

    pub(crate) fn seek(&mut self, position: Position) {
        self.playback.playing = false;
        self.playback.jump(position);
    }

    fn edit(&mut self, edit: Edit, gesture: Option<Gesture>) {
        if let Err(refusal) = self.try_edit(edit, gesture) {
            self.warn(refusal);
        }
    }

    pub(crate) fn try_edit(&mut self, edit: Edit, gesture: Option<Gesture>) -> Result<(), String> {
        // During a gesture, each edit applies to the document as it was when the gesture began.
        let UndoPoint { document: base, position: made_at, .. } =
            self.history.before(gesture).cloned().unwrap_or_else(|| self.undo_point());
        let edited = edit.clone().apply(&base.scenario)?;
        let is_rewound = edited.scenario.robots != base.scenario.robots
            && made_at > Position::default()
            && !matches!(edit, Edit::StartFrom(_));
        let unparsed_text = base.unparsed_text.clone().filter(|_| !matches!(edit, Edit::SetAlgorithm(_)));
        let mut document = Document { scenario: Rc::new(edited.scenario), unparsed_text, ..base };
        if matches!(edit, Edit::Clear | Edit::RandomStart { .. } | Edit::StartFrom(_)) {
            document.leave_builtin_scenario();
        }
        self.check_against_exercise(&document)?;
        let position = if edit.changes_start() { Position::default() } else { self.position() };
        self.commit(document, position, gesture);
        if let Some(remark) = edited.remark {
            self.warn(remark);
        } else if is_rewound {
            let words =
                format!("That changed the start, so the run went back from round {}.", made_at.round());
            self.notice = Some(Notice { words: words.into(), undo: Some(Action::Undo) });
        }
        match edit {
            Edit::AddRobot(_) | Edit::RemoveRobot(_) | Edit::SetStart(_) => self.selected = None,
            Edit::Clear | Edit::RandomStart { .. } => {
                self.selected = None;
                self.opening.advance();
            }
            // In a slide show, the audience should see the whole line again.
            Edit::Crash { .. } if self.slide_show.is_some() => self.selected = None,
            _ => {}
        }
        Ok(())
    }

    fn set_crash_model(&mut self, crashes: Crashes) {
        let key = (crashes != Crashes::Node).then(|| crashes.key());
        self.change_framing(None, |framing| framing.crashes = key);
    }

    pub(crate) fn change_framing(&mut self, gesture: Option<Gesture>, change: impl FnOnce(&mut Framing)) {
        let mut document = self.document.clone();
        change(Rc::make_mut(&mut document.framing));
        self.commit(document, self.position(), gesture);
    }

    fn type_title_and_note(&mut self, title: &str, note: &str) {
        let line = |text: &str| text.replace(char::is_control, " ").trim().to_owned();
        let title = line(title);
        let note = line(note);
        for (what, text, limit) in
            [("title", &title, Framing::LONGEST_TITLE), ("note", &note, Framing::LONGEST_NOTE)]
        {
            let length = text.chars().count();
            if length > limit {
                return self.warn(format!(
                    "The {what} has {length} characters, and is not kept until it has at most {limit}."
                ));
            }
        }
        self.change_framing(Some(Gesture::TypingTitleAndNote), |framing| {
            framing.title = title;
            framing.note = note;
        });
    }
}
