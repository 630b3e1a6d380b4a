//! Marks the rows of a table against the teacher's link.

use suig_link::{LessonLink, Link, Task};
use suig_sim::Scenario;

use crate::cell::is_shortened;
use crate::exercise::exercise_link;
use crate::table::Response;
use crate::{AnswerRow, Exercise, ExerciseError, Mark, MarkedAnswer, Standing};

/// An exercise as the teacher handed it out.
#[derive(Clone, Debug)]
pub struct Marker {
    exercise: Exercise,
    handed_out: Scenario,
}

impl Marker {
    /// Refuses a link that has a warning, since a key that is ignored may be one that changes the marks.
    pub fn new(link: &str) -> Result<Self, ExerciseError> {
        let (exercise, Link { scenario, warnings, .. }) = exercise_link(link)?;
        if warnings.is_empty() {
            Ok(Self { exercise, handed_out: scenario })
        } else {
            Err(ExerciseError::Warnings(warnings))
        }
    }

    /// The exercise against which each answer is judged.
    pub fn exercise(&self) -> &Exercise {
        &self.exercise
    }

    /// Marks one row of a table that [`read`](Self::read) gave.
    pub fn mark(&self, row: &AnswerRow) -> MarkedAnswer {
        let unreadable = |reason: &str| Mark::new(Standing::Unreadable, reason);
        let mut mark = match &row.response {
            Response::Blank => unreadable("No answer was given."),
            Response::WordsOnly => unreadable("The answer has no link."),
            Response::Shifted { cells, width } => unreadable(&format!(
                "The row has {cells} cells and the table {width}, so it is unclear which is the answer."
            )),
            Response::Links(links) => self.judge_links(links),
            Response::OpenEnded { link, longer } => {
                let mark = self.judge(link);
                let mut others = longer.iter().map(|link| self.judge(link).standing);
                if others.any(|other| other != mark.standing && other != Standing::Unreadable) {
                    unreadable(
                        "The link has no quotes around it, and its mark depends on which comma ends it.",
                    )
                } else {
                    mark
                }
            }
        };
        if let Some(places) = &row.repeats {
            mark.reason += &format!(" This student is on {places}.");
        }
        MarkedAnswer { line: row.line, name: row.name.clone(), mark }
    }

    /// The fragment that opens a row's answer. It is written anew, so it leads nowhere but to the playground.
    pub fn answer_link(&self, row: &AnswerRow) -> Option<String> {
        let link = match &row.response {
            Response::Links(links) => self.attempts(links).pop()?,
            Response::OpenEnded { link, .. } => link,
            _ => return None,
        };
        let Link { scenario, framing, .. } = Link::parse_draft(link).ok()?;
        let mut answer = Link::new(scenario);
        answer.framing = framing;
        Some(answer.to_string())
    }

    fn judge_links(&self, links: &[String]) -> Mark {
        let attempts = self.attempts(links);
        let mut mark = self.judge(attempts.last().expect("a response of links has one"));
        if attempts.len() > 1 {
            mark.reason += &format!(" This is the last of {} links in the answer.", attempts.len());
        }
        mark
    }

    /// The different links of a cell that may be its answer. A student may quote the question, or another answer.
    fn attempts<'a>(&self, links: &'a [String]) -> Vec<&'a String> {
        // Telling a quoted link from an attempt may take a proof, and a single link is the answer either way.
        if let [only] = links {
            return vec![only];
        }
        let mut attempts: Vec<&String> = links.iter().filter(|link| !self.is_handed_out(link)).collect();
        if attempts.is_empty() {
            attempts.extend(links.iter().rfind(|link| self.other_exercise(link).is_none()).or(links.last()));
        }
        attempts.dedup();
        attempts
    }

    fn judge(&self, link: &str) -> Mark {
        if is_shortened(link) {
            return Mark::new(Standing::Unreadable, "The link was shortened, and a part of it is missing.");
        }
        let mut mark = self.exercise.judge(link);
        if let Some(other) = self.other_exercise(link) {
            mark.reason = format!(
                "The link is for another exercise, with {other}. Judged as an answer to this one: {}",
                mark.reason
            );
        } else if mark.standing != Standing::Solved && self.is_unchanged(link) {
            mark.reason = "The exercise was handed back unchanged.".into();
        }
        mark
    }

    /// Whether `link` is no attempt at this exercise, so that a question may quote it.
    pub(crate) fn is_handed_out(&self, link: &str) -> bool {
        let is_whole_lesson = LessonLink::read(link).is_some() && !link.contains("phi=");
        let could_solve = || self.exercise.judge(link).standing == Standing::Solved;
        self.is_unchanged(link) || (is_whole_lesson || self.other_exercise(link).is_some()) && !could_solve()
    }

    fn is_unchanged(&self, link: &str) -> bool {
        Link::parse_draft(link).is_ok_and(|Link { scenario, .. }| match self.exercise.task {
            Task::Write => scenario.algorithm == self.handed_out.algorithm,
            _ => scenario == self.handed_out,
        })
    }

    /// What sets the exercise of `link` apart from this one, if it has a task and that is another.
    pub(crate) fn other_exercise(&self, link: &str) -> Option<&'static str> {
        let Link { scenario, framing, .. } = Link::parse_draft(link).ok()?;
        self.exercise.difference(&Exercise::new(&scenario, &framing)?)
    }
}
