//! The page's state, and the questions that the page asks of it.

use std::ops::Range;
use std::rc::Rc;

use strum::{Display, IntoStaticStr, VariantArray};
use suig_link::{Link, Presentation};
use suig_sim::{Algorithm, Scenario, Trace, Warning};

use crate::explanation::Explanation;
use crate::find_form::FindForm;
use crate::history::History;
use crate::opening::Opened;
use crate::saved_texts::{LESSONS, TABLES};
use crate::undo::UndoPoint;
use crate::{
    Action, CasesView, Clock, Comparison, Document, EditorSelection, Import, Phrase, Place, Playback,
    Position, RecentScenarios, Run, SavedTexts, SlideShow, Storage, TypedStart,
};

/// More columns would not fit the adversary's grid.
const SCHEDULED_ROBOTS: usize = 8;
/// More names would not fit on the line.
const MOST_NAMED_ROBOTS: usize = 40;

/// The tabs of the side panel, in their order. Each is displayed as its label.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, VariantArray)]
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
    /// The choice among [`Session::imports`].
    Tables,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub words: Phrase,
    /// If the notice is about a change that the user may not have meant, this action takes the change back.
    pub undo: Option<Action>,
}

/// Counts how often a whole scenario was opened, so that the page can also tell when the same one opens again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Opening(u32);

impl Opening {
    /// Records that another scenario has opened. The page then refits its camera, and starts an autoplay again.
    pub(crate) fn advance(&mut self) {
        self.0 += 1;
    }
}

#[derive(Clone)]
pub struct Session {
    pub document: Document,
    pub(crate) history: History<UndoPoint>,
    pub run: Run,
    pub comparison: Option<Comparison>,
    pub playback: Playback,
    pub saved_tables: SavedTexts,
    pub saved_lessons: SavedTexts,
    pub recent: RecentScenarios,
    pub builtins: Rc<[Algorithm]>,
    pub selected: Option<usize>,
    pub(crate) explanation: Option<Explanation>,
    pub typed_start: Option<TypedStart>,
    pub notice: Option<Notice>,
    pub presentation: Presentation,
    pub slide_show: Option<SlideShow>,
    pub opening: Opening,
    /// The frame that the link asked for, until the scenario is edited.
    pub opening_frame: u32,
    /// A link that could not be read stays in the address bar until the next edit.
    pub keep_address: bool,
    /// The index of the lesson's scenario that the link asked for.
    pub(crate) first_slide: usize,
    /// Whether the run has been played to its end since it was opened or edited.
    pub(crate) has_been_played: bool,
    pub panel: Panel,
    pub find_form: FindForm,
    pub cases: CasesView,
    pub editor_selection: Option<EditorSelection>,
    pub(crate) schedule_from: usize,
    pub dialog: Option<Dialog>,
    pub imports: Rc<[Import]>,
    /// The answers to be marked, as they were pasted or read.
    pub answers: Rc<[u8]>,
    /// The link of the exercise to mark, if the user has typed one.
    pub task_to_mark: Option<String>,
    pub(crate) clock: Clock,
}

impl Session {
    /// Opens `text`, or the first built-in scenario if that link is empty or bad.
    pub fn new(text: &str, clock: Clock, storage: Rc<dyn Storage>) -> Self {
        let Opened { link, place, notice, is_read } = Opened::read(text);
        let link = link.unwrap_or_else(|| Link::new(Place::default().link().scenario.clone()));
        let Link { framing, frame, .. } = link.clone();
        let presentation = Presentation::of_link(text);
        let mut document = Document::of_link(link, place.unwrap_or_default());
        if !presentation.embed {
            document.recognize();
        }
        let position = Position::frame(frame);
        let mut session = Self {
            run: Run::new(&document.scenario, frame, clock),
            comparison: Comparison::new(&document, clock),
            first_slide: document.place.index,
            has_been_played: false,
            document,
            slide_show: None,
            history: History::default(),
            playback: Playback { position, speed_percent: presentation.speed_percent, ..Playback::default() },
            saved_tables: SavedTexts::new(TABLES, storage.clone()),
            saved_lessons: SavedTexts::new(LESSONS, storage.clone()),
            recent: RecentScenarios::new(storage),
            builtins: Algorithm::builtin_ids().filter_map(Algorithm::builtin).collect(),
            selected: None,
            explanation: None,
            typed_start: None,
            notice,
            presentation,
            opening: Opening::default(),
            opening_frame: frame,
            keep_address: !is_read,
            panel: Panel::Rules,
            find_form: FindForm::BOTH_PARITIES,
            cases: CasesView::of_link(None),
            editor_selection: None,
            schedule_from: 0,
            dialog: None,
            imports: Rc::new([]),
            answers: Rc::new([]),
            task_to_mark: None,
            clock,
        };
        session.show_what_is_asked(&framing);
        session.settle();
        session
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.document.scenario
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.run.trace()
    }

