//! What comes of Mend this table.

use suig_session::{JobAction, Status, TableAction};
use yew::prelude::*;

use super::checks::Checks;
use super::starts::Starts;
use crate::hooks::job::use_jobs;
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::widgets::unanswered;

#[derive(PartialEq, Properties)]
pub struct MendingProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn Mending(MendingProps { checks, dispatch }: &MendingProps) -> Html {
    let job = checks.questions.mending();
    match use_jobs().status(&job) {
        Status::Working(progress) => html! {
            <p class="scope">
                { prose(&progress.words) }{ " " }
                <button class="link" onclick={dispatch.on_click(JobAction::cancel(job))}>{ "Cancel" }</button>
            </p>
        },
        // The mended table opens by itself, unless the user has gone on working meanwhile.
        Status::Answered(ref answer) if let Some(text) = &answer.text => html! {
            <p class="scope">
                { "Rules that mend it were found. " }
                <button class="link" onclick={dispatch.on_click(TableAction::OpenMended(text.clone()))}>
                    { "Open the mended table" }
                </button>
            </p>
        },
        Status::Answered(answer) => html! {
            <>
                <p class="warning">
                    { prose(&answer.finding.headline) }{ " " }{ answer.finding.remark.as_deref().map(prose) }
                </p>
                if !answer.starts.is_empty() {
                    <Starts starts={answer.starts.clone()} phi={checks.scenario.phi} scenario={&checks.scenario} {dispatch} />
                }
            </>
        },
        status => unanswered(&status, "The search"),
    }
}
