//! Runs a job in a worker, and keeps its status for rendering.

use std::cell::RefCell;
use std::rc::Rc;

use suig_protocol::{Job, Progress, Update};
use yew::prelude::*;

use super::use_delay;
use crate::browser::loading::LoadFailure;
use crate::browser::worker::{Event, Task};

#[derive(PartialEq)]
pub enum Status<Reply> {
    Unasked,
    Working(Progress),
    /// The job waits for its worker to load at the next try.
    NotLoaded(LoadFailure),
    /// There is a reply. The job may still be running, and replace it with a better one.
    Answered(Reply),
    /// The job failed or was cancelled, as this sentence says.
    Stopped(String),
}

pub struct JobHandle<J: Job> {
    /// The status as it was when this render began.
    pub status: Rc<Status<J::Reply>>,
    set_status: UseStateSetter<Rc<Status<J::Reply>>>,
    task: Rc<RefCell<Option<Task>>>,
}

/// The job is cancelled when its component goes.
#[hook]
pub fn use_job<J: Job>() -> JobHandle<J> {
    let status = use_state_eq(|| Rc::new(Status::Unasked));
    let task = use_mut_ref(|| None);
    use_effect_with((), {
        let task = task.clone();
        move |()| move || drop(task.take())
    });
    JobHandle { status: Rc::clone(&status), set_status: status.setter(), task }
}

/// A job that starts by itself. Its answer is dropped whenever `question` changes. When an answer `is_wanted` and
/// has been missing for the pause, the job that `make_job` returns is started.
#[hook]
pub fn use_answer<J, Question>(
    question: Question,
    is_wanted: bool,
    pause_milliseconds: u32,
    make_job: Callback<(), J>,
) -> JobHandle<J>
where
    J: Job,
    Question: Clone + PartialEq + 'static,
{
    let job = use_job::<J>();
    let to_clear = job.clone();
    let to_start = job.clone();
    use_effect_with(question.clone(), move |_| to_clear.end(Status::Unasked));
    let is_due = is_wanted && *job.status == Status::Unasked;
    use_delay(
        is_due.then_some(question),
        pause_milliseconds,
        Callback::from(move |()| to_start.start(make_job.emit(()), |_| ())),
    );
    job
}

impl<J: Job> JobHandle<J> {
    pub fn reply(&self) -> Option<&J::Reply> {
        if let Status::Answered(reply) = &*self.status { Some(reply) } else { None }
    }

    /// Starts `job`, and cancels any job that is still running.
    pub fn start(&self, job: J, on_done: impl Fn(&J::Reply) + 'static) {
        let working = || Status::Working(Progress { percent: None, words: "Working…".into() });
        self.end(working());
        let handle = self.clone();
        let task = Task::start(job, move |event| {
            let show = |status| handle.set_status.set(Rc::new(status));
            match event {
                Event::NotLoaded(failure) => show(failure.map_or_else(working, Status::NotLoaded)),
                Event::Update(Update::Working(progress)) => show(Status::Working(progress)),
                Event::Update(Update::Provisional(reply)) => show(Status::Answered(reply)),
                Event::Update(Update::Done(reply)) => {
                    on_done(&reply);
                    handle.end(Status::Answered(reply));
                }
                Event::Update(Update::Failed(cause)) => {
                    handle.end(Status::Stopped(format!("Not done: {cause}.")))
                }
            }
        });
        self.task.replace(Some(task));
    }

    pub fn cancel(&self) {
        self.end(Status::Stopped("Cancelled: nothing was decided.".into()));
    }

    /// Ends the worker, and sets the final status.
    pub fn end(&self, status: Status<J::Reply>) {
        self.task.take();
        self.set_status.set(Rc::new(status));
    }
}

impl<J: Job> Clone for JobHandle<J> {
    fn clone(&self) -> Self {
        Self { status: self.status.clone(), set_status: self.set_status.clone(), task: self.task.clone() }
    }
}

impl<J: Job> PartialEq for JobHandle<J> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.status, &other.status)
    }
}