    /// The timeline's last frame. When two runs are compared, the longer one sets it.
    pub fn last_frame(&self) -> u32 {
        let other = self.comparison.as_ref().and_then(|comparison| comparison.run.trace());
        self.trace().map_or(0, |own| own.last_frame().max(other.map_or(0, Trace::last_frame)))
    }

    /// How many rounds have been computed or compared, while there are more to come.
    pub fn progress(&self) -> Option<u32> {
        self.run.progress().or_else(|| self.comparison.as_ref()?.progress())
    }

    /// Whether a run, or the comparison of two, still has slices to compute.
    pub fn is_computing(&self) -> bool {
        self.progress().is_some()
    }

    /// The instant on show. While the run is being computed, this is frame 0.
    pub fn position(&self) -> Position {
        self.playback.position.min(Position::frame(self.last_frame()))
    }

    pub fn is_at_end(&self) -> bool {
        self.trace().is_some() && self.position().frame == self.last_frame()
    }

    /// The scenario's own run, if the frame on show is its last or later, and the outcome may be shown.
    pub fn ended_trace(&self) -> Option<&Trace> {
        self.trace().filter(|trace| self.position().frame >= trace.last_frame() && !self.is_outcome_hidden())
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn is_editable(&self) -> bool {
        !self.presentation.embed || self.presentation.edit
    }

    /// Whether robots can be crashed, which a presenter may do although nothing else can be edited.
    pub fn can_crash(&self) -> bool {
        self.is_editable() || self.slide_show.is_some()
    }

    /// The table's counterpart, if it is Algorithm 2 as printed or repaired. An exercise has none.
    pub fn sibling_table(&self) -> Option<&Algorithm> {
        let sibling = match self.scenario().algorithm.id().filter(|_| self.task().is_none())? {
            "alg2" => "alg2-repaired",
            "alg2-repaired" => "alg2",
            _ => return None,
        };
        self.builtins.iter().find(|algorithm| algorithm.id() == Some(sibling))
    }

    /// The robots that have a column in the adversary's grid.
    pub fn scheduled_robots(&self) -> Range<usize> {
        let count = self.scenario().robots.len();
        let first = self.schedule_from.min(count.saturating_sub(1)) / SCHEDULED_ROBOTS * SCHEDULED_ROBOTS;
        first..count.min(first + SCHEDULED_ROBOTS)
    }

    /// The robots that `status` or another text on show mentions.
    pub fn named_robots(&self, status: &Phrase) -> Vec<usize> {
        let mut named: Vec<usize> = status.robots().chain(self.selected).collect();
        if self.presentation.embed {
            return named;
        }
        if let Some(words) = self.document.builtin_words() {
            named.extend(Phrase::from(words.note.as_str()).robots());
        }
        let warnings = self.run.finished.iter().flat_map(|finished| &finished.warnings);
        named.extend(
            warnings
                .filter_map(|warning| if let Warning::Unfair(robot) = warning { Some(robot) } else { None }),
        );
        if self.panel == Panel::Adversary {
            let count = self.scenario().robots.len();
            named.extend(if count <= MOST_NAMED_ROBOTS { 0..count } else { self.scheduled_robots() });
        }
        named
    }
}
