//! Writes a lesson as Beamer frames.

use std::error::Error;

use suig_figure::BeamerDeck;
use suig_link::{Lesson, Link, Task};

use crate::Exercise;

/// The frames of each scenario in turn, with `link` in a comment. An exercise gets only its start and its task.
/// An error names the scenario at which it arose.
pub fn beamer_frames(lesson: &Lesson, link: &str) -> Result<String, String> {
    let mut deck = BeamerDeck::default();
    for (place, scenario) in (1..).zip(lesson.scenarios()) {
        add(scenario, &mut deck).map_err(|error| format!("in scenario {place}, {error}"))?;
    }
    Ok(deck.finish(lesson.title(), link))
}

fn add(link: &Link, deck: &mut BeamerDeck) -> Result<(), Box<dyn Error>> {
    let trace = link.scenario.run()?;
    let title = link.title();
    let note = &link.framing.note;
    Ok(match Exercise::new(&link.scenario, &link.framing) {
        Some(exercise) => deck.add_exercise(&trace, &title, note, &task_on_a_slide(&exercise)),
        None if link.framing.predict => deck.add_run_to_predict(&trace, &title, note),
        None => deck.add_run(&trace, &title, note),
    }?)
}

/// A slide has no panel that shows the table and φ, and the words of a `write` name only φ.
fn task_on_a_slide(exercise: &Exercise) -> String {
    let Exercise { task, table, phi, .. } = exercise;
    let fixed = (*task == Task::Break).then(|| format!("{}, at φ = {phi}. ", table.title()));
    fixed.unwrap_or_default() + &exercise.in_words()
}
