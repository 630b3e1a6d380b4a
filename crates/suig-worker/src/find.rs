//! The search for a table, or for rules that mend one.

use std::ops::ControlFlow;

use suig_check::Verdict;
use suig_link::Link;
use suig_protocol::{Find, FindAnswer, JobProgress, Mend, MendAnswer, WordedVerdict};
use suig_search::{Answer, Class, Question};
use suig_sim::editing::without_rules_off;
use suig_sim::{Scenario, random_start_of};
use web_time::Instant;

use crate::job::{JobResult, MOST_BYTES, Port};

/// A table that was found opens on a start of so many robots.
const ROBOTS: usize = 7;
const SECONDS_TO_MEND: u32 = 60;

const _: () =
    assert!(Find::MOST_COLORS == suig_search::MOST_COLORS && Find::MOST_PHI == suig_search::MOST_PHI);

pub fn find(job: Find, port: Port<'_>) -> JobResult<FindAnswer> {
    let (answer, finding) = search(question_of(&job)?, job.seconds, port);
    let table = answer.table.and_then(|table| {
        let (phi, robots) = random_start_of(ROBOTS, &table, job.phi, 0)?;
        let mut link = Link::new(Scenario::new(table, phi, robots));
        // The proof beside the table then covers the same crashes as the search did.
        link.framing.set_crash_model(job.crashes);
        Some(link.to_string())
    });
    Ok(FindAnswer { finding, table, starts: answer.starts })
}

pub fn question_of(job: &Find) -> JobResult<Question> {
    let mut question = Question::new(job.colors, job.phi, &job.assumes, job.crashes)?;
    question.class = Class::from_key(&job.class);
    Ok(question)
}

pub fn mend(job: Mend, port: Port<'_>) -> JobResult<MendAnswer> {
    let Link { scenario, framing, .. } = Link::parse_draft(&job.link)?;
    let (answer, finding) = search(
        Question::mending(scenario.algorithm, scenario.phi, framing.crash_model())?,
        SECONDS_TO_MEND,
        port,
    );
    let text =
        answer.table.filter(|_| finding.verdict == Verdict::Holds).map(|table| without_rules_off(&table));
    Ok(MendAnswer { finding, text, starts: answer.starts })
}

fn search(mut question: Question, seconds: u32, port: Port<'_>) -> (Answer, WordedVerdict) {
    question.bytes = MOST_BYTES;
    let start = Instant::now();
    let mut answer = suig_search::find(&question, |progress| {
        port.report(|| JobProgress { percent: None, words: progress.to_string() });
        let is_late = start.elapsed().as_secs() >= seconds.into();
        if is_late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let verdict = match answer.verdict {
        suig_search::Verdict::Found => Verdict::Holds,
        suig_search::Verdict::None => Verdict::Fails,
        suig_search::Verdict::Inconclusive => Verdict::Inconclusive,
    };
    let finding = WordedVerdict {
        remark: answer.remark(),
        ..WordedVerdict::new(verdict, answer.headline(), answer.coverage())
    };
    // The starts of any other answer prove nothing.
    answer.starts.retain(|_| verdict == Verdict::Fails);
    (answer, finding)
}
