//! The bounded checks: of all starts up to a span, and of one start.

use suig_check::{Check, Checker, Goal, Obstacle, Scheduler, Verdict};
use suig_protocol::{AllStartsAnswer, CheckAllStarts, CheckThisStart, Finding, Progress};
use suig_sim::Scenario;

use crate::job::{JobResult, MOST_BYTES, Port, draft_of, link_to};

const MOST_STATES_FOR_ALL_STARTS: usize = 10_000_000;
const MOST_STATES_FOR_ONE_START: usize = 1_000_000;

pub fn all_starts(job: CheckAllStarts, port: Port<'_>) -> JobResult<AllStartsAnswer> {
    let Scenario { algorithm, phi, .. } = draft_of(&job.link)?;
    let check = Check::new(algorithm, phi).crashes(job.crashes).max_bytes(MOST_BYTES);
    let mut checker = check.max_states(MOST_STATES_FOR_ALL_STARTS).all_starts(job.max_span)?;
    checker.cut_short();
    let report = checker.run_with_progress(|checker| {
        port.report(|| {
            let now = checker.progress();
            let words = format!("Checking M = {}: {} states…", now.span, now.states);
            Progress { percent: Some((now.fraction * 100.0) as u32), words }
        });
    });
    Ok(AllStartsAnswer {
        finding: Finding {
            is_vacuous: report.is_vacuous(),
            link: report.counterexample.clone().map(link_to),
            ..Finding::new(report.verdict, report.headline(), report.coverage())
        },
        is_cut_short: matches!(report.obstacle, Some(Obstacle::Starts(_))),
        spans: report.spans,
        never_fired: report.never_fired,
    })
}

pub fn this_start(job: CheckThisStart, port: Port<'_>) -> JobResult<Finding> {
    use suig_check::Finding::{Breaks, Inconclusive, Slowest, Unbounded, Unbreakable};

    let CheckThisStart { scheduler, crashes, goal, .. } = job;
    let scenario = draft_of(&job.link)?;
    let start = scenario.start();
    let robot_count = start.len();
    let counting = if start.iter().any(|robot| robot.crashed) { ", counting those of the start" } else { "" };
    let Scenario { algorithm, phi, .. } = scenario;
    let check = Check::new(algorithm, phi).crashes(crashes).max_bytes(MOST_BYTES);
    let mut checker = check.max_states(MOST_STATES_FOR_ONE_START).any_start(&start, scheduler, goal)?;
    let found = checker.run_with_progress(|checker| {
        port.report(|| Progress {
            percent: None, words: format!("Searching: {} states…", checker.states())
        });
    });

    let gathers = crashes.goal().gathers;
    let is_ssync = scheduler == Scheduler::FairSsync;
    let scheduler = if is_ssync { "fair SSYNC" } else { "FSYNC" };
    // The schedule on the line may be one that was not tried, so each headline says which were.
    let model = format!("Under {scheduler} with {crashes}");
    let (verdict, headline, schedule) = match found {
        Breaks(run) if goal == Goal::Slowest => {
            (Verdict::Fails, format!("{model}, the slowest schedule never {gathers}."), Some(run))
        }
        Breaks(run) => (Verdict::Fails, format!("{model}, this schedule breaks it."), Some(run)),
        Slowest(run, frame) => (
            Verdict::Holds,
            format!("{model}, every schedule {gathers}, the slowest after round {frame}."),
            Some(run),
        ),
        Unbounded => {
            let headline =
                format!("{model}, every schedule {gathers}, but the adversary can delay it without bound.");
            (Verdict::Holds, headline, None)
        }
        Unbreakable => (Verdict::Holds, format!("{model}, no schedule breaks it."), None),
        Inconclusive(obstacle) => (Verdict::Inconclusive, format!("Inconclusive: {obstacle}."), None),
        _ => return Err("the checker's answer is unknown to this page".into()),
    };
    let coverage = format!(
        "Searched: these {robot_count} robots at φ = {phi}, {scheduler}, every tie, and {crashes}{counting}; {} states. \
         It says nothing about other starts or higher towers.{}{}",
        checker.states(),
        if is_ssync && goal == Goal::Slowest {
            " Rounds in which nothing happens are not counted."
        } else {
            ""
        },
        crashes.goal().definition
    );
    Ok(Finding { link: schedule.map(link_to), ..Finding::new(verdict, headline, coverage) })
}
