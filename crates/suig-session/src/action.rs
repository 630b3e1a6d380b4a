//! Everything that can be asked of the session.

use std::rc::Rc;

use suig_check::Crashes;
use suig_sim::Assumption;

use crate::find_form::FindForm;
use crate::{CasesView, Challenge, Dialog, Edit, Gesture, Import, LessonEdit, Panel, Phrase, Position};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The address bar has changed to this link. Its presentation, such as the theme, applies too.
    Navigate(String),
    /// Open this link's scenario, and leave the presentation alone.
    Open(String),
    /// Load the run of this link, which a check has found. The title, the note and the comparison stay.
    LoadRun(String),
    /// Open the first scenario of the lesson that has this text.
    OpenLesson(Rc<str>),
    /// Open the scenario of this index, in the lesson on show.
    OpenScenario(usize),
    EditLesson(LessonEdit),
    SetChallenge(Challenge),
    /// Show the marks for the answers that were pasted, or that a file has.
    MarkAnswers(Rc<[u8]>),
    /// Mark the answers against the exercise of this link.
    MarkAgainst(String),

    Edit(Edit),
    /// An edit that is part of a gesture, such as a drag. It replaces the earlier edits of that gesture.
    Gesture(Gesture, Edit),
    EndGesture,
    /// Take back what this gesture has done, if it is under way.
    CancelGesture(Gesture),
    /// The text in the start's field is now this.
    TypeStart(String),
    /// The scenario's title and note are now these.
    TypeTitleAndNote {
        title: String,
        note: String,
    },
    /// Run the built-in table of this id beside the scenario's own.
    Compare(Option<&'static str>),
    RemoveSelected,
    Undo,
    Redo,

    /// The editor's text is now this.
    TypeRules(String),
    /// Add an `assumes:` line to the table, which has none.
    Assume(Assumption),
    /// Run the table with this text, and keep it among the user's if it is not there yet.
    OpenTable(String),
    /// These tables were found in LaTeX.
    Import(Vec<Import>),
    /// Keep the table that the search gave as this link, show it in the editor, and play.
    OpenFound(String),
    /// Keep the table that mending gave as this text, and run the scenario with it.
    OpenMended(String),
    /// Add a rule whose guard is this robot's view, and select its action in the editor.
    AddRuleFor(usize),
    NewTable,
    CopyTable,
    DeleteTable,
    /// Another browser tab has changed the saved tables or lessons, or the recent scenarios.
    ReloadStorage,

    /// Compute the next slice of a long run.
    ComputeMore,
    Play,
    Pause,
    TogglePlay,
    /// Go this many rounds or phases forward, or back if the number is negative.
    Step(i32),
    Seek(Position),
    /// The animation has reached this position. The number is [`Playback::jumps`](crate::Playback::jumps) as the
    /// animation knew it, so that a report from before the latest jump is ignored.
    Animated(Position, u32),
    SetSpeed(u32),
    StepByPhase(bool),

    Present,
    /// Present the lesson from its first scenario.
    PresentLesson,
    StopPresenting,
    ChangeSlide {
        forward: bool,
    },
    /// A deck has come to this embed, which steps.
    Enter {
        backward: bool,
    },

    Select(Option<usize>),
    /// Answer Why?: go to the frame and the robot that show best why the run does not gather.
    Explain,
    ShowPanel(Panel),
    ShowCases(CasesView),
    SetCrashModel(Crashes),
    /// Show the form of the search, filled in like this.
    FillFindForm(FindForm),
    /// Begin the adversary's grid with this robot.
    ScheduleFrom(usize),
    ShowDialog(Option<Dialog>),
    Warn(Phrase),
    Dismiss,
}
