//! An exercise's task, and whether the attempt on show solves it.

use suig_lesson::Standing;
use suig_protocol::Judge;
use suig_session::{Dialog, Document, ScreenAction, Status};
use yew::prelude::*;

use crate::hooks::job::use_answer;
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::widgets::unanswered;

/// How long editing must pause before the attempt is judged again.
const PAUSE_MILLISECONDS: u32 = 60;

#[derive(PartialEq, Properties)]
pub struct ExerciseBarProps {
    pub document: Document,
    pub attempt: Judge,
    pub dispatch: Dispatch,
}

#[component]
pub fn ExerciseBar(ExerciseBarProps { document, attempt, dispatch }: &ExerciseBarProps) -> Html {
    let status = use_answer(attempt, true, PAUSE_MILLISECONDS);
    let Some(exercise) = document.exercise() else { return Html::default() };
    let standing = match (&status, &document.unparsed_text) {
        (_, Some(broken)) => not_solved(&format!("The table has an error in {}.", broken.error)),
        (Status::Answered(mark), _) if mark.standing == Standing::Solved => html! {
            <p>
                <strong class="fine">{ "Solved." }</strong>{ " " }
                <button class="link" onclick={dispatch.on_click(ScreenAction::ShowDialog(Some(Dialog::Answer)))}>
                    { "Copy your answer’s link" }
                </button>
            </p>
        },
        (Status::Answered(mark), _) if mark.standing == Standing::Undecided => html! {
            <p class="undecided">{ prose(&format!("Undecided. {}", mark.reason)) }</p>
        },
        (Status::Answered(mark), _) => not_solved(&mark.reason),
        (Status::Unasked | Status::Working(_), _) => {
            html! { <p class="muted">{ "Checking your attempt…" }</p> }
        }
        _ => unanswered(&status, "The checker"),
    };
    html! {
        <section class="exercise" aria-label="The exercise">
            <p><b>{ "Your task. " }</b>{ prose(&exercise.in_words()) }</p>
            <div class="standing" aria-live="polite">{ standing }</div>
        </section>
    }
}

fn not_solved(reason: &str) -> Html {
    html! { <p class="muted" title={reason.to_owned()}><b>{ "Not yet. " }</b>{ prose(reason) }</p> }
}
