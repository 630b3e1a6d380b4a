//! The checker's two questions.

use suig_check::{AllStarts, Bounds, Crashes, Finding, Goal, Scheduler, SpanReport, ThisStart, Verdict};
use suig_link::Link;

use super::{JobResult, Progress, Reply, SpanRow, Stage, draft_of};

/// Browsers end a worker that takes much more than a gigabyte, and buffers double as they grow.
fn bounds(states: usize) -> Bounds {
    let mut bounds = Bounds::default();
    (bounds.states, bounds.bytes) = (states, 320 << 20);
    bounds
}

fn crashes_of(key: &str) -> JobResult<Crashes> {
    Ok(Crashes::from_key(key).ok_or("unknown kind of crashes")?)
}

pub fn all_starts(link: &str, max_span: u32, crashes: &str, progress: Progress<'_>) -> JobResult<Reply> {
    let scenario = draft_of(link)?;
    let mut check =
        AllStarts::new(scenario.algorithm, scenario.phi, max_span, crashes_of(crashes)?, bounds(10_000_000))?;
    let report = loop {
        if let Some(report) = check.advance() {
            break report;
        }
        let now = check.progress();
        progress(Some((now.fraction * 100.0) as u32), &|| {
            format!("Checking M = {}: {} states…", now.span, now.states)
        });
    };
    let stage = match report.verdict {
        Verdict::Holds => Stage::Succeeded,
        Verdict::Fails => Stage::Refuted,
        Verdict::Inconclusive => Stage::GaveUp,
    };
    let row = |span: &SpanReport| SpanRow {
        span: span.span,
        starts: span.starts as u32,
        failing: span.failing as u32,
        undecided: span.undecided as u32,
        worst_rounds: span.worst_rounds,
        unbounded: span.unbounded,
    };
    Ok(Reply {
        detail: report.coverage(),
        link: report.counterexample.clone().map(|scenario| Link::new(scenario).to_string()),
        spans: report.spans.iter().map(row).collect(),
        never_fired: report.never_fired.iter().map(|&rule| rule as u32).collect(),
        ..Reply::new(stage, report.headline())
    })
}

pub fn this_start(
    link: &str,
    ssync: bool,
    crashes: &str,
    slowest: bool,
    progress: Progress<'_>,
) -> JobResult<Reply> {
    let (scenario, crashes) = (draft_of(link)?, crashes_of(crashes)?);
    let scheduler = if ssync { Scheduler::FairSsync } else { Scheduler::Fsync };
    let goal = if slowest { Goal::Slowest } else { Goal::Break };
    let mut search = ThisStart::new(&scenario, scheduler, crashes, goal, bounds(1_000_000))?;
    let finding = loop {
        if let Some(finding) = search.advance() {
            break finding;
        }
        progress(None, &|| format!("Searching: {} states…", search.states()));
    };
    let (stage, headline, found) = match finding {
        Finding::Breaks(found) if slowest => {
            (Stage::Refuted, "The slowest schedule never gathers.".into(), Some(found))
        }
        Finding::Breaks(found) => (Stage::Refuted, "This schedule breaks it.".into(), Some(found)),
        Finding::Slowest(found, frame) => (
            Stage::Succeeded,
            format!("Every schedule gathers, the slowest after round {frame}."),
            Some(found),
        ),
        Finding::Unbounded => (
            Stage::Succeeded,
            "Every schedule gathers, but the adversary can delay it without bound.".into(),
            None,
        ),
        Finding::Inconclusive(obstacle) => (Stage::GaveUp, format!("Inconclusive: {obstacle}."), None),
        Finding::Unbreakable => (Stage::Succeeded, "No schedule breaks it.".into(), None),
        _ => return Err("the checker's answer is unknown to this page".into()),
    };
    let detail = format!(
        "Searched: these {} robots at φ = {}, {}, every tie, and {crashes}; {} states. \
         It says nothing about other starts or higher towers.{}",
        scenario.robots.len(),
        scenario.phi,
        if ssync { "fair SSYNC" } else { "FSYNC" },
        search.states(),
        if ssync && slowest { " Rounds in which nothing happens are not counted." } else { "" }
    );
    Ok(Reply { detail, link: found.map(|found| Link::new(found).to_string()), ..Reply::new(stage, headline) })
}
