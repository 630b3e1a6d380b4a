//! The page's state, and the questions that the page asks of it.

use std::ops::Range;
use std::rc::Rc;

use strum::{Display, IntoStaticStr, VariantArray};
use suig_link::Presentation;
use suig_sim::{Algorithm, Scenario, Trace, Warning};

use crate::examples::{self, Tour};
use crate::explanation::Explanation;
use crate::find_form::FindForm;
use crate::history::History;
use crate::opening::Opened;
use crate::saved_texts::TABLES;
use crate::{
    Action, CasesView, Clock, Comparison, Document, EditorSelection, Import, Phrase, Playback, Position,
    RecentScenarios, Run, SavedTexts, SlideShow, Storage, TypedStart,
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
    Help,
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
    pub(crate) history: History<(Document, Position)>,
    pub run: Run,
    pub comparison: Option<Comparison>,
    pub playback: Playback,
    pub saved_tables: SavedTexts,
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
    pub tour: Tour,
    pub panel: Panel,
    pub find_form: FindForm,
    pub cases: CasesView,
    pub editor_selection: Option<EditorSelection>,
    pub(crate) schedule_from: usize,
    pub dialog: Option<Dialog>,
    pub imports: Rc<[Import]>,
    pub(crate) clock: Clock,
}

impl Session {
    /// Opens `link`, or the first example if it is empty or bad.
    pub fn new(link: &str, clock: Clock, storage: Rc<dyn Storage>) -> Self {
        let Opened { document, frame, find_form, cases, notice, is_read } = Opened::read(link);
        let mut document = document.unwrap_or_else(|| examples::EXAMPLES[0].document());
        examples::recognize(&mut document);
        let presentation = Presentation::of_link(link);
        let position = Position::frame(frame);
        let mut session = Self {
            run: Run::new(&document.scenario, frame, clock),
            comparison: Comparison::new(&document, clock),
            tour: Tour::default().at(&document),
            document,
            slide_show: None,
            history: History::default(),
            playback: Playback { position, speed_percent: presentation.speed_percent, ..Playback::default() },
            saved_tables: SavedTexts::new(TABLES, storage.clone()),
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
            panel: if find_form.is_some() { Panel::Find } else { Panel::Rules },
            find_form: find_form.unwrap_or(FindForm::BOTH_PARITIES),
            cases: CasesView::of_link(cases),
            editor_selection: None,
            schedule_from: 0,
            dialog: None,
            imports: Rc::new([]),
            clock,
        };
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

    /// The scenario's own run, if the frame on show is its last or later.
    pub fn ended_trace(&self) -> Option<&Trace> {
        self.trace().filter(|trace| self.position().frame >= trace.last_frame())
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

    /// The table's counterpart, if it is Algorithm 2 as printed or repaired.
    pub fn sibling_table(&self) -> Option<&Algorithm> {
        let sibling = match self.scenario().algorithm.id()? {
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
        named.extend(self.tour.note_text(&[]).robots());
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

    /// The fragment of a link that opens the scenario on `frame`.
    pub fn link(&self, frame: u32) -> String {
        self.document_to_share().link(frame, Presentation::default())
    }

    /// The fragment for the address bar.
    pub fn address(&self) -> String {
        self.document_to_share().link(self.opening_frame, self.presentation)
    }

    /// The document, with the question for the search while the Find tab is open, and the cases while they are on show.
    pub fn document_to_share(&self) -> Document {
        let mut document = self.document.clone();
        if self.panel == Panel::Find {
            Rc::make_mut(&mut document.framing).find = Some(self.find_form.to_key());
        }
        if self.cases.is_shown {
            Rc::make_mut(&mut document.framing).cases = Some(self.cases.width);
        }
        document
    }
}
