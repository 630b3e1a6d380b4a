//! The part of the state that links carry and that undo restores.

use std::rc::Rc;

use suig_check::Crashes;
use suig_lesson::Exercise;
use suig_link::{Framing, Link, Presentation, Task};
use suig_sim::{Algorithm, ParseError, Scenario};

use crate::rule_text::renamed;
use crate::{Challenge, Origin, Place};

#[derive(Clone, PartialEq)]
pub struct Document {
    pub scenario: Rc<Scenario>,
    pub framing: Rc<Framing>,
    /// While the editor's text is broken, the scenario keeps the last table that parsed.
    pub unparsed_text: Option<Rc<UnparsedText>>,
    pub origin: Origin,
    /// The exercise as it was opened or set. An edit never derives it again.
    pub(crate) exercise: Option<Rc<Exercise>>,
    /// Whether the user has set or lifted the task on this page.
    pub(crate) is_set_here: bool,
}

/// The editor's text while it does not parse.
#[derive(PartialEq, Eq)]
pub struct UnparsedText {
    pub text: String,
    pub error: ParseError,
}

impl Document {
    /// The question for Find, the cases and the size of a step are no part of the document, so undo leaves them
    /// alone. Nor are the words of a built-in scenario, so that its link stays short and an embed of it has none.
    pub(crate) fn of_link(link: Link, origin: Origin) -> Self {
        let mut framing = link.framing;
        (framing.find, framing.cases, framing.by_phase) = (None, None, false);
        let words = |framing: &Framing| [framing.title.clone(), framing.note.clone()];
        if let Origin::Builtin(place) = &origin
            && words(&framing) == words(&place.link().framing)
        {
            framing.title.clear();
            framing.note.clear();
        }
        Self {
            exercise: Exercise::new(&link.scenario, &framing).map(Rc::new),
            is_set_here: false,
            scenario: Rc::new(link.scenario),
            framing: Rc::new(framing),
            unparsed_text: None,
            origin,
        }
    }

    /// A lesson's scenario, as the lesson has it.
    pub fn at(place: &Place) -> Self {
        Self::of_link(place.link().clone(), Origin::at(place.clone()))
    }

    pub(crate) fn to_link(&self, frame: u32, presentation: Presentation) -> Link {
        let mut link = Link::new(Scenario::clone(&self.scenario));
        link.framing = Framing::clone(&self.framing);
        link.frame = frame;
        link.presentation = presentation;
        link
    }

    /// The fragment of a link that opens the document on `frame`.
    pub fn link(&self, frame: u32, presentation: Presentation) -> String {
        self.to_link(frame, presentation).to_string()
    }

    /// The document as it was before the user's changes.
    pub fn original(&self) -> Option<Self> {
        Some(Self::of_link(self.origin.original()?.clone(), self.origin.clone()))
    }

    pub fn is_changed(&self) -> bool {
        self.original().is_some_and(|original| {
            self.scenario != original.scenario
                || self.framing != original.framing
                || self.unparsed_text.is_some()
        })
    }

    /// Whether the line shows other runs than the original's.
    fn has_other_run(&self) -> bool {
        self.origin.original().is_some_and(|original| !self.has_run_of(original))
    }

    fn has_run_of(&self, link: &Link) -> bool {
        link.scenario == *self.scenario && link.framing.second_table() == self.framing.second_table()
    }

    /// Whether the note on show was written about the original, whose run is no longer on the line. The note of an
    /// exercise is about its task, and stays true.
    pub fn is_note_outdated(&self) -> bool {
        let [_, note] = self.caption();
        let is_originals = self.origin.original().is_some_and(|original| original.framing.note == note);
        is_originals && !note.is_empty() && self.exercise.is_none() && self.has_other_run()
    }

    /// The document's link, and on further lines the editor's text if that has an error. A `*` comes first if
    /// the user has set its task. The origin is left out.
    pub(crate) fn to_text(&self) -> String {
        let link =
            format!("{}{}", if self.is_set_here { "*" } else { "" }, self.link(0, Presentation::default()));
        self.unparsed_text.as_ref().map_or(link.clone(), |unparsed| format!("{link}\n{}", unparsed.text))
    }

    pub(crate) fn from_text(text: &str, origin: Origin) -> Option<Self> {
        let (link, unparsed) = text.split_once('\n').map_or((text, None), |(link, rest)| (link, Some(rest)));
        let read = Link::parse_draft(link.trim_start_matches('*')).ok()?;
        let document = Self { is_set_here: link.starts_with('*'), ..Self::of_link(read, origin) };
        Some(unparsed.map_or(document.clone(), |text| document.with_table_text(text.into(), None)))
    }

    /// The title and the note of the built-in scenario on show, unless the user has given it others.
    pub fn builtin_words(&self) -> Option<&Framing> {
        let Origin::Builtin(place) = &self.origin else { return None };
        (!self.has_title_or_note()).then(|| &place.link().framing)
    }

    /// Whether the built-in words were written for a run that is not to be predicted, and so may tell its outcome.
    pub fn has_caption_that_tells(&self) -> bool {
        self.framing.predict && self.builtin_words().is_some_and(|words| !words.predict)
    }

