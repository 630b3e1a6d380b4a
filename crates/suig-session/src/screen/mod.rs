//! What is open on screen. Links carry little of it, and undo restores none.

mod cases_view;
pub mod find_form;
mod marking;
mod notice;

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};
use suig_check::Scheduler;
use suig_link::Presentation;

pub use self::cases_view::CasesView;
use self::find_form::FindForm;
pub use self::marking::{MarkingChoice, MarkingForm, MarkingTask};
pub use self::notice::{Notice, Offer};
use crate::explanation::Explanation;
use crate::{Import, Phrase, ScreenAction, Workplace};

#[derive(Clone)]
pub enum Mode {
    Page,
    /// The reduced page in a frame of another.
    Embed,
    /// The reduced page on the full screen, after Present. The page's own view is set aside until the show ends.
    Show(Rc<Workplace>),
}

/// The tabs of the side panel, in their order. Each is displayed as its label.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Panel {
    Rules,
    Edit,
    Adversary,
    Check,
    Find,
}

/// The page's dialogs. Each converts into its CSS class.
#[derive(Clone, Copy, Debug, IntoStaticStr, PartialEq, Eq)]
#[strum(serialize_all = "kebab-case")]
pub enum Dialog {
    Share,
    /// Share, at its section for exercises.
    #[strum(serialize = "share")]
    Exercise,
    Help,
    #[strum(serialize = "lesson-dialog")]
    Lesson,
    /// The link to the answer on show.
    #[strum(serialize = "answer-dialog")]
    Answer,
    Marks,
    /// The choice among [`Screen::imports`].
    Tables,
}

/// A part of the editor's text that is to be selected.
#[derive(Clone, Debug, PartialEq)]
pub struct EditorSelection {
    /// The offsets in UTF-16 units.
    pub range: Range<usize>,
    /// The text that the offsets are in. Once the user has typed, the selection is outdated.
    pub text: String,
}

/// The options of the Check tab and of the bounded checks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CheckForm {
    /// Whether the section for the check up to a span is open.
    pub is_open: bool,
    pub max_span: u32,
    pub scheduler: Scheduler,
    /// Whether the check up to a span is repeated after each edit of the table. A click on Check turns this on.
    pub follows_edits: bool,
    /// Whether the chart of rounds has random runs too.
    pub shows_sample: bool,
}

#[derive(Clone)]
pub struct Screen {
    pub mode: Mode,
    /// The presentation that the link asked for.
    pub(crate) asked: Presentation,
    /// A link that could not be read stays in the address bar until the next edit.
    pub keep_address: bool,
    /// The index of the lesson's scenario that the link asked for.
    pub(crate) first_slide: usize,
    pub panel: Panel,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    pub selected: Option<usize>,
    pub(crate) explanation: Option<Explanation>,
    pub find_form: FindForm,
    pub check_form: CheckForm,
    pub cases: CasesView,
    pub editor_selection: Option<EditorSelection>,
    pub(crate) schedule_from: usize,
    pub imports: Rc<[Import]>,
    pub marking: MarkingForm,
}

impl Mode {
    pub(crate) fn of(presentation: Presentation) -> Self {
        if presentation.embed { Self::Embed } else { Self::Page }
    }

    pub fn is_show(&self) -> bool {
        matches!(self, Self::Show(_))
    }

    pub fn is_embed(&self) -> bool {
        matches!(self, Self::Embed)
    }
}

impl Screen {
    pub(crate) fn new(asked: Presentation) -> Self {
        Self {
            mode: Mode::of(asked),
            asked,
            keep_address: false,
            first_slide: 0,
            panel: Panel::Rules,
            dialog: None,
            notice: None,
            selected: None,
            explanation: None,
            find_form: FindForm::BOTH_PARITIES,
            check_form: CheckForm {
                is_open: false,
                max_span: 12,
                scheduler: Scheduler::Fsync,
                follows_edits: false,
                shows_sample: false,
            },
            cases: CasesView::of_link(None),
            editor_selection: None,
            schedule_from: 0,
            imports: Rc::new([]),
            marking: MarkingForm::default(),
        }
    }

    pub(crate) fn apply(&mut self, action: ScreenAction) {
        use ScreenAction::*;
        match action {
            Select(robot) => self.selected = robot,
            ShowPanel(panel) => self.panel = panel,
            ShowCases(view) => self.cases = view,
            FillFindForm(form) => {
                self.find_form = form;
                self.panel = Panel::Find;
            }
            FillCheckForm(form) => self.check_form = form,
            ScheduleFrom(robot) => self.schedule_from = robot,
            ShowDialog(dialog) => {
                // A notice is shown in whichever dialog is open, where an earlier one would be out of place.
                self.notice.take_if(|_| dialog.is_some() && dialog != self.dialog);
                self.dialog = dialog;
            }
            MarkAnswers(files) => {
                self.marking.set_files(files);
                self.dialog = Some(Dialog::Marks);
            }
            ChooseForMarking { on_show, choice } => self.marking.choose(on_show, choice),
            Warn(words) => self.warn(words),
            Dismiss => self.notice = None,
        }
    }

    pub(crate) fn warn(&mut self, words: impl Into<Phrase>) {
        self.notice = Some(Notice { words: words.into(), offer: None });
    }

    pub(crate) fn offer(&mut self, words: impl Into<Phrase>, offer: Offer) {
        self.notice = Some(Notice { words: words.into(), offer: Some(offer) });
    }

    pub fn is_page(&self) -> bool {
        matches!(self.mode, Mode::Page)
    }

    /// What is shown besides the line. A show has all that a hall needs, whatever the link asked for.
    pub fn presentation(&self) -> Presentation {
        let mut shown = self.asked;
        if self.mode.is_show() {
            [shown.step, shown.name, shown.fired, shown.diagram] = [true; 4];
            [shown.edit, shown.autoplay, shown.looping] = [false; 3];
        }
        shown
    }

    pub fn is_editable(&self) -> bool {
        self.is_page() || self.presentation().edit
    }

    /// Whether robots can be crashed, which a presenter may do although nothing else can be edited.
    pub fn can_crash(&self) -> bool {
        self.is_editable() || self.mode.is_show()
    }
}
