//! The page's state, and the questions that the page asks of more than one of its parts.

use std::ops::Range;
use std::rc::Rc;

use suig_link::{Presentation, is_picture};
use suig_sim::{Algorithm, Outcome, Scenario, Trace, Warning};

use crate::narration::Ending;
use crate::snippet::start_text;
use crate::{
    Clock, Document, Editing, FinishedRun, Jobs, Origin, Panel, Permissions, Phrase, Player, Position,
    Screen, Storage, Stored,
};

/// More columns would not fit the adversary's grid.
const SCHEDULED_ROBOTS: usize = 8;
/// More names would not fit on the line.
const MOST_NAMED_ROBOTS: usize = 40;

/// What the session needs from outside.
pub struct Host {
    pub clock: Clock,
    /// The storage that all tabs share, and that outlasts them.
    pub browser_storage: Rc<dyn Storage>,
    /// The storage of this tab alone, which outlasts a reload.
    pub tab_storage: Rc<dyn Storage>,
}

#[derive(Clone)]
pub struct Session {
    pub editing: Editing,
    pub player: Player,
    pub stored: Stored,
    pub screen: Screen,
    pub jobs: Jobs,
}

impl Session {
    pub fn document(&self) -> &Document {
        &self.editing.document
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.document().scenario
    }

    /// The text in the start's field.
    pub fn start_text(&self) -> String {
        let typed = self.editing.typed_start.as_ref();
        typed.map_or_else(|| start_text(self.scenario()), |typed| typed.text.clone())
    }

    /// The start as a list, while its field holds a picture of it.
    pub fn start_reading(&self) -> Option<String> {
        let typed = self.editing.typed_start.as_ref();
        typed
            .filter(|typed| typed.refusal.is_none() && is_picture(&typed.text))
            .map(|_| start_text(self.scenario()))
    }

    pub fn start_refusal(&self) -> Option<&Phrase> {
        self.editing.typed_start.as_ref()?.refusal.as_ref()
    }

    /// The scenario's own run, if the frame on show is its last or later, and the outcome may be shown.
    pub fn ended_trace(&self) -> Option<&Trace> {
        let has_ended = |trace: &&Trace| self.player.position().frame >= trace.last_frame();
        self.player.trace().filter(has_ended).filter(|_| !self.is_outcome_hidden())
    }

    /// How the run ends, if that may be shown. While the typed start is refused, the run is of an earlier one.
    pub fn ending(&self) -> Option<Ending> {
        let finished = self.revealed_run().filter(|_| self.start_refusal().is_none())?;
        Some(Ending::of(&finished.trace, self.document().crash_model()))
    }

    /// The same, once the last frame is on show.
    pub fn reached_outcome(&self) -> Option<Outcome> {
        self.ended_trace().and(self.ending()).map(|ending| ending.judged_as)
    }

    /// Whether a presenter's step stays within the run.
    pub fn can_step(&self, forward: bool) -> bool {
        let player = &self.player;
        if forward {
            (!player.is_at_end() || self.is_outcome_hidden()) && player.trace().is_some()
                || player.is_computing()
        } else {
            player.position() > Position::default()
        }
    }

    /// The index of the lesson's scenario that is the next or the previous slide.
    pub fn neighboring_slide(&self, forward: bool) -> Option<usize> {
        self.document().origin.place()?.neighbor(forward)
    }

    /// Whether the lesson on show is among the user's saved ones.
    pub fn is_in_own_lesson(&self) -> bool {
        self.stored.has_lesson_of(self.document())
    }

    pub fn permissions(&self) -> Permissions {
        self.permissions_in(self.document())
    }

    pub(crate) fn permissions_in(&self, document: &Document) -> Permissions {
        let task = document.exercise().map(|exercise| exercise.task);
        Permissions {
            task,
            is_teacher: task.is_some() && (document.is_set_here || self.stored.has_lesson_of(document)),
        }
    }

