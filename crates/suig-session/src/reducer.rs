//! Every way in which the session changes.

use std::rc::Rc;

use suig_link::{Link, LinkError, Presentation};
use suig_sim::Scenario;

use super::examples::{self, EXAMPLES};
use super::{
    Dialog, Document, Edit, Forms, Gesture, Panel, Position, Run, Session, UnfiredRules, inspection,
};

#[derive(Clone, PartialEq)]
pub enum Action {
    /// The address changed to this link, whose presentation applies too.
    Navigate(String),
    /// Open this link's scenario, and leave the presentation alone.
    Open(String),
    /// Take the start and the schedule that the checker found, as a link, and keep the table.
    Adopt(String),
    OpenExample(usize),
    Edit(Edit),
    /// An edit that is part of a gesture, and replaces that gesture's earlier ones.
    Gesture(Gesture, Edit),
    RemoveSelected,
    TypeRules(String),
    EndGesture,
    Undo,
    Redo,
    ComputeMore,
    Play,
    Pause,
    TogglePlay,
    Step(i32),
    Seek(Position),
    /// The animation has come this far since the jump of this number.
    Reach(Position, u32),
    SetSpeed(u32),
    StepByPhase(bool),
    Select(Option<usize>),
    /// Go to the end of the run and inspect the robot that comes closest to acting.
    Explain,
    SetSsync(bool),
    Fill(Forms),
    ShowPanel(Panel),
    EditRules(bool),
    ShowDialog(Option<Dialog>),
    Notify(Option<String>),
    Checked(Rc<UnfiredRules>),
}

