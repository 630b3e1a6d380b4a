//! The jobs of the workers, each with its answer.
//!
//! An answer is kept under the very request that the worker got, and can be read only by giving that request. So it
//! cannot be shown for another question, and it does not depend on which tab or dialog is open.

mod questions;
mod searches;

use std::mem::discriminant;
use std::rc::Rc;

use suig_protocol::{Job, JobProgress, Reply, Request, Update};

pub use self::questions::{ScheduleAnswer, TableQuestions};
use crate::{Document, JobAction};

#[derive(Clone, Debug, PartialEq)]
pub enum Status<Reply> {
    Unasked,
    Working(JobProgress),
    /// The job waits for its worker to load at the next try.
    NotLoaded(LoadFailure),
    /// There is a reply. The job may still be running, and replace it with a better one.
    Answered(Reply),
    /// The job failed or was cancelled, as this sentence says.
    Stopped(String),
}

/// Why a file that loads on first use did not.
#[derive(Clone, Debug, PartialEq)]
pub struct LoadFailure {
    /// The cause if it is known, and otherwise what was seen.
    pub sentence: String,
    /// Whether the site has another build now, so that only a reload can help.
    pub needs_reload: bool,
}

/// What becomes of a job.
#[derive(Clone, Debug, PartialEq)]
pub enum JobEvent {
    /// The worker did not load, and the job waits for the next try. `None` says that the try has begun.
    NotLoaded(Option<LoadFailure>),
    Update(Update<Reply>),
}

/// Tells one asking of a question from the next, so that a late event of a cancelled job is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct JobId(u32);

#[derive(Clone, Default)]
pub struct Jobs {
    /// The jobs, in the order in which they were asked.
    entries: Vec<Entry>,
    /// Counts the changes, which makes a comparison cheap and gives each job its id.
    changes: u32,
}

#[derive(Clone)]
struct Entry {
    request: Rc<Request>,
    status: Status<Reply>,
    running: Option<Running>,
}

#[derive(Clone)]
struct Running {
    id: JobId,
    asked_on: Document,
}

/// A job that has just ended with a reply.
pub(crate) struct Finished {
    pub request: Rc<Request>,
    pub reply: Reply,
    /// The document that was on show when the job was asked for.
    pub asked_on: Document,
}

impl<Reply> Status<Reply> {
    pub fn working() -> Self {
        Self::Working(JobProgress { percent: None, words: "Working…".into() })
    }

    pub fn is_working(&self) -> bool {
        matches!(self, Self::Working(_))
    }

    pub fn reply(&self) -> Option<&Reply> {
        if let Self::Answered(reply) = self { Some(reply) } else { None }
    }

    pub fn map<Other>(&self, convert: impl FnOnce(&Reply) -> Other) -> Status<Other> {
        match self {
            Self::Unasked => Status::Unasked,
            Self::Working(progress) => Status::Working(progress.clone()),
            Self::NotLoaded(failure) => Status::NotLoaded(failure.clone()),
            Self::Answered(reply) => Status::Answered(convert(reply)),
            Self::Stopped(why) => Status::Stopped(why.clone()),
        }
    }
}

impl Jobs {
    pub fn status<J: Job>(&self, job: &J) -> Status<Rc<J::Reply>> {
        self.latest(|other: &J| other == job)
    }

    /// The status of the latest job that `is_meant`.
    pub fn latest<J: Job>(&self, is_meant: impl Fn(&J) -> bool) -> Status<Rc<J::Reply>> {
        self.all::<J>().rfind(|(job, _)| is_meant(job)).map_or(Status::Unasked, |(_, status)| status)
    }

    /// The jobs of one kind, the oldest first.
    pub fn all<J: Job>(&self) -> impl DoubleEndedIterator<Item = (&J, Status<Rc<J::Reply>>)> {
        self.entries.iter().filter_map(|Entry { request, status, .. }| {
            let reply = |reply: &Reply| J::reply_of(reply).expect("a reply is of its request's kind").clone();
            Some((J::of(request)?, status.map(reply)))
        })
    }

    /// The jobs that should have a worker.
    pub fn running(&self) -> impl Iterator<Item = (JobId, &Rc<Request>)> {
        self.entries.iter().filter_map(|entry| Some((entry.running.as_ref()?.id, &entry.request)))
    }

    pub(crate) fn apply(&mut self, action: JobAction, document: &Document) -> Option<Finished> {
        self.changes += 1;
        match action {
            JobAction::Ask(request) => self.ask(request, document),
            JobAction::Cancel(request) => {
                let is_it = |entry: &&mut Entry| entry.running.is_some() && entry.request == request;
                let entry = self.entries.iter_mut().find(is_it)?;
                entry.running = None;
                entry.status = Status::Stopped("Cancelled: nothing was decided.".into());
            }
            JobAction::Report(id, event) => {
                let is_it =
                    |entry: &&mut Entry| entry.running.as_ref().is_some_and(|running| running.id == id);
                return self.entries.iter_mut().find(is_it)?.report(event);
            }
        }
        None
    }

    /// A search takes minutes, so each is kept. Any other job takes the place of the last of its kind.
    fn ask(&mut self, request: Rc<Request>, document: &Document) {
        if self.running().any(|(_, running)| *running == request) {
            return;
        }
        let is_search = matches!(*request, Request::Find(_) | Request::Mend(_));
        self.entries.retain(|entry| {
            if is_search {
                entry.request != request
            } else {
                discriminant(&*entry.request) != discriminant(&*request)
            }
        });
        let running = Some(Running { id: JobId(self.changes), asked_on: document.clone() });
        self.entries.push(Entry { request, status: Status::working(), running });
    }
}

impl Entry {
    fn report(&mut self, event: JobEvent) -> Option<Finished> {
        match event {
            JobEvent::NotLoaded(failure) => {
                self.status = failure.map_or_else(Status::working, Status::NotLoaded)
            }
            JobEvent::Update(Update::Working(progress)) => self.status = Status::Working(progress),
            JobEvent::Update(Update::Provisional(reply)) => self.status = Status::Answered(reply),
            JobEvent::Update(Update::Failed(cause)) => {
                self.running = None;
                self.status = Status::Stopped(format!("Not done: {cause}."));
            }
            JobEvent::Update(Update::Done(reply)) => {
                self.status = Status::Answered(reply.clone());
                return Some(Finished {
                    request: self.request.clone(),
                    reply,
                    asked_on: self.running.take()?.asked_on,
                });
            }
        }
        None
    }
}

impl PartialEq for Jobs {
    fn eq(&self, other: &Self) -> bool {
        self.changes == other.changes
    }
}
