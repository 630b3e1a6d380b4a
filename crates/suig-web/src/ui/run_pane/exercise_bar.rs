//! An exercise's task, and whether the attempt on show solves it.

use suig_lesson::Standing;
use suig_protocol::Judge;
use suig_session::{Dialog, ScreenAction, Status};
use yew::prelude::*;

use crate::hooks::job::use_answer;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::prose;
use crate::ui::widgets::unanswered;

/// How long editing must pause before the attempt is judged again.
const PAUSE_MILLISECONDS: u32 = 60;

#[derive(PartialEq, Properties)]
pub struct ExerciseBarProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn ExerciseBar(ExerciseBarProps { session, dispatch }: &ExerciseBarProps) -> Html {
    let Some(exercise) = session.document().exercise() else { return Html::default() };
    html! {
        <section class="exercise" aria-label="The exercise">
            <p><b>{ "Your task. " }</b>{ prose(&exercise.in_words()) }</p>
            <div class="standing" aria-live="polite">
                if let Some(broken) = &session.document().unparsed_text {
                    { not_solved(&format!("The table has an error in {}.", broken.error)) }
                } else if let Some(attempt) = session.attempt() {
                    <Judgement {attempt} {dispatch} />
                } else {
                    <p class="muted">{ "No verdict until the start can be read." }</p>
                }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct JudgementProps {
    attempt: Judge,
    dispatch: Dispatch,
}

#[component]
fn Judgement(JudgementProps { attempt, dispatch }: &JudgementProps) -> Html {
    let status = use_answer(attempt, true, PAUSE_MILLISECONDS);
    match &status {
        Status::Answered(mark) if mark.standing == Standing::Solved => html! {
            <p>
                <strong class="fine">{ "Solved." }</strong>{ " " }
                <button class="link" onclick={dispatch.on_click(ScreenAction::ShowDialog(Some(Dialog::Answer)))}>
                    { "Copy your answer’s link" }
                </button>
            </p>
        },
        Status::Answered(mark) if mark.standing == Standing::Undecided => html! {
            <p class="undecided">{ prose(&format!("Undecided. {}", mark.reason)) }</p>
        },
        Status::Answered(mark) => not_solved(&mark.reason),
        Status::Unasked | Status::Working(_) => {
            html! { <p class="muted">{ "Checking your attempt…" }</p> }
        }
        _ => unanswered(&status, "The checker"),
    }
}

fn not_solved(reason: &str) -> Html {
    html! { <p class="muted" title={reason.to_owned()}><b>{ "Not yet. " }</b>{ prose(reason) }</p> }
}
