//! Judges one attempt at an exercise, or a whole class's.

use suig_lesson::{Exercise, Mark, Marker, Standing, TableError, summary, to_gradebook};
use suig_link::Task;
use suig_protocol::{JobProgress, Judge, MarkAnswers, MarkedRows, Marks, MarksOutcome, ReviewExercise};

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
    let marker = Marker::new(&job.task)?;
    let table = match marker.read(&job.files, job.column.as_deref()) {
        Err(TableError::SeveralColumns { columns, table }) => {
            return Ok(Marks { table: *table, outcome: MarksOutcome::SeveralColumns(columns) });
        }
        table => table?,
    };
    let mut marked = Vec::new();
    for (done, row) in table.rows.iter().enumerate() {
        port.report(|| JobProgress {
            percent: Some((100 * done / table.rows.len()) as u32),
            words: format!("Marked {done} of {}…", table.rows.len()),
        });
        marked.push(marker.mark(row));
    }
    let outcome = MarksOutcome::Marked(MarkedRows {
        summary: summary(&marked),
        warning: marker.exercise().warning(),
        gradebook: to_gradebook(&table, &marked).into(),
        rows: marked
            .into_iter()
            .zip(&table.rows)
            .map(|(it, row)| (it.mark, marker.answer_link(row)))
            .collect(),
    });
    Ok(Marks { table, outcome })
}
