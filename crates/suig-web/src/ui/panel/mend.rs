//! What comes of Mend this table, unless that is a mended table.

use suig_session::{JobAction, Status};
use yew::prelude::*;

use super::checks::Checks;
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
        Status::Answered(answer) if answer.text.is_none() => html! {
            <p class="warning">
                { prose(&answer.finding.headline) }{ " " }{ answer.finding.remark.as_deref().map(prose) }
            </p>
        },
        status => unanswered(&status, "The search"),
    }
}
