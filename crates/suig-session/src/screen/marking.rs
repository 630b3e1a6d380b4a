//! The form of Mark answers.

use std::rc::Rc;

use suig_lesson::{AnswerFile, Exercise};
use suig_link::{Lesson, LessonLink, Link};

use crate::Session;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct MarkingForm {
    /// The answers, as they were pasted or read.
    pub files: Rc<[AnswerFile]>,
    /// What the teacher chose, and the exercise that was on show then. Beside another, the choice does not hold.
    choice: Option<(String, MarkingChoice)>,
}

/// The teacher's choices in place of the defaults.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MarkingChoice {
    /// The link that was typed.
    pub link: Option<String>,
    /// The index of an exercise in the lesson.
    pub scenario: Option<usize>,
    /// The key of the answer's column.
    pub column: Option<String>,
}

/// What the answers are marked against.
#[derive(Clone, Debug, PartialEq)]
pub struct MarkingTask {
    pub choice: MarkingChoice,
    /// The link of the exercise, which is empty if there is none.
    pub link: String,
    /// The index and the title of each exercise in the lesson.
    pub exercises: Vec<(usize, String)>,
    /// The index of the exercise in the lesson, if it is one of those.
    pub scenario: Option<usize>,
}

impl MarkingForm {
    pub(crate) fn set_files(&mut self, files: Rc<[AnswerFile]>) {
        self.files = files;
        if let Some((_, choice)) = &mut self.choice {
            choice.column = None;
        }
    }

    pub(crate) fn choose(&mut self, on_show: String, choice: MarkingChoice) {
        self.choice = Some((on_show, choice));
    }
}

impl Session {
    /// The link of the exercise on show as it was handed out, or nothing.
    pub fn exercise_on_show(&self) -> String {
        let document = self.document();
        let Some(exercise) = document.exercise() else { return String::new() };
        let is_this = |link: &&Link| Exercise::new(&link.scenario, &link.framing).as_ref() == Some(exercise);
        let original = document.origin.original().filter(is_this);
        original.map_or_else(|| self.link(0), ToString::to_string)
    }

    pub fn marking_task(&self) -> MarkingTask {
        let on_show = self.exercise_on_show();
        let chosen = self.screen.marking.choice.as_ref().filter(|(beside, _)| *beside == on_show);
        let choice = chosen.map(|(_, choice)| choice.clone()).unwrap_or_default();
        let origin = &self.document().origin;
        let (lesson, opens_on) = match &choice.link {
            Some(typed) => match LessonLink::read(typed) {
                Some(Ok(LessonLink { lesson, index, warnings, .. })) if warnings.is_empty() => {
                    (Some(lesson), Some(index))
                }
                _ => (None, None),
            },
            None => {
                let is_beside_it =
                    !origin.last_place().is_builtin() && on_show.is_empty() || origin.place().is_some();
                (
                    is_beside_it.then(|| Lesson::clone(&origin.last_place().lesson)),
                    origin.place().map(|place| place.index),
                )
            }
        };
        let scenarios = lesson.as_ref().map_or(&[][..], Lesson::scenarios);
        let with_tasks = scenarios.iter().enumerate().filter(|(_, link)| link.framing.task.is_some());
        let exercises: Vec<(usize, String)> = with_tasks.map(|(index, link)| (index, link.title())).collect();
        let is_exercise = |index: &usize| exercises.iter().any(|(own, _)| own == index);
        let only =
            exercises.first().filter(|_| exercises.len() == 1 && on_show.is_empty()).map(|(index, _)| *index);
        let scenario = choice.scenario.filter(is_exercise).or(opens_on.filter(is_exercise)).or(only);
        let link = match (&choice.link, scenario) {
            (_, Some(index)) if choice.scenario.is_some() => scenarios[index].to_string(),
            (Some(typed), _) => typed.clone(),
            (None, Some(index)) if on_show.is_empty() => scenarios[index].to_string(),
            (None, _) => on_show,
        };
        MarkingTask { choice, link, exercises, scenario }
    }
}
