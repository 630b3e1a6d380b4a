//! What a scenario asks of a class: to predict its run, or to solve an exercise. Both hide what would give the answer
//! away, and an exercise also fixes what may not change.

use std::rc::Rc;

use strum::VariantArray;
use suig_link::{Framing, Task};

use crate::{Document, FinishedRun, Panel, Session};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Challenge {
    Nothing,
    Predict,
    Break,
    Write,
}

impl Challenge {
    pub fn of(framing: &Framing) -> Self {
        match framing.task {
            Some(Task::Write) => Self::Write,
            Some(_) => Self::Break,
            None if framing.predict => Self::Predict,
            None => Self::Nothing,
        }
    }
}

impl Session {
    pub fn task(&self) -> Option<Task> {
        self.document().framing.task
    }

    /// Whether the run's outcome, diagram and timeline wait until it has been played.
    pub fn is_outcome_hidden(&self) -> bool {
        self.document().framing.predict && !self.player.has_been_played
    }

    /// Whether the page may say if the table is right.
    pub fn shows_table_verdict(&self) -> bool {
        self.task() != Some(Task::Break) && !self.is_outcome_hidden()
    }

    /// The whole run, if it is computed and may be shown.
    pub fn revealed_run(&self) -> Option<Rc<FinishedRun>> {
        self.player.run.finished.clone().filter(|_| !self.is_outcome_hidden())
    }

    /// A student needs the tabs: the rules and the ties to break a table, and the editor to write one.
    pub fn has_tabs_in_embed(&self) -> bool {
        !self.screen.is_page() && self.task().is_some() && self.screen.is_editable()
    }

    /// The tabs of the side panel.
    pub fn panels(&self) -> &'static [Panel] {
        match Challenge::of(&self.document().framing) {
            Challenge::Break => &[Panel::Rules, Panel::Adversary],
            Challenge::Write => &[Panel::Rules, Panel::Edit, Panel::Adversary, Panel::Check],
            Challenge::Nothing | Challenge::Predict => Panel::VARIANTS,
        }
    }

    /// Refuses an edit of what the exercise on show fixes.
    pub(crate) fn check_against_exercise(&self, edited: &Document) -> Result<(), String> {
        let Some(exercise) = self.document().exercise().filter(|it| Some(it.task) == edited.framing.task)
        else {
            return Ok(());
        };
        let table = &edited.scenario.algorithm;
        let has_other_text = edited.unparsed_text != self.document().unparsed_text;
        if edited.scenario.phi != exercise.phi {
            Err(format!("The exercise fixes φ = {}.", exercise.phi))
        } else if edited.crash_model() != exercise.crashes {
            Err(format!("The exercise fixes the crash model: {}.", exercise.crashes))
        } else if exercise.task == Task::Break && (*table != exercise.table || has_other_text) {
            Err("The exercise fixes the table. Change the start, the crashes or the ties.".into())
        } else {
            exercise.check_headers(table).map_err(|error| format!("That table does not fit: {error}."))
        }
    }
}
