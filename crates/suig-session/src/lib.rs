//! The page's state and the one reducer that changes it. Nothing here knows the browser.
#![allow(missing_docs, reason = "only the page uses it")]

pub mod advice;
mod edit;
pub mod examples;
mod forms;
mod history;
pub mod inspection;
pub mod narration;
mod playback;
mod reducer;
pub mod rule_text;
mod run;
pub mod snippet;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use suig_link::{Link, Presentation};
use suig_sim::{Algorithm, ParseError, Scenario, Trace};

pub use self::edit::Edit;
pub use self::forms::{CheckForm, Forms};
pub use self::history::Gesture;
use self::history::History;
pub use self::playback::{Playback, Position};
pub use self::reducer::Action;
pub use self::run::{Clock, Run};

/// What undo goes back to.
#[derive(Clone, PartialEq)]
pub struct Document {
    pub scenario: Rc<Scenario>,
    /// The rule editor's text while it does not parse. The scenario keeps the last table that did.
    pub broken_rules: Option<Rc<(String, ParseError)>>,
}

impl From<Scenario> for Document {
    fn from(scenario: Scenario) -> Self {
        Self { scenario: Rc::new(scenario), broken_rules: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Rules,
    Robot,
    Crashes,
    Scheduler,
    Check,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Share,
    Embed,
    Export,
    Help,
}

/// The rules that the last check never saw fire, and what it checked.
#[derive(Clone, PartialEq)]
pub struct UnfiredRules {
    pub algorithm: Algorithm,
    pub phi: u32,
    pub rules: Vec<usize>,
}

#[derive(Clone)]
pub struct Session {
    pub document: Document,
    history: History<Document>,
    pub run: Run,
    pub playback: Playback,
    pub selected: Option<usize>,
    /// Whether the scheduler's controls show, which they also do before anybody is idle.
    pub ssync: bool,
    pub notice: Option<Rc<str>>,
    pub presentation: Presentation,
    /// The frame that the link asked for, until the scenario is edited.
    pub opening_frame: u32,
    /// A link that could not be read stays in the address bar until the next edit.
    pub keep_address: bool,
    /// These count the changes to the scenario, to its table or φ, and to its start.
    pub revision: u32,
    pub table_revision: u32,
    pub start_revision: u32,
    /// Counts the times that a whole scenario was opened.
    pub openings: u32,
    /// The example being shown, or else the last that was.
    pub example: usize,
    pub is_example: bool,
    pub forms: Forms,
    pub panel: Panel,
    pub editing_rules: bool,
    pub dialog: Option<Dialog>,
    pub unfired: Option<Rc<UnfiredRules>>,
    clock: Clock,
}

impl Session {
    /// Opens `link`, or the first example if it is empty or bad.
    pub fn new(link: &str, clock: Clock) -> Self {
        let scenario = examples::EXAMPLES[0].scenario();
        let mut session = Self {
            run: Run::new(&scenario, clock),
            document: scenario.into(),
            history: History::default(),
            playback: Playback::default(),
            selected: None,
            ssync: false,
            notice: None,
            presentation: Presentation::default(),
            opening_frame: 0,
            keep_address: false,
            revision: 0,
            table_revision: 0,
            start_revision: 0,
            openings: 0,
            example: 0,
            is_example: true,
            forms: Forms::default(),
            panel: Panel::Rules,
            editing_rules: false,
            dialog: None,
            unfired: None,
            clock,
        };
        session.apply(Action::Navigate(link.into()));
        session.history = History::default();
        session
    }

    pub fn scenario(&self) -> &Scenario {
        &self.document.scenario
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.run.trace.as_deref()
    }

    pub fn last_frame(&self) -> u32 {
        self.trace().map_or(0, Trace::last_frame)
    }

    /// The instant on show. Until the run is computed, that is its start.
    pub fn position(&self) -> Position {
        self.playback.position.min(Position::frame(self.last_frame()))
    }

    pub fn is_at_end(&self) -> bool {
        self.trace().is_some_and(|trace| self.position().frame == trace.last_frame())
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

    /// What the rule editor holds. A built-in table is renamed, so that no variant can pass for it.
    pub fn rule_text(&self) -> String {
        let algorithm = &self.scenario().algorithm;
        match &self.document.broken_rules {
            Some(broken) => broken.0.clone(),
            None if algorithm.id().is_some() => algorithm.source().replace("\nname: ", "\nname: A copy of "),
            None => algorithm.source().into(),
        }
    }

    /// The fragment of a link that opens the scenario on `frame`.
    pub fn link(&self, frame: u32) -> String {
        self.presented_link(frame, Presentation::default())
    }

    pub fn presented_link(&self, frame: u32, presentation: Presentation) -> String {
        let mut link = Link::new(self.scenario().clone());
        (link.frame, link.presentation) = (frame, presentation);
        link.to_string()
    }
}