    /// Whether the run's outcome, diagram and timeline wait until it has been played.
    pub fn is_outcome_hidden(&self) -> bool {
        self.document().framing.predict && !self.player.has_been_played
    }

    /// Whether the page may say if the table is right.
    pub fn shows_table_verdict(&self) -> bool {
        self.permissions().may_see_table_verdict() && !self.is_outcome_hidden()
    }

    /// The whole run, if it is computed and may be shown.
    pub fn revealed_run(&self) -> Option<Rc<FinishedRun>> {
        self.player.run.finished.clone().filter(|_| !self.is_outcome_hidden())
    }

    /// A student needs the tabs: the rules and the ties to break a table, and the editor to write one.
    pub fn has_tabs_in_embed(&self) -> bool {
        !self.screen.is_page() && self.document().exercise().is_some() && self.screen.is_editable()
    }

    /// The table's counterpart, if it is Algorithm 2 as printed or repaired. An exercise has none.
    pub fn sibling_table(&self) -> Option<Algorithm> {
        let sibling = match self.scenario().algorithm.id().filter(|_| self.permissions().may_get_help())? {
            "alg2" => "alg2-repaired",
            "alg2-repaired" => "alg2",
            _ => return None,
        };
        crate::builtin_tables().iter().find(|table| table.id() == Some(sibling)).cloned()
    }

    /// The robots that have a column in the adversary's grid.
    pub fn scheduled_robots(&self) -> Range<usize> {
        let count = self.scenario().robots.len();
        let first =
            self.screen.schedule_from.min(count.saturating_sub(1)) / SCHEDULED_ROBOTS * SCHEDULED_ROBOTS;
        first..count.min(first + SCHEDULED_ROBOTS)
    }

    /// The robots that `status` or another text on show mentions.
    pub fn named_robots(&self, status: &Phrase) -> Vec<usize> {
        let mut named: Vec<usize> = status.robots().chain(self.screen.selected).collect();
        if !self.screen.is_page() {
            return named;
        }
        if let Some(words) = self.document().builtin_words().filter(|_| !self.document().is_note_outdated()) {
            named.extend(Phrase::from(words.note.as_str()).robots());
        }
        let warnings = self.player.run.finished.iter().flat_map(|finished| &finished.warnings);
        named.extend(
            warnings
                .filter_map(|warning| if let Warning::Unfair(robot) = warning { Some(robot) } else { None }),
        );
        if self.screen.panel == Panel::Adversary {
            let count = self.scenario().robots.len();
            named.extend(if count <= MOST_NAMED_ROBOTS { 0..count } else { self.scheduled_robots() });
        }
        named
    }

    /// The fragment for the address bar.
    pub fn address(&self) -> String {
        self.link_with_lesson(self.player.opening_frame, self.screen.asked)
    }

    /// The fragment of a link that has the scenario, and also its lesson unless that is built in.
    pub fn link_with_lesson(&self, frame: u32, presentation: Presentation) -> String {
        let link = self.document_to_share().to_link(frame, presentation);
        match &self.document().origin {
            Origin::Lesson(place) if self.document().is_changed() || frame != place.link().frame => {
                place.lesson.link_with_changes(place.index, &link)
            }
            Origin::Lesson(place) => place.lesson.link(place.index, presentation),
            _ => link.to_string(),
        }
    }

    /// The fragment of a link that opens the scenario on `frame`.
    pub fn link(&self, frame: u32) -> String {
        self.document_to_share().link(frame, Presentation::default())
    }

    /// The document, with the question for Find and the cases while those are on show, and the size of a step.
    pub fn document_to_share(&self) -> Document {
        let Screen { panel, find_form, cases, .. } = &self.screen;
        let mut document = self.document().clone();
        let framing = Rc::make_mut(&mut document.framing);
        framing.find = (*panel == Panel::Find).then(|| find_form.to_key());
        framing.cases = cases.is_shown.then_some(cases.width);
        framing.by_phase = self.player.playback.by_phase;
        document
    }
}
