//! What the page and the worker say to each other: one request, then updates until the job ends.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use suig_link::{Link, LinkError};
use suig_sim::Scenario;

use crate::{CheckAllStarts, CheckThisStart, Export, Find, Prove, ProveEach, QrCode, ReadLatex, SlowestRun};

pub type JobResult<T> = Result<T, Box<dyn std::error::Error>>;

/// Takes the progress of a job, which is only worked out if it is time to send it.
pub type Reporter<'a> = &'a dyn Fn(&dyn Fn() -> Progress);

pub trait Job: Sized + 'static {
    type Reply: Serialize + DeserializeOwned + PartialEq;

    /// The worker that does it, as `index.html` names it.
    const WORKER: &str = "suig-worker";

    fn work(self, report: Reporter<'_>) -> JobResult<Self::Reply>;

    fn request(self) -> Request;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    CheckAllStarts(CheckAllStarts),
    CheckThisStart(CheckThisStart),
    Export(Export),
    QrCode(QrCode),
    Prove(Prove),
    ProveEach(ProveEach),
    SlowestRun(SlowestRun),
    ReadLatex(ReadLatex),
    Find(Find),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Update<Reply> {
    Working(Progress),
    Done(Reply),
    /// Why it was not done.
    Failed(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub percent: Option<u32>,
    pub words: String,
}

impl Request {
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes(self)
    }
}

impl<Reply: DeserializeOwned> Update<Reply> {
    pub fn from_bytes(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).unwrap_or_else(|_| Self::Failed(OTHER_VERSION.into()))
    }
}

/// The site may be replaced while a page is open.
const OTHER_VERSION: &str = "the page and its worker are of different versions; reload the page";

fn to_bytes(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).unwrap_or_default()
}

/// Gives the last update for a request, if it is one that this worker takes.
pub(crate) type Desk = fn(Request, Reporter<'_>) -> Option<Vec<u8>>;

/// Does the job in `request`, and gives each update to `send`. Progress is only sent if it `is_due`.
pub(crate) fn answer(desk: Desk, request: &[u8], send: &dyn Fn(Vec<u8>), is_due: &dyn Fn() -> bool) {
    let report = |progress: &dyn Fn() -> Progress| {
        if is_due() {
            send(to_bytes(&Update::<()>::Working(progress())));
        }
    };
    let done = postcard::from_bytes(request).ok().and_then(|request| desk(request, &report));
    send(done.unwrap_or_else(|| to_bytes(&Update::<()>::Failed(OTHER_VERSION.into()))));
}

pub(crate) fn do_job(request: Request, report: Reporter<'_>) -> Option<Vec<u8>> {
    Some(match request {
        Request::CheckAllStarts(job) => last_word(job, report),
        Request::CheckThisStart(job) => last_word(job, report),
        Request::Export(job) => last_word(job, report),
        Request::QrCode(job) => last_word(job, report),
        Request::Prove(job) => last_word(job, report),
        Request::ProveEach(job) => last_word(job, report),
        Request::SlowestRun(job) => last_word(job, report),
        Request::ReadLatex(job) => last_word(job, report),
        Request::Find(_) => return None,
    })
}

pub(crate) fn do_search(request: Request, report: Reporter<'_>) -> Option<Vec<u8>> {
    if let Request::Find(job) = request { Some(last_word(job, report)) } else { None }
}

fn last_word<J: Job>(job: J, report: Reporter<'_>) -> Vec<u8> {
    to_bytes(&job.work(report).map_or_else(|error| Update::Failed(error.to_string()), Update::Done))
}

/// The scenario of a link, even if it has too few robots to run.
pub(crate) fn draft_of(link: &str) -> JobResult<Scenario> {
    match link.parse::<Link>() {
        Err(LinkError::Unfinished { draft, .. }) => Ok(*draft),
        read => Ok(read?.scenario),
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use suig_check::Crashes;

    use super::*;
    use crate::Verdict;

    fn updates<Reply: DeserializeOwned>(request: &[u8]) -> Vec<Update<Reply>> {
        let updates = RefCell::new(Vec::new());
        answer(do_job, request, &|bytes| updates.borrow_mut().push(Update::from_bytes(&bytes)), &|| true);
        updates.into_inner()
    }

    fn ask<J: Job>(job: J) -> Vec<Update<J::Reply>> {
        updates(&job.request().to_bytes())
    }

    #[test]
    fn a_job_reports_progress_and_then_gives_its_own_type_of_reply() {
        let updates =
            ask(CheckAllStarts { link: "alg=alg2&phi=3".into(), max_span: 18, crashes: Crashes::One });
        let [Update::Working(_), .., Update::Done(answer)] = &updates[..] else { panic!("it did not end") };
        assert_eq!((answer.finding.verdict, answer.spans.len()), (Verdict::Fails, 17));
        assert!(answer.finding.link.as_ref().unwrap().contains("&crash="));
    }

    #[test]
    fn a_job_that_cannot_be_done_or_read_says_why() {
        let too_long = "this link has 3000 characters, and a QR code holds at most 2,953";
        assert_eq!(ask(QrCode { url: "x".repeat(3000) }), [Update::Failed(too_long.into())]);
        assert_eq!(updates::<()>(&[99]), [Update::Failed(OTHER_VERSION.into())]);
    }
}