    /// The title and the note on show, be they the document's own or built in.
    pub(crate) fn caption(&self) -> [&str; 2] {
        let Framing { title, note, .. } = self.builtin_words().unwrap_or(&self.framing);
        [title, note]
    }

    /// Finds the document's place among the built-in lessons, so that a plain link to one of their scenarios gets its
    /// words. An edited scenario of theirs keeps its place for as long as it keeps its table.
    pub(crate) fn recognize(&mut self) {
        if matches!(self.origin, Origin::Lesson(_))
            || matches!(self.origin, Origin::Builtin(_)) && !self.has_other_run()
        {
            return;
        }
        let is_same =
            |place: &Place| self.has_run_of(place.link()) && place.link().framing.task == self.framing.task;
        if let Some(place) = Place::builtins().into_iter().find(is_same).filter(|_| !self.has_title_or_note())
        {
            self.origin = Origin::Builtin(place);
        } else if self.scenario.algorithm.id() != self.origin.last_place().link().scenario.algorithm.id() {
            self.leave_builtin_scenario();
        }
    }

    /// A built-in note would be false of a wholly new run. An exercise, or a user's lesson, stays on show.
    pub(crate) fn leave_builtin_scenario(&mut self) {
        if matches!(self.origin, Origin::Builtin(_)) && self.framing.task.is_none() {
            self.origin = self.origin.left();
        }
    }

    pub fn exercise(&self) -> Option<&Exercise> {
        self.exercise.as_deref()
    }

    /// The document with this challenge. An exercise then fixes the table, φ and the crash model as they are now.
    pub(crate) fn with_challenge(&self, challenge: Challenge) -> Self {
        let mut framing = Framing::clone(&self.framing);
        framing.predict = challenge == Challenge::Predict;
        framing.task = match challenge {
            Challenge::Break => Some(Task::Break),
            Challenge::Write => Some(Task::Write),
            Challenge::Nothing | Challenge::Predict => None,
        };
        if framing.task == self.framing.task {
            return Self { framing: Rc::new(framing), ..self.clone() };
        }
        framing.set_second_table(None);
        framing.crash_colors = None;
        let exercise = Exercise::new(&self.scenario, &framing).map(Rc::new);
        let document = Self { is_set_here: true, exercise, framing: Rc::new(framing), ..self.clone() };
        // The text's error may have been that it did not fit the earlier exercise.
        match &self.unparsed_text {
            Some(unparsed) if document.exercise.is_none() => {
                document.with_table_text(unparsed.text.clone(), None)
            }
            _ => document,
        }
    }

    /// The document with `text` as its table. Rules that are switched off in `earlier` stay off.
    ///
    /// A text that has an error, or that changes what an exercise fixes, is kept beside the last good table.
    pub(crate) fn with_table_text(&self, text: String, earlier: Option<&Algorithm>) -> Self {
        let mut document = self.clone();
        let fitting = |table| self.exercise().map_or(Ok(()), |it| it.check_headers(&table)).map(|()| table);
        match text.parse::<Algorithm>().and_then(fitting) {
            Ok(table) => {
                let off = earlier.map_or_else(Vec::new, |earlier| still_off(earlier, &table));
                Rc::make_mut(&mut document.scenario).algorithm = table.with_rules_off(off);
                document.unparsed_text = None;
            }
            Err(error) => document.unparsed_text = Some(Rc::new(UnparsedText { text, error })),
        }
        document
    }

    /// The crashes that the proof and the checks try.
    pub fn crash_model(&self) -> Crashes {
        self.framing.crash_model()
    }

    pub fn has_title_or_note(&self) -> bool {
        !self.framing.title.is_empty() || !self.framing.note.is_empty()
    }

    /// The text of the table, unless that is built in.
    pub fn own_text(&self) -> Option<&str> {
        let algorithm = &self.scenario.algorithm;
        match &self.unparsed_text {
            Some(broken) => Some(&broken.text),
            None => algorithm.id().is_none().then(|| algorithm.source()),
        }
    }

    /// What the editor holds. A built-in table is renamed, so that no variant can pass for it.
    pub fn rule_text(&self) -> String {
        let table = &self.scenario.algorithm;
        self.own_text()
            .map_or_else(|| renamed(table.source(), &format!("A copy of {}", table.name())), String::from)
    }
}

/// The rules of `table` that were switched off in `earlier`. A rule is recognised by its label, or by its index if
/// it has just been relabelled.
fn still_off(earlier: &Algorithm, table: &Algorithm) -> Vec<usize> {
    let place = |table: &Algorithm, label: &str| table.rules().iter().position(|rule| rule.label == label);
    let is_relabelled = |&index: &usize| {
        earlier.rules().len() == table.rules().len() && place(earlier, &table.rules()[index].label).is_none()
    };
    let follow =
        |&index: &usize| place(table, &earlier.rules()[index].label).or(Some(index).filter(is_relabelled));
    earlier.rules_off().iter().filter_map(follow).collect()
}
