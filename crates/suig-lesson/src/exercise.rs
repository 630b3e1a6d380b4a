//! What an exercise fixes, and its task in words.

use suig_check::Crashes;
use suig_link::{Framing, LessonLink, Link, LinkError, Task};
use suig_sim::editing::{Header, error_at_header};
use suig_sim::{Algorithm, Assumption, ParseError, Scenario};

/// A task, with all that the student may not change.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// What is asked for.
    pub task: Task,
    /// The table to break, or the starter whose colours and assumptions an answer must keep.
    pub table: Algorithm,
    /// How far robots see.
    pub phi: u32,
    /// The crashes that the adversary may cause.
    pub crashes: Crashes,
    /// The title tells this exercise's link from others on the same row of answers.
    pub(crate) title: String,
}

/// Why a link gives no exercise.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExerciseError {
    /// The link cannot be read.
    #[error(transparent)]
    Link(#[from] LinkError),
    /// The link has no task.
    #[error("the link is no exercise: it has neither `task=break` nor `task=write`")]
    NoTask,
    /// The link opens a lesson on none of its several exercises. These are their places, from 1.
    #[error("the lesson has {} exercises, so the link must open on one: set `at` to {}", .0.len(), alternatives(.0))]
    SeveralTasks(Vec<usize>),
    /// A part of the link would be ignored. These are the link's warnings.
    #[error("the exercise's link must be mended first. {}", .0.join(" ").trim_end_matches('.'))]
    Warnings(Vec<String>),
}

impl Exercise {
    /// Gives `None` if `framing` has no task.
    pub fn new(scenario: &Scenario, framing: &Framing) -> Option<Self> {
        Some(Self {
            task: framing.task?,
            table: scenario.algorithm.clone(),
            phi: scenario.phi,
            crashes: framing.crash_model(),
            title: framing.title.clone(),
        })
    }

    /// The exercise of a link, which need not have a start. A lesson with one exercise may open on any scenario.
    pub fn of_link(link: &str) -> Result<Self, ExerciseError> {
        Ok(exercise_link(link)?.0)
    }

    /// The first thing that sets `other` apart from this exercise. A missing title is no difference.
    pub(crate) fn difference(&self, other: &Self) -> Option<&'static str> {
        let table = match self.task {
            Task::Write => (self.check_headers(&other.table).is_ok(), "other colours or assumptions"),
            _ => (self.table == other.table, "another table"),
        };
        let has_same_title = self.title == other.title || self.title.is_empty() || other.title.is_empty();
        let parts = [
            (self.task == other.task, "another task"),
            table,
            (self.phi == other.phi, "another φ"),
            (self.crashes == other.crashes, "another crash model"),
            (has_same_title, "another title"),
        ];
        parts.into_iter().find(|(is_same, _)| !is_same).map(|(_, difference)| difference)
    }

    /// The task, as the student reads it.
    pub fn in_words(&self) -> String {
        let Self { phi, crashes, .. } = self;
        let assumptions =
            self.table.assumptions().iter().filter(|&&it| it != Assumption::PhiAtLeastGapPlus(0));
        let mut conditions: Vec<String> = assumptions.map(|it| format!("{it:#}")).collect();
        conditions.push("1 ≤ H ≤ φ".into());
        let conditions = conditions.join(", ");
        let goal = crashes.goal().gather;
        let task = if self.task == Task::Break {
            format!(
                "Find a run in which the robots never {goal}: a start with {conditions}, under FSYNC with {crashes}."
            )
        } else {
            format!(
                "Write a table with {} whose robots {goal} at φ = {phi} from every start with {conditions}, under \
                 FSYNC with {crashes}.",
                self.colors_in_words()
            )
        };
        task + crashes.goal().definition
    }

    pub(crate) fn colors_in_words(&self) -> String {
        match self.table.colors().len() {
            1 => "one colour".into(),
            count => format!("{count} colours"),
        }
    }

    /// The starter's `assumes:` line, or nothing if it assumes nothing.
    pub(crate) fn assumes_line(&self) -> String {
        let assumptions: Vec<String> = self.table.assumptions().iter().map(ToString::to_string).collect();
        if assumptions.is_empty() { String::new() } else { format!("assumes: {}", assumptions.join(", ")) }
    }

    /// Refuses a table whose number of colours or whose assumptions are not the starter's.
    pub fn check_headers(&self, table: &Algorithm) -> Result<(), ParseError> {
        let refuse = |header, message| Err(error_at_header(table.source(), header, message));
        if table.colors().len() != self.table.colors().len() {
            return refuse(Header::Colors, format!("the exercise asks for {}", self.colors_in_words()));
        }
        let [own, fixed] = [table, &self.table].map(Algorithm::assumptions);
        if own.iter().all(|it| fixed.contains(it)) && fixed.iter().all(|it| own.contains(it)) {
            Ok(())
        } else if fixed.is_empty() {
            refuse(Header::Assumes, "the exercise allows no assumption".into())
        } else {
            refuse(Header::Assumes, format!("the exercise fixes the line `{}`", self.assumes_line()))
        }
    }

    /// A starter with the same colours and assumptions, and no rules.
    pub fn table_without_rules(&self) -> Algorithm {
        let colors: Vec<String> = self.table.colors().iter().map(ToString::to_string).collect();
        let text = format!("name: My answer\ncolors: {}\n{}\n", colors.join(" "), self.assumes_line());
        text.parse().expect("the headers are those of a table")
    }
}

/// The exercise of `text`, and its own link with all the warnings on the way to it.
pub(crate) fn exercise_link(text: &str) -> Result<(Exercise, Link), ExerciseError> {
    let on_show = Link::parse_draft(text)?;
    if let Some(exercise) = Exercise::new(&on_show.scenario, &on_show.framing) {
        return Ok((exercise, on_show));
    }
    let lesson = LessonLink::read(text).ok_or(ExerciseError::NoTask)??.lesson;
    let (places, mut exercises): (Vec<usize>, Vec<(Exercise, Link)>) = (1..)
        .zip(lesson.scenarios())
        .filter_map(|(place, link)| {
            Some((place, (Exercise::new(&link.scenario, &link.framing)?, link.clone())))
        })
        .unzip();
    if places.len() > 1 {
        return Err(ExerciseError::SeveralTasks(places));
    }
    let (exercise, mut link) = exercises.pop().ok_or(ExerciseError::NoTask)?;
    link.warnings.extend(on_show.warnings);
    Ok((exercise, link))
}

fn alternatives(places: &[usize]) -> String {
    places.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or ")
}
