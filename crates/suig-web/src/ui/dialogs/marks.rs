//! Marks a class's answers, which are pasted, chosen or dropped.

use std::rc::Rc;

use suig_lesson::{Exercise, MarkedAnswer, Standing};
use suig_protocol::MarkAnswers;
use suig_session::{ScreenAction, Session, Status};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::address;
use crate::browser::files::File;
use crate::hooks::job::use_answer;
use crate::hooks::opened_files::file_opener;
use crate::store::{Snapshot, Store};
use crate::ui::notation::prose;
use crate::ui::widgets::{OpenButton, SaveButton, unanswered};

const PAUSE_MILLISECONDS: u32 = 200;
/// More rows would make the page slow. The file has them all.
const MOST_ROWS: usize = 1000;
const MOST_BYTES_SHOWN: usize = 1 << 20;

#[derive(PartialEq, Properties)]
pub struct MarkingProps {
    pub session: Snapshot,
    pub store: Store,
}

#[component]
pub fn Marking(MarkingProps { session, store }: &MarkingProps) -> Html {
    let task = session.screen.task_to_mark.clone().unwrap_or_else(|| likeliest_task(session));
    let exercise = use_memo(task.clone(), |task| Exercise::of_link(task).map(|exercise| exercise.in_words()));
    let has_answers = !session.screen.answers.is_empty();
    let job = use_memo((task.clone(), session.screen.answers.clone()), |(task, answers)| MarkAnswers {
        task: task.clone(),
        answers: answers.to_vec().into(),
    });
    let status = use_answer(&*job, exercise.is_ok() && has_answers, PAUSE_MILLISECONDS);
    let on_task = store.dispatch.with(|event: InputEvent| {
        ScreenAction::MarkAgainst(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let on_answers = store.dispatch.with(|event: InputEvent| {
        ScreenAction::MarkAnswers(
            event.target_unchecked_into::<HtmlTextAreaElement>().value().into_bytes().into(),
        )
    });
    // Only the worker decodes other encodings, and a very long text would make the field slow.
    let text = str::from_utf8(&session.screen.answers).ok().filter(|text| text.len() <= MOST_BYTES_SHOWN);
    let placeholder = match text {
        Some(_) => "Paste the answers, with a name and a link on each row. Or drop a text or CSV file here.",
        None => "The answers are read, but not shown here. Paste others to replace them.",
    };
    html! {
        <div class="stacked marking">
            <label class="field">
                <span>{ "Exercise" }</span>
                <input type="text" aria-label="The exercise’s link" placeholder="The link that you gave the class"
                    spellcheck="false" value={task.clone()} oninput={on_task} />
            </label>
            { match &*exercise {
                Ok(words) => html! { <p class="footnote">{ prose(words) }</p> },
                Err(_) if task.is_empty() => Html::default(),
                Err(error) => html! { <p class="warning">{ prose(&format!("Nothing can be marked: {error}.")) }</p> },
            } }
            <textarea aria-label="Answers" rows="4" spellcheck="false" oninput={on_answers} {placeholder}
                value={text.unwrap_or_default().to_owned()} />
            <div class="row" aria-live="polite">
                <OpenButton label="Open a file…" on_files={file_opener(store)} />
                { match &status {
                    Status::Answered(marks) => html! {
                        <>
                            <SaveButton label="Save as CSV" class="icon-download primary"
                                file={Rc::new(File { name: "marks.csv".into(), media_type: "text/csv", bytes: marks.csv.to_vec() })} />
                            <p>{ &marks.summary }</p>
                        </>
                    },
                    Status::Working(progress) => html! {
                        <progress aria-label={progress.words.clone()} max="100"
                            value={progress.percent.map(|percent| percent.to_string())} />
                    },
                    Status::Unasked if has_answers && task.is_empty() => html! {
                        <p class="warning">{ "The answers are read. Now paste the exercise’s link above." }</p>
                    },
                    _ => unanswered(&status, "Marking"),
                } }
            </div>
            if let Some(marks) = status.reply().filter(|marks| !marks.answers.is_empty()) {
                <table class="marks-table">
                    <thead><tr><th>{ "line" }</th><th>{ "name" }</th><th>{ "result" }</th><th>{ "reason" }</th></tr></thead>
                    <tbody>{ for marks.answers.iter().take(MOST_ROWS).map(row) }</tbody>
                </table>
                if marks.answers.len() > MOST_ROWS {
                    <p class="footnote">{ format!("These are the first {MOST_ROWS} rows. The CSV file has all.") }</p>
                }
            }
        </div>
    }
}

/// The link of the exercise on show, or else of the first in the user's lesson.
fn likeliest_task(session: &Session) -> String {
    let place = session.document().origin.last_place();
    let in_lesson =
        place.lesson.scenarios().iter().find(|link| link.framing.task.is_some() && !place.is_builtin());
    let link = session.document().exercise().map(|_| session.link(0)).or(in_lesson.map(ToString::to_string));
    link.map_or_else(String::new, |link| address::url(&link))
}

fn row(MarkedAnswer { line, name, mark }: &MarkedAnswer) -> Html {
    let class = match mark.standing {
        Standing::Solved => "fine",
        Standing::Unsolved => "failed",
        Standing::Undecided => "undecided",
        Standing::Unreadable => "warning",
    };
    html! {
        <tr>
            <td>{ line }</td>
            <td translate="no">{ name }</td>
            <td {class}>{ mark.standing.key() }</td>
            <td>
                { prose(&mark.reason) }
                if let Some(run) = &mark.run {
                    { " " }<a href={address::url(run)} target="_blank" rel="noopener">{ "Open the run" }</a>
                }
            </td>
        </tr>
    }
}
