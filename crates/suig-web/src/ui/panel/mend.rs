//! What comes of Mend this table, unless that is a mended table.

use yew::prelude::*;

use super::answer::Answer;
use crate::hooks::checks::Checks;
use crate::ui::notation::prose;
use crate::ui::widgets::NotLoaded;

#[derive(PartialEq, Properties)]
pub struct MendingProps {
    pub checks: Checks,
}

#[component]
pub fn Mending(MendingProps { checks }: &MendingProps) -> Html {
    let cancel = checks.on_click(|checks| checks.mending.cancel());
    match Answer::new(&checks.mending.status, |reply| &reply.finding) {
        None => Html::default(),
        Some(Answer::NotLoaded(failure)) => html! { <NotLoaded what="The search" {failure} /> },
        Some(Answer::Working(progress)) => html! {
            <p class="scope">
                { prose(&progress.words) }{ " " }<button class="link" onclick={cancel}>{ "Cancel" }</button>
            </p>
        },
        Some(Answer::Found(finding)) => html! {
            <p class="warning">{ prose(&[finding.headline, finding.remark.unwrap_or_default()].join(" ")) }</p>
        },
        Some(Answer::Stopped(why)) => html! { <p class="warning">{ prose(&why) }</p> },
    }
}
