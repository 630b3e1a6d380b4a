//! The search for a table, which outlasts the tab that asks for it.

use suig_check::Verdict;
use suig_protocol::{Find, FindAnswer};
use suig_session::inquiry::{CLASSES, Inquiry, STARTS, TIME_LIMITS};
use suig_session::{Action, Panel};
use yew::prelude::*;

use super::job::{JobHandle, Status, use_job};
use crate::store::Store;

/// Its answer goes when its question changes.
#[hook]
pub fn use_finder(inquiry: Inquiry) -> JobHandle<Find> {
    let job = use_job();
    let to_clear = job.clone();
    use_effect_with(Inquiry { time_limit: 0, ..inquiry }, move |_| to_clear.end(Status::Unasked));
    job
}

pub fn search(job: &JobHandle<Find>, store: Store) {
    let Inquiry { colors, phi, starts, crashes, class, time_limit } = store.latest().inquiry;
    let assumes = STARTS[starts].1.into();
    let class = CLASSES[class].1.into();
    let seconds = TIME_LIMITS[time_limit].1;
    job.start(
        Find { colors, phi, assumes, crashes, class, seconds },
        move |FindAnswer { finding, table, .. }| {
            // Whoever has turned to other work meanwhile is not interrupted.
            if let (Verdict::Holds, Some(link), Panel::Find) = (finding.verdict, table, store.latest().panel)
            {
                store.dispatch.send(Action::OpenFound(link.clone()));
            }
        },
    );
}
