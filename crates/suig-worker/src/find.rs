//! The search for a table.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};
use suig_check::Crashes;
use suig_search::{Class, Question};
use suig_sim::{Scenario, random_start_of};
use web_time::Instant;

use crate::check::{Finding, MOST_BYTES, Verdict, by_key, link_to};
use crate::protocol::{Job, JobResult, Progress, Reporter, Request};

/// A table that was found plays on so many robots.
const ROBOTS: usize = 7;

#[derive(Serialize, Deserialize)]
pub struct Find {
    pub colors: u32,
    pub phi: u32,
    pub assumes: String,
    #[serde(with = "by_key")]
    pub crashes: Crashes,
    /// Its key, or nothing for each in turn.
    pub class: String,
    pub seconds: u32,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct FindAnswer {
    pub finding: Finding,
    /// A link to a run of the table that was found, or of the best one.
    pub table: Option<String>,
    /// If there is none, the starts that show it.
    pub starts: Vec<Vec<i32>>,
}

impl Job for Find {
    type Reply = FindAnswer;

    const WORKER: &str = "suig-finder";

    fn work(self, report: Reporter<'_>) -> JobResult<FindAnswer> {
        let mut question = Question::new(self.colors, self.phi, &self.assumes, self.crashes)?;
        question.class = Class::from_key(&self.class);
        question.bytes = MOST_BYTES;
        let start = Instant::now();
        let answer = suig_search::find(&question, |progress| {
            report(&|| Progress { percent: None, words: progress.to_string() });
            let is_late = start.elapsed().as_secs() >= self.seconds.into();
            if is_late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let verdict = match answer.verdict {
            suig_search::Verdict::Found => Verdict::Holds,
            suig_search::Verdict::None => Verdict::Fails,
            suig_search::Verdict::Inconclusive => Verdict::Inconclusive,
        };
        let headline = answer.headline();
        let remark = answer.remark();
        let coverage = answer.coverage();
        let table = answer.table.and_then(|table| {
            let (phi, robots) = random_start_of(ROBOTS, &table, self.phi, 0)?;
            Some(link_to(Scenario::new(table, phi, robots)))
        });
        let starts = if verdict == Verdict::Fails { answer.starts } else { Vec::new() };
        Ok(FindAnswer { finding: Finding { verdict, headline, remark, coverage, link: None }, table, starts })
    }

    fn request(self) -> Request {
        Request::Find(self)
    }
}
