//! Asks for a job while its answer is wanted, and reads that answer.

use std::rc::Rc;

use suig_protocol::Job;
use suig_session::{JobAction, Jobs, Status};
use yew::prelude::*;

use super::use_delay;
use crate::store::use_dispatch;

#[hook]
pub fn use_jobs() -> Jobs {
    use_context().expect("the root component provides the jobs")
}

/// The status of `job`. It is asked for once its answer `is_wanted`, and has been missing for the pause.
#[hook]
pub fn use_answer<J: Job>(job: &J, is_wanted: bool, pause_milliseconds: u32) -> Status<Rc<J::Reply>> {
    let status = use_jobs().status(job);
    let due = (is_wanted && status == Status::Unasked).then(|| JobAction::ask(job.clone()));
    let dispatch = use_dispatch();
    let ask = due.clone();
    use_delay(
        due,
        pause_milliseconds,
        Callback::from(move |()| ask.iter().cloned().for_each(|ask| dispatch.send(ask))),
    );
    status
}
