//! Marks a class's answers, which are pasted, chosen or dropped.

use std::rc::Rc;

use suig_lesson::{AnswerFile, Column, ExerciseError, Marker};
use suig_protocol::{MarkAnswers, Marks, MarksOutcome};
use suig_session::{MarkingChoice, MarkingTask, ScreenAction, Status};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::marks_table::MarksTable;
use crate::browser::address;
use crate::browser::files::File;
use crate::hooks::job::use_answer;
use crate::hooks::opened_files::file_opener;
use crate::store::{Snapshot, Store};
use crate::ui::notation::prose;
use crate::ui::widgets::{Entries, OpenButton, SaveButton, Select, unanswered};

const PAUSE_MILLISECONDS: u32 = 200;
const MOST_NOTES: usize = 50;

#[derive(PartialEq, Properties)]
pub struct MarkingProps {
    pub session: Snapshot,
    pub store: Store,
}

#[component]
pub fn Marking(MarkingProps { session, store }: &MarkingProps) -> Html {
    let task = session.marking_task();
    let files = &session.screen.marking.files;
    let words = use_memo(task.link.clone(), |link| Marker::new(link).map(|it| it.exercise().in_words()));
    let question = (task.link.clone(), files.clone(), task.choice.column.clone());
    let job = use_memo(question, |(task, files, column)| MarkAnswers {
        task: task.clone(),
        files: files.to_vec(),
        column: column.clone(),
    });
    let status = use_answer(&*job, words.is_ok() && !files.is_empty(), PAUSE_MILLISECONDS);
    let on_show = session.exercise_on_show();
    let choose = store
        .dispatch
        .with(move |choice| ScreenAction::ChooseForMarking { on_show: on_show.clone(), choice });
    let on_answers = store.dispatch.with(|event: InputEvent| {
        let bytes = event.target_unchecked_into::<HtmlTextAreaElement>().value().into_bytes();
        let pasted = (!bytes.is_empty()).then(|| AnswerFile { name: String::new(), bytes });
        ScreenAction::MarkAnswers(pasted.into_iter().collect())
    });
    let (pasted, placeholder) = match &files[..] {
        [] => (
            String::new(),
            "Paste the answers, or drop their files here: CSV, text, a chat, .xlsx, .ods or .zip.".into(),
        ),
        [file] if file.name.is_empty() => (String::from_utf8_lossy(&file.bytes).into(), String::new()),
        [file] => (String::new(), format!("From {}", file.name)),
        _ => (String::new(), format!("From {} files", files.len())),
    };
    let is_from_files = files.first().is_some_and(|file| !file.name.is_empty());
    html! {
        <div class="stacked marking">
            { exercise_fields(&task, &choose) }
            { match &*words {
                Ok(words) => html! { <p class="footnote">{ prose(words) }</p> },
                Err(ExerciseError::SeveralTasks(_)) if task.exercises.len() > 1 => Html::default(),
                Err(_) if task.link.is_empty() => Html::default(),
                Err(error) => html! { <p class="warning">{ prose(&format!("Nothing can be marked: {error}.")) }</p> },
            } }
            <textarea aria-label="Answers" rows={if is_from_files { "2" } else { "4" }} spellcheck="false"
                oninput={on_answers} {placeholder} value={pasted} />
            <div class="row" aria-live="polite">
                <OpenButton label="Open files…" on_files={file_opener(store)} />
                { match &status {
                    Status::Answered(marks) => outcome(marks, &task.choice, &choose),
                    Status::Working(progress) => html! {
                        <progress aria-label={progress.words.clone()} max="100"
                            value={progress.percent.map(|percent| percent.to_string())} />
                    },
                    Status::Unasked if !files.is_empty() && words.is_err() => html! {
                        <p class="warning">{ "The answers wait for their exercise, above." }</p>
                    },
                    _ => unanswered(&status, "Marking"),
                } }
            </div>
            if let Some(marks) = status.reply() {
                { notes(marks) }
                if !marks.table.rows.is_empty() {
                    <MarksTable marks={marks.clone()} />
                }
            }
        </div>
    }
}

/// The exercise's link, and a chooser if its lesson has several.
fn exercise_fields(task: &MarkingTask, choose: &Callback<MarkingChoice>) -> Html {
    let on_link = choose.reform(|event: InputEvent| MarkingChoice {
        link: Some(event.target_unchecked_into::<HtmlInputElement>().value()),
        ..MarkingChoice::default()
    });
    let shown = task.choice.link.clone().or((!task.link.is_empty()).then(|| address::url(&task.link)));
    let mut options: Vec<(Option<usize>, String)> = task
        .exercises
        .iter()
        .map(|(index, title)| (Some(*index), format!("{}. {title}", index + 1)))
        .collect();
    if task.scenario.is_none() {
        options.insert(0, (None, "Choose one…".into()));
    }
    let link = task.choice.link.clone();
    let on_change =
        choose.reform(move |scenario| MarkingChoice { link: link.clone(), scenario, column: None });
    html! {
        <>
            <label class="field">
                <span>{ "Exercise" }</span>
                <input type="text" aria-label="The exercise’s link" placeholder="The link that you gave the class"
                    spellcheck="false" value={shown.unwrap_or_default()} oninput={on_link} />
            </label>
            if task.exercises.len() > 1 {
                <label class="field">
                    <span>{ "Of this lesson, mark" }</span>
                    <Select label="The exercise to mark" entries={Entries::new(options, task.scenario, on_change)} />
                </label>
            }
        </>
    }
}

/// The gradebook and its summary, and a button for each column that could hold the answers.
fn outcome(marks: &Marks, choice: &MarkingChoice, choose: &Callback<MarkingChoice>) -> Html {
    let buttons = |columns: &[Column]| {
        let button = |column: &Column| {
            let choice = MarkingChoice { column: Some(column.key.clone()), ..choice.clone() };
            html! { <button onclick={choose.reform(move |_| choice.clone())}>{ format!("Column {column}") }</button> }
        };
        columns.iter().map(button).collect::<Html>()
    };
    match &marks.outcome {
        MarksOutcome::SeveralColumns(columns) => html! {
            <div class="row columns" role="group" aria-label="The answers’ column">
                <p class="warning">{ "Which column holds the answers?" }</p>
                { buttons(columns) }
            </div>
        },
        MarksOutcome::Marked(marked) => {
            let file = File {
                name: "gradebook.csv".into(),
                media_type: "text/csv",
                bytes: marked.gradebook.to_vec(),
            };
            html! {
                <>
                    <SaveButton label="Save the gradebook" class="icon-download primary" file={Rc::new(file)} />
                    <p>{ &marked.summary }</p>
                    if !marks.table.choices.is_empty() {
                        <details class="columns">
                            <summary>{ "Mark another column" }</summary>
                            <div class="row">{ buttons(&marks.table.choices) }</div>
                        </details>
                    }
                </>
            }
        }
    }
}

fn notes(Marks { table, outcome }: &Marks) -> Html {
    html! {
        <>
            if let MarksOutcome::Marked(marked) = outcome && let Some(warning) = &marked.warning {
                <p class="warning">{ prose(warning) }</p>
            }
            if !table.notes.is_empty() {
                <ul class="marking-notes">
                    for note in table.notes.iter().take(MOST_NOTES) {
                        <li>{ note }</li>
                    }
                    if table.notes.len() > MOST_NOTES {
                        <li>{ format!("There are {} more such notes.", table.notes.len() - MOST_NOTES) }</li>
                    }
                </ul>
            }
        </>
    }
}
