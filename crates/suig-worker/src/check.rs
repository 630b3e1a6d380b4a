//! The bounded checks: of all starts up to a span, and of one start.

use suig_check::{Checker, Obstacle, Report};
use suig_link::Link;
use suig_protocol::{AllStartsAnswer, CheckAllStarts, CheckThisStart, JobProgress, WordedVerdict};

use crate::job::{JobResult, Port, check_of, link_to};

const MOST_STATES_FOR_ALL_STARTS: usize = 10_000_000;
const MOST_STATES_FOR_ONE_START: usize = 1_000_000;

pub fn report(job: &CheckAllStarts, port: Port<'_>) -> JobResult<Report> {
    let mut checker = check_of(&job.link, MOST_STATES_FOR_ALL_STARTS)?.all_starts(job.max_span)?;
    checker.cut_short();
    Ok(checker.run_with_progress(|checker| {
        port.report(|| {
            let now = checker.progress();
            let words = format!("Checking M = {}: {} states…", now.span, now.states);
            JobProgress { percent: Some((now.fraction * 100.0) as u32), words }
        });
    }))
}

pub fn all_starts(job: CheckAllStarts, port: Port<'_>) -> JobResult<AllStartsAnswer> {
    let report = report(&job, port)?;
    Ok(AllStartsAnswer {
        has_statement: report.counterexample.is_some() || report.holds_up_to().is_some(),
        finding: WordedVerdict {
            is_vacuous: report.is_vacuous(),
            link: report.counterexample.clone().map(link_to),
            ..WordedVerdict::new(report.verdict, report.headline(), report.coverage())
        },
        is_cut_short: matches!(report.obstacle, Some(Obstacle::Starts(_))),
        spans: report.spans,
        never_fired: report.never_fired,
    })
}

pub fn this_start(job: CheckThisStart, port: Port<'_>) -> JobResult<WordedVerdict> {
    let start = Link::parse_draft(&job.link)?.scenario.start();
    let mut checker =
        check_of(&job.link, MOST_STATES_FOR_ONE_START)?.any_start(&start, job.scheduler, job.goal)?;
    let found = checker.run_with_progress(|checker| {
        port.report(|| JobProgress {
            percent: None,
            words: format!("Searching: {} states…", checker.states()),
        });
    });

    let finding = WordedVerdict::new(found.verdict(), checker.headline(&found), checker.coverage());
    Ok(WordedVerdict { link: found.into_schedule().map(link_to), ..finding })
}
