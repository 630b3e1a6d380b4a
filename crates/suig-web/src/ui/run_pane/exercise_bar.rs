//! An exercise's task, and whether the attempt on show solves it.

use suig_lesson::{Mark, Standing};
use suig_protocol::Judge;
use suig_session::{Dialog, Document, ScreenAction};
use yew::prelude::*;

use crate::hooks::job::{Status, use_answer};
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::widgets::NotLoaded;

/// How long editing must pause before the attempt is judged again.
const PAUSE_MILLISECONDS: u32 = 60;

#[derive(PartialEq, Properties)]
pub struct ExerciseBarProps {
    /// The document has a task.
    pub document: Document,
    pub dispatch: Dispatch,
}

#[component]
pub fn ExerciseBar(ExerciseBarProps { document, dispatch }: &ExerciseBarProps) -> Html {
    let judge = Callback::from({
        let document = document.clone();
        move |()| Judge { link: document.link(0, Default::default()) }
    });
    let job =
        use_answer((document.scenario.clone(), document.framing.clone()), true, PAUSE_MILLISECONDS, judge);
    let Some(exercise) = document.exercise() else { return Html::default() };
    let standing = match (&*job.status, &document.unparsed_text) {
        (_, Some(broken)) => not_solved(&format!("The table has an error in {}.", broken.error)),
        (Status::Answered(Mark { standing: Standing::Solved, .. }), _) => html! {
            <p>
                <strong class="fine">{ "Solved." }</strong>{ " " }
                <button class="link" onclick={dispatch.on_click(ScreenAction::ShowDialog(Some(Dialog::Answer)))}>
                    { "Copy your answer’s link" }
                </button>
            </p>
        },
        (Status::Answered(Mark { standing: Standing::Undecided, reason, .. }), _) => html! {
            <p class="undecided">{ prose(&format!("Undecided. {reason}")) }</p>
        },
        (Status::Answered(mark), _) => not_solved(&mark.reason),
        (Status::NotLoaded(failure), _) => {
            html! { <NotLoaded what="The checker" failure={failure.clone()} /> }
        }
        (Status::Stopped(why), _) => html! { <p class="warning">{ prose(why) }</p> },
        (Status::Unasked | Status::Working(_), _) => {
            html! { <p class="muted">{ "Checking your attempt…" }</p> }
        }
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
