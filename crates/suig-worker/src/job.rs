//! What all jobs have in common.

use suig_check::Check;
use suig_link::Link;
use suig_protocol::{Job, JobProgress, Request, UNREADABLE, Update};
use suig_sim::Scenario;

/// Browsers end a worker that takes much more than a gigabyte, and phones do so sooner.
pub const MOST_BYTES: usize = 512 << 20;

pub type JobResult<T> = Result<T, Box<dyn std::error::Error>>;

/// Does a request if it is one of this worker's, and refuses it otherwise.
pub type Handler = fn(Request, Port<'_>);

/// The way back to the page.
#[derive(Clone, Copy)]
pub struct Port<'a> {
    pub send: &'a dyn Fn(Vec<u8>),
    /// Whether enough time has passed since progress was last sent.
    pub is_progress_due: &'a dyn Fn() -> bool,
}

impl Port<'_> {
    pub fn answer(self, request: &[u8], handler: Handler) {
        match Request::from_bytes(request) {
            Some(request) => handler(request, self),
            None => self.refuse(),
        }
    }

    /// Does `job` with `work`, and sends the reply or the error.
    pub fn run<J: Job>(self, job: J, work: impl FnOnce(J, Self) -> JobResult<J::Reply>) {
        let update = match work(job, self) {
            Ok(reply) => Update::Done(reply),
            Err(error) => Update::Failed(error.to_string()),
        };
        (self.send)(update.to_bytes());
    }

    /// Sends a reply to show until the job is done.
    pub fn send_provisional<J: Job>(self, reply: J::Reply) {
        (self.send)(Update::Provisional(reply).to_bytes());
    }

    pub fn refuse(self) {
        (self.send)(Update::<()>::Failed(UNREADABLE.into()).to_bytes());
    }

    /// Sends the job's progress, which is only worked out if it is due.
    pub fn report(self, progress: impl FnOnce() -> JobProgress) {
        if (self.is_progress_due)() {
            (self.send)(Update::<()>::Working(progress()).to_bytes());
        }
    }
}

/// A check of the link's table at its φ and under its crash model. The link need not have a start.
pub fn check_of(link: &str, max_states: usize) -> JobResult<Check> {
    let Link { scenario, framing, .. } = Link::parse_draft(link)?;
    let check = Check::new(scenario.algorithm, scenario.phi).crashes(framing.crash_model());
    Ok(check.crash_colors(framing.crash_colors).max_states(max_states).max_bytes(MOST_BYTES))
}

pub fn link_to(scenario: Scenario) -> String {
    Link::new(scenario).to_string()
}
