//! Gives each of the session's running jobs a worker, and ends the workers of the others.

use std::collections::BTreeMap;

use suig_protocol::{Reply, Request, Update};
use suig_session::{JobAction, JobEvent, JobId, Jobs, ScreenAction};
use yew::prelude::*;

use crate::browser::files::File;
use crate::browser::worker::RunningJob;
use crate::store::Dispatch;

#[hook]
pub fn use_workers(jobs: Jobs, dispatch: Dispatch) {
    let tasks = use_mut_ref(BTreeMap::<JobId, RunningJob>::new);
    use_effect_with(jobs, move |jobs| {
        let mut tasks = tasks.borrow_mut();
        tasks.retain(|id, _| jobs.running().any(|(running, _)| running == *id));
        for (id, request) in jobs.running() {
            let dispatch = dispatch.clone();
            let asked = request.clone();
            let on_event = move |event| {
                save_result(&asked, &event, &dispatch);
                dispatch.send(JobAction::Report(id, event));
            };
            tasks.entry(id).or_insert_with(|| RunningJob::start(request.clone(), on_event));
        }
    });
}

/// A certificate or a theorem is saved as soon as it is written, whichever tab is open by then.
fn save_result(request: &Request, event: &JobEvent, dispatch: &Dispatch) {
    if let (Request::WriteResult(job), JobEvent::Update(Update::Done(Reply::WriteResult(written)))) =
        (request, event)
    {
        let file = File {
            name: written.name.clone(),
            media_type: job.file.media_type(),
            bytes: written.text.clone().into(),
        };
        if let Some(doubt) = file.save() {
            dispatch.send(ScreenAction::Warn(doubt.into()));
        }
    }
}
