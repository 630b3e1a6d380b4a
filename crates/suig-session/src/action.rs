//! Everything that can be asked of the session, in groups by what it may touch.

use std::rc::Rc;

use strum::EnumCount;
use suig_check::{CrashColors, Crashes};
use suig_lesson::AnswerFile;
use suig_link::Link;
use suig_protocol::{Job, Request};
use suig_sim::{Algorithm, Assumption, Scenario};

use crate::find_form::FindForm;
use crate::{
    CasesView, Challenge, CheckForm, Dialog, Edit, Import, JobEvent, JobId, MarkingChoice, Panel, Phrase,
    Position, TypedWords,
};

#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum Action {
    Play(PlayAction),
    Screen(ScreenAction),
    Edit(EditAction),
    Table(TableAction),
    Lesson(LessonAction),
    Open(OpenAction),
    Job(JobAction),
    Undo,
    Redo,
    /// Answer Why?: go to the frame and the robot that show best why the run does not gather.
    Explain,
    /// Another browser tab has changed what is stored.
    ReloadStorage,
    /// Store the view under this id of an entry of the history, for a reload or a return to that entry.
    SaveVisit(String),
}

/// These touch only the [`Player`](crate::Player).
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum PlayAction {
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
}

/// These touch only the [`Screen`](crate::Screen).
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum ScreenAction {
    Select(Option<usize>),
    ShowPanel(Panel),
    ShowCases(CasesView),
    /// Show the form of the search, filled in like this.
    FillFindForm(FindForm),
    FillCheckForm(CheckForm),
    /// Begin the adversary's grid with this robot.
    ScheduleFrom(usize),
    ShowDialog(Option<Dialog>),
    /// Show the marks for the answers that were pasted, or that these files have.
    MarkAnswers(Rc<[AnswerFile]>),
    /// Choose the exercise or the column to mark, for as long as the exercise of the link `on_show` is on show.
    ChooseForMarking {
        on_show: String,
        choice: MarkingChoice,
    },
    Warn(Phrase),
    Dismiss,
}

/// These change the document, and no saved table or lesson.
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum EditAction {
    Edit(Edit),
    /// An edit that is part of a drag. It replaces the earlier edits of that drag.
    Drag(Edit),
    /// A drag or the typing in a field has ended, so the next change is another step to undo.
    EndGesture,
    /// The text in the start's field is now this.
    TypeStart(String),
    /// The form for the title and the note is open, with these texts.
    TypeWords(TypedWords),
    FinishWords,
    CancelWords,
    /// Run this table beside the scenario's own.
    Compare(Option<Algorithm>),
    SetCrashModel(Crashes),
    /// Allow only the crashes that leave these colours, or with `None` all crashes of the model.
    SetCrashColors(Option<CrashColors>),
    SetChallenge(Challenge),
    RemoveSelected,
    /// Load a run that a check has found. The title, the note and the comparison stay.
    LoadRun(Rc<Scenario>),
}

/// These change the document's table, and the saved tables with it.
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum TableAction {
    /// The editor's text is now this.
    Type(String),
    /// Add an `assumes:` line to the table, which has none.
    Assume(Assumption),
    /// Run the table with this text, and keep it among the user's if it is not there yet.
    Open(String),
    /// These tables were found in LaTeX.
    Import(Vec<Import>),
    /// Keep the table that mending gave as this text, and run the scenario with it.
    OpenMended(String),
    /// Add a rule whose guard is this robot's view, and select its action in the editor.
    AddRuleFor(usize),
    New,
    Copy,
    Delete,
}

/// These change the document's lesson, and the saved lessons with it.
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum LessonAction {
    /// Add the scenario on show to the end of the lesson that has this text.
    AddTo(Rc<str>),
    /// Begin a lesson of this title with the scenario on show.
    AddToNew(String),
    /// Put the scenario on show in place of the one with this index.
    Update(usize),
    Swap(usize, usize),
    Remove(usize),
    /// Remove the bad line of this number.
    RemoveLine(usize),
    /// The text in the field of the lesson's title is now this.
    Retitle(String),
    Keep,
    Delete,
}

/// These put another document on show, or the same one in another mode.
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum OpenAction {
    /// The address bar has changed to this link, whose presentation applies too. After Back or Forward, `visit` is the
    /// id under which that entry of the history was left.
    Navigate {
        link: String,
        visit: Option<String>,
    },
    /// Open exactly this link's scenario, and leave the presentation alone.
    Link(String),
    /// Open the first scenario of the lesson that has this text.
    Lesson(Rc<str>),
    /// Open the scenario of this index, in the lesson on show.
    Scenario(usize),
    /// Drop the user's changes, and open the original.
    StartAgain,
    /// Open the original with the changes that are stored for it.
    Resume,
    /// Keep the table that the search gave in this link, show it in the editor, and play.
    Found(Rc<Link>),
    Present,
    /// Present the lesson from its first scenario.
    PresentLesson,
    StopPresenting,
    ChangeSlide {
        forward: bool,
    },
    /// An embed that loops has come to the end of its run.
    Loop,
    /// A deck has come to this embed, which steps.
    Enter {
        backward: bool,
    },
}

/// These touch the [`Jobs`](crate::Jobs). A job that ends may also put on show the run or the table that it has found.
#[derive(Clone, Debug, EnumCount, PartialEq)]
pub enum JobAction {
    Ask(Rc<Request>),
    Cancel(Rc<Request>),
    Report(JobId, JobEvent),
}

impl JobAction {
    pub fn ask(job: impl Job) -> Self {
        Self::Ask(Rc::new(job.into_request()))
    }

    pub fn cancel(job: impl Job) -> Self {
        Self::Cancel(Rc::new(job.into_request()))
    }
}

/// Lets an action be sent without the name of its group.
macro_rules! groups {
    ($($group:ident($action:ty)),*) => {
        $(impl From<$action> for Action {
            fn from(action: $action) -> Self {
                Self::$group(action.into())
            }
        })*
    };
}

groups!(
    Play(PlayAction),
    Screen(ScreenAction),
    Edit(EditAction),
    Edit(Edit),
    Table(TableAction),
    Lesson(LessonAction),
    Open(OpenAction),
    Job(JobAction)
);

impl From<Edit> for EditAction {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}
