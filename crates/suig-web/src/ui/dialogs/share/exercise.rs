//! Asks a class to predict the scenario's run, to break its table, or to write one.

use strum::VariantArray;
use suig_lesson::Exercise;
use suig_link::Task;
use suig_protocol::ReviewExercise;
use suig_session::{
    Challenge, Dialog, Document, EditAction, Permissions, ScreenAction, Setting, TableAction,
};
use yew::prelude::*;

use super::address::{AddressAdvice, ShareAddress};
use crate::hooks::job::use_answer;
use crate::store::Dispatch;
use crate::ui::dialogs::copy::CopyField;
use crate::ui::notation::prose;
use crate::ui::widgets::{Entries, Segmented, unanswered};

#[derive(PartialEq, Properties)]
pub struct ExerciseSectionProps {
    pub document: Document,
    pub permissions: Permissions,
    pub share_address: ShareAddress,
    pub dispatch: Dispatch,
}

#[component]
pub fn ExerciseSection(
    ExerciseSectionProps { document, permissions, share_address, dispatch }: &ExerciseSectionProps,
) -> Html {
    let challenge = Challenge::of(&document.framing);
    let link = document.link(0, Default::default());
    let show = |dialog| dispatch.on_click(ScreenAction::ShowDialog(Some(dialog)));
    if !permissions.may_change(Setting::Challenge) {
        return html! {
            <div class="stacked exercise-section">
                <p class="muted">
                    { "This exercise was not set on this page, so its task is fixed. A copy in a lesson of your own is yours to change." }
                </p>
                <div class="row">
                    <button onclick={show(Dialog::Lesson)}>{ "Add it to a lesson…" }</button>
                    <button onclick={show(Dialog::Marks)}>{ "Mark answers…" }</button>
                </div>
            </div>
        };
    }
    let explanation = match challenge {
        Challenge::Nothing => {
            "Choose what to ask of the class. An exercise keeps this table, φ and crash model."
        }
        Challenge::Predict => {
            "The outcome, the diagram and the timeline are hidden until the run has been played."
        }
        Challenge::Break => {
            "The student chooses the start, the crashes and the ties. The table’s verdict is hidden."
        }
        Challenge::Write => {
            "The student starts from this table, and gets counterexamples. Find and Mend are hidden."
        }
    };
    html! {
        <div class="stacked exercise-section">
            <div class="field" role="group" aria-label="Task">
                <span>{ "Task" }</span>
                <Segmented entries={Entries::of(Challenge::VARIANTS, challenge, dispatch.with(EditAction::SetChallenge))} />
            </div>
            <p class="muted">{ prose(explanation) }</p>
            if let Some(exercise) = document.exercise() {
                <Review exercise={exercise.clone()} has_rules={!document.scenario.algorithm.rules().is_empty()}
                    link={link.clone()} {dispatch} />
            }
            if challenge != Challenge::Nothing {
                <CopyField text={share_address.url(&link)} label="Link">
                    <button onclick={show(Dialog::Lesson)}>{ "Add it to a lesson…" }</button>
                    if challenge != Challenge::Predict {
                        <button onclick={show(Dialog::Marks)}>{ "Mark answers…" }</button>
                    }
                </CopyField>
                <AddressAdvice share_address={share_address.clone()} />
                <p class="footnote">{ "A static page keeps no secrets: whoever edits the link sees all that is hidden." }</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ReviewProps {
    exercise: Exercise,
    /// Whether the table on show has rules.
    has_rules: bool,
    link: String,
    dispatch: Dispatch,
}

/// The task as the student will read it, and a warning if it cannot be solved or already is.
#[component]
fn Review(ReviewProps { exercise, has_rules, link, dispatch }: &ReviewProps) -> Html {
    let status = use_answer(&ReviewExercise { link: link.clone() }, true, 0);
    let empty_starter = TableAction::Open(exercise.table_without_rules().source().into());
    html! {
        <>
            <p class="exercise">{ prose(&exercise.in_words()) }</p>
            <div class="row" aria-live="polite">
                if let Some(warning) = status.reply().and_then(|warning| warning.as_deref()) {
                    <p class="warning">{ prose(warning) }</p>
                }
                { unanswered(&status, "The prover") }
                if exercise.task == Task::Write && *has_rules {
                    <button onclick={dispatch.on_click(empty_starter)}>{ "Give a starter without rules" }</button>
                }
            </div>
        </>
    }
}
