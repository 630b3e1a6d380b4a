//! The job of the search. It lives outside the tabs, so the search goes on after a change of tab.

use suig_check::Verdict;
use suig_protocol::{Find, FindAnswer};
use suig_session::find_form::{CLASSES, FindForm, STARTS, TIME_LIMITS};
use suig_session::{OpenAction, Panel};
use yew::prelude::*;

use super::job::{JobHandle, Status, use_job};
use crate::store::Store;

/// The answer is dropped when the question changes. The time limit is no part of the question.
#[hook]
pub fn use_finder(find_form: FindForm) -> JobHandle<Find> {
    let job = use_job();
    let to_clear = job.clone();
    use_effect_with(FindForm { time_limit: 0, ..find_form }, move |_| to_clear.end(Status::Unasked));
    job
}

pub fn find_job(FindForm { colors, phi, starts, crashes, class, time_limit }: FindForm) -> Find {
    let (assumes, class) = (STARTS[starts].value.into(), CLASSES[class].value.into());
    Find { colors, phi, assumes, crashes, class, seconds: TIME_LIMITS[time_limit].1 }
}

pub fn search(job: &JobHandle<Find>, store: Store) {
    job.start(find_job(store.latest().screen.find_form), move |FindAnswer { finding, table, .. }| {
        // The table opens by itself only if the user is still on the Find tab.
        if let (Verdict::Holds, Some(link), Panel::Find) =
            (finding.verdict, table.as_ref().and_then(|link| link.parse().ok()), store.latest().screen.panel)
        {
            store.dispatch.send(OpenAction::Found(link));
        }
    });
}
