//! Judges one attempt at an exercise, or a whole class's.

use suig_lesson::{Exercise, Mark, Standing, read_answers, summary, to_csv};
use suig_link::Task;
use suig_protocol::{Judge, MarkAnswers, Marks, Progress, ReviewExercise};

use crate::job::{JobResult, Port};

pub fn judge(Judge { link }: Judge, _: Port<'_>) -> JobResult<Mark> {
    Ok(Exercise::of_link(&link)?.judge(&link))
}

pub fn review(ReviewExercise { link }: ReviewExercise, _: Port<'_>) -> JobResult<Option<String>> {
    let exercise = Exercise::of_link(&link)?;
    if exercise.task == Task::Break && exercise.judge(&link).standing == Standing::Solved {
        return Ok(Some("The run on show already solves it. Set up one in which the robots gather.".into()));
    }
    Ok(exercise.warning())
}

pub fn mark(job: MarkAnswers, port: Port<'_>) -> JobResult<Marks> {
    let exercise = Exercise::of_link(&job.task)?;
    let rows =
        read_answers(&job.answers).map_err(|error| format!("the answers cannot be read, since {error}"))?;
    let mut answers = Vec::new();
    for (done, row) in rows.iter().enumerate() {
        port.report(|| Progress {
            percent: Some((100 * done / rows.len()) as u32),
            words: format!("Marked {done} of {}…", rows.len()),
        });
        answers.push(exercise.mark(row));
    }
    Ok(Marks { summary: summary(&answers), csv: to_csv(&answers).into(), answers })
}
