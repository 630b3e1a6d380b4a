//! What a scenario asks of a class, and what an exercise therefore fixes or hides.

use strum::VariantArray;
use suig_lesson::Exercise;
use suig_link::{Framing, Task};

use crate::{Document, Panel};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, VariantArray)]
pub enum Challenge {
    #[strum(to_string = "None")]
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

/// A part of a document that an exercise may fix. The start and the schedule are always the user's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Setting {
    Phi,
    CrashModel,
    /// The table's text and its switches.
    Rules,
    /// The table's number of colours and its assumptions.
    Headers,
    SecondTable,
    TitleAndNote,
    Challenge,
}

/// What the user may change and see. Views only read it, and the reducer enforces it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Permissions {
    pub(crate) task: Option<Task>,
    /// Whether the user set the exercise, or has it in a lesson of their own.
    pub(crate) is_teacher: bool,
}

impl Permissions {
    pub fn may_change(self, setting: Setting) -> bool {
        let Some(task) = self.task else { return true };
        match setting {
            Setting::Phi | Setting::CrashModel | Setting::Headers | Setting::SecondTable => false,
            Setting::Rules => task == Task::Write,
            Setting::TitleAndNote | Setting::Challenge => self.is_teacher,
        }
    }

    /// The verdict on the table has a counterexample, which would solve a Break.
    pub fn may_see_table_verdict(self) -> bool {
        self.task != Some(Task::Break)
    }

    /// Find, Mend, the sample table and the advice would all give an answer away.
    pub fn may_get_help(self) -> bool {
        self.task.is_none()
    }

    /// The tabs of the side panel.
    pub fn panels(self) -> &'static [Panel] {
        match self.task {
            None => Panel::VARIANTS,
            Some(Task::Write) => &[Panel::Rules, Panel::Edit, Panel::Adversary, Panel::Check],
            Some(_) => &[Panel::Rules, Panel::Adversary],
        }
    }

    /// Says why `edited` may not take the place of `document`.
    pub(crate) fn check(self, document: &Document, edited: &Document) -> Result<(), String> {
        let Some(exercise) = document.exercise() else { return Ok(()) };
        let mut fixed = Setting::VARIANTS.iter().filter(|&&setting| !self.may_change(setting));
        fixed.find_map(|setting| setting.refusal(exercise, document, edited)).map_or(Ok(()), Err)
    }
}

impl Setting {
    /// The words for the user, if `edited` changes this setting.
    fn refusal(self, exercise: &Exercise, document: &Document, edited: &Document) -> Option<String> {
        let table = &edited.scenario.algorithm;
        let [old, new] = [document, edited].map(|it| &*it.framing);
        match self {
            Self::Phi => (edited.scenario.phi != exercise.phi)
                .then(|| format!("The exercise fixes φ = {}.", exercise.phi)),
            Self::CrashModel => (new.adversary() != exercise.crashes.into())
                .then(|| format!("The exercise fixes the crash model: {}.", exercise.crashes)),
            Self::Rules => (*table != exercise.table || edited.unparsed_text != document.unparsed_text)
                .then(|| "The exercise fixes the table. Change the start, the crashes or the ties.".into()),
            Self::Headers => {
                exercise.check_headers(table).err().map(|error| format!("That table does not fit: {error}."))
            }
            Self::SecondTable => {
                (new.second_table() != old.second_table()).then(|| "An exercise has no second table.".into())
            }
            Self::TitleAndNote => (edited.caption() != document.caption())
                .then(|| "Only whoever set the exercise can change its title and note.".into()),
            Self::Challenge => ((new.task, new.predict) != (old.task, old.predict))
                .then(|| "Only whoever set the exercise can change its task.".into()),
        }
    }
}
