//! The search for a table.

use std::ops::ControlFlow;

use suig_check::Verdict;
use suig_protocol::{Find, FindAnswer, Finding, Progress};
use suig_search::{Class, Question};
use suig_sim::{Scenario, random_start_of};
use web_time::Instant;

use crate::job::{JobResult, MOST_BYTES, Port, link_to};

/// A table that was found opens on a start of so many robots.
const ROBOTS: usize = 7;

const _: () =
    assert!(Find::MOST_COLORS == suig_search::MOST_COLORS && Find::MOST_PHI == suig_search::MOST_PHI);

pub fn find(job: Find, port: Port<'_>) -> JobResult<FindAnswer> {
    let mut question = Question::new(job.colors, job.phi, &job.assumes, job.crashes)?;
    question.class = Class::from_key(&job.class);
    question.bytes = MOST_BYTES;
    let start = Instant::now();
    let answer = suig_search::find(&question, |progress| {
        port.report(|| Progress { percent: None, words: progress.to_string() });
        let is_late = start.elapsed().as_secs() >= job.seconds.into();
        if is_late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let (verdict, starts) = match answer.verdict {
        suig_search::Verdict::Found => (Verdict::Holds, Vec::new()),
        suig_search::Verdict::None => (Verdict::Fails, answer.starts.clone()),
        suig_search::Verdict::Inconclusive => (Verdict::Inconclusive, Vec::new()),
    };
    let finding =
        Finding { remark: answer.remark(), ..Finding::new(verdict, answer.headline(), answer.coverage()) };
    let table = answer.table.and_then(|table| {
        let (phi, robots) = random_start_of(ROBOTS, &table, job.phi, 0)?;
        Some(link_to(Scenario::new(table, phi, robots)))
    });
    Ok(FindAnswer { finding, table, starts })
}
