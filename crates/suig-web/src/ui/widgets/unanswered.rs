//! What stands in the place of a job's answer until there is one.

use suig_session::Status;
use yew::prelude::*;

use super::NotLoaded;
use crate::ui::notation::prose;

/// Says that the job is working or has stopped, or why `worker` did not load. It is empty for any other status.
pub fn unanswered<Reply>(status: &Status<Reply>, worker: &'static str) -> Html {
    match status {
        Status::Working(progress) => html! { <p class="muted">{ prose(&progress.words) }</p> },
        Status::NotLoaded(failure) => html! { <NotLoaded what={worker} failure={failure.clone()} /> },
        Status::Stopped(why) => html! { <p class="warning">{ prose(why) }</p> },
        Status::Unasked | Status::Answered(_) => Html::default(),
    }
}