impl Session {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Navigate(link) => {
                self.presentation = Presentation::of_link(&link);
                self.playback.speed_percent = self.presentation.speed_percent;
                self.keep_address = !self.open_link(&link);
            }
            Action::Open(link) => drop(self.open_link(&link)),
            Action::Adopt(link) => {
                if let Ok(link) = link.parse::<Link>() {
                    let broken_rules = self.document.broken_rules.clone();
                    self.open(Document { broken_rules, ..link.scenario.into() }, 0);
                }
            }
            Action::OpenExample(index) => {
                let example = &EXAMPLES[index % EXAMPLES.len()];
                self.open(example.scenario().into(), 0);
                self.playback.by_phase = example.by_phase;
            }
            Action::Edit(edit) => self.edit(edit, None),
            Action::Gesture(gesture, edit) => self.edit(edit, Some(gesture)),
            Action::RemoveSelected => {
                if let Some(robot) = self.selected.filter(|_| self.is_editable()) {
                    self.edit(Edit::RemoveRobot(robot), None);
                }
            }
            Action::TypeRules(text) => self.type_rules(text),
            Action::EndGesture => self.history.end_gesture(),
            Action::Undo => {
                self.history.undo(self.document.clone()).into_iter().for_each(|past| self.show(past))
            }
            Action::Redo => {
                self.history.redo(self.document.clone()).into_iter().for_each(|next| self.show(next))
            }
            Action::ComputeMore => {
                self.run.compute_a_slice(self.clock);
                self.playback.jump(self.playback.position);
            }
            Action::TogglePlay if self.playback.playing => self.playback.playing = false,
            Action::Play | Action::TogglePlay => {
                if self.is_at_end() {
                    self.playback.jump(Position::default());
                }
                self.playback.playing = true;
            }
            Action::Pause => (self.playback.playing, self.playback.played_out) = (false, false),
            Action::Step(steps) => self.seek(self.playback.stepped(self.position(), steps)),
            Action::Seek(position) => self.seek(position),
            Action::Reach(position, jump) if self.playback.playing && jump == self.playback.jumps => {
                self.playback.position = position;
            }
            Action::Reach(..) => {}
            Action::SetSpeed(percent) => self.playback.speed_percent = percent,
            Action::StepByPhase(by_phase) => {
                self.playback.by_phase = by_phase;
                self.playback.jump(Position::frame(self.position().frame));
            }
            Action::Select(robot) => {
                (self.selected, self.forms.crash_count) = (robot, 1);
                if robot.is_some() && self.panel == Panel::Rules {
                    self.panel = Panel::Robot;
                }
            }
            Action::Explain => {
                self.seek(Position::frame(self.last_frame()));
                self.run.show(self.last_frame());
                self.selected = inspection::most_telling_robot(self.scenario(), &self.run.round);
                self.panel = Panel::Robot;
            }
            Action::SetSsync(ssync) => {
                if !ssync {
                    self.edit(Edit::ClearIdle, None);
                }
                self.ssync = ssync;
            }
            Action::Fill(forms) => self.forms = forms,
            Action::ShowPanel(panel) => self.panel = panel,
            Action::EditRules(editing) => {
                self.editing_rules = editing;
                if editing && self.panel != Panel::Check {
                    self.panel = Panel::Rules;
                }
            }
            Action::ShowDialog(dialog) => {
                self.playback.playing &= dialog.is_none();
                self.dialog = dialog;
            }
            Action::Notify(notice) => self.notice = notice.map(Rc::from),
            Action::Checked(unfired) => self.unfired = Some(unfired),
        }
        self.settle();
    }

    /// Brings what is derived back in line.
    fn settle(&mut self) {
        if self.run.progress().is_none() {
            self.playback.position = self.position();
            self.playback.played_out |= self.playback.playing && self.is_at_end();
            self.playback.playing &= self.trace().is_some() && !self.is_at_end();
        }
        self.run.show(self.position().frame);
        self.selected = self.selected.filter(|&robot| robot < self.scenario().robots.len());
        self.ssync |= !self.scenario().idle.is_empty();
    }

    fn seek(&mut self, position: Position) {
        self.playback.playing = false;
        self.playback.jump(position);
    }

    /// Whether the link could be read.
    fn open_link(&mut self, text: &str) -> bool {
        let error = match text.parse::<Link>() {
            Ok(link) => {
                self.open(link.scenario.into(), link.frame);
                self.notice = (!link.warnings.is_empty()).then(|| link.warnings.join(" ").into());
                return true;
            }
            Err(LinkError::Empty) => {
                self.open(EXAMPLES[0].scenario().into(), 0);
                return true;
            }
            Err(error) => error,
        };
        let mut remark = "This link was not opened, so the line shows another scenario.";
        // The address of a page that was cleared should bring that page back.
        if let LinkError::Unfinished { draft, .. } = &error
            && text.ends_with(&Link::new(Scenario::clone(draft)).to_string())
        {
            self.open(Scenario::clone(draft).into(), 0);
            remark = "This link cannot be run yet.";
        }
        self.notice = Some(format!("{remark} {error}.").into());
        false
    }

    fn open(&mut self, document: Document, frame: u32) {
        self.commit(document, None);
        self.seek(Position::frame(frame));
        self.opening_frame = frame;
        self.openings += 1;
        self.selected = None;
        self.ssync = false;
    }

    fn edit(&mut self, edit: Edit, gesture: Option<Gesture>) {
        let base = self.history.before(gesture).unwrap_or(&self.document);
        let broken_rules = base.broken_rules.clone().filter(|_| !matches!(edit, Edit::SetAlgorithm(_)));
        match edit.clone().apply(&base.scenario) {
            Ok(edited) => {
                self.commit(Document { scenario: Rc::new(edited.scenario), broken_rules }, gesture);
                self.notice = edited.remark.map(Rc::from);
            }
            Err(refusal) => return self.notice = Some(refusal.into()),
        }
        if edit.changes_start() {
            self.seek(Position::default());
        }
        match edit {
            Edit::AddRobot(_) | Edit::RemoveRobot(_) | Edit::SetStart(_) => self.selected = None,
            Edit::Clear | Edit::RandomStart { .. } => {
                (self.selected, self.openings) = (None, self.openings + 1)
            }
            _ => {}
        }
    }

    fn type_rules(&mut self, text: String) {
        let mut document = self.document.clone();
        match text.parse() {
            Ok(algorithm) => {
                (Rc::make_mut(&mut document.scenario).algorithm, document.broken_rules) = (algorithm, None)
            }
            Err(error) => document.broken_rules = Some(Rc::new((text, error))),
        }
        self.commit(document, Some(Gesture::TypingRules));
    }

    fn commit(&mut self, document: Document, gesture: Option<Gesture>) {
        (self.notice, self.keep_address) = (None, false);
        if document != self.document {
            self.history.record(self.document.clone(), gesture);
            self.show(document);
        }
    }

    fn show(&mut self, document: Document) {
        if document.scenario != self.document.scenario {
            let (old, new) = (self.scenario(), &document.scenario);
            let (same_start, same_table) =
                (old.robots == new.robots, (&old.algorithm, old.phi) == (&new.algorithm, new.phi));
            self.revision += 1;
            self.table_revision += u32::from(!same_table);
            self.start_revision += u32::from(!same_start);
            self.seek(if same_start { self.position() } else { Position::default() });
            self.run = Run::new(&document.scenario, self.clock);
            (self.opening_frame, self.keep_address, self.notice) = (0, false, None);
            let example = examples::find(&document.scenario);
            (self.example, self.is_example) = (example.unwrap_or(self.example), example.is_some());
        }
        self.document = document;
    }
}
