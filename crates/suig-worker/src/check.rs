//! Bounded checks: of all starts up to a span, or of one.

use serde::{Deserialize, Serialize};
use suig_check::{Check, Checker, Crashes, Goal, Obstacle, Scheduler, SpanReport};
use suig_link::Link;
use suig_sim::Scenario;

use crate::protocol::{Job, JobResult, Progress, Reporter, Request, draft_of};

#[derive(Serialize, Deserialize)]
pub struct CheckAllStarts {
    /// Only its table and φ count.
    pub link: String,
    pub max_span: u32,
    #[serde(with = "by_key")]
    pub crashes: Crashes,
}

#[derive(Serialize, Deserialize)]
pub struct CheckThisStart {
    pub link: String,
    pub ssync: bool,
    #[serde(with = "by_key")]
    pub crashes: Crashes,
    /// Whether to look for the slowest schedule, and not only for one that never gathers.
    pub slowest: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Holds,
    Fails,
    Inconclusive,
}

impl From<suig_check::Verdict> for Verdict {
    fn from(verdict: suig_check::Verdict) -> Self {
        match verdict {
            suig_check::Verdict::Holds => Self::Holds,
            suig_check::Verdict::Fails => Self::Fails,
            suig_check::Verdict::Inconclusive => Self::Inconclusive,
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub verdict: Verdict,
    pub headline: String,
    /// What is known instead, if it is inconclusive.
    pub remark: Option<String>,
    /// Exactly what was searched.
    pub coverage: String,
    /// A counterexample, or the slowest schedule.
    pub link: Option<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct AllStartsAnswer {
    pub finding: Finding,
    pub spans: Vec<SpanRow>,
    pub never_fired: Vec<usize>,
    /// Whether it gave up at once, for having more starts than it can store.
    pub is_cut_short: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SpanRow {
    pub span: u32,
    pub starts: u64,
    pub failing: u64,
    pub undecided: u64,
    pub worst_rounds: Option<u32>,
    pub unbounded: bool,
}

/// Browsers end a worker that takes much more than a gigabyte, and buffers double as they grow.
pub(crate) const MOST_BYTES: usize = 320 << 20;

pub(crate) fn link_to(scenario: Scenario) -> String {
    Link::new(scenario).to_string()
}

impl Job for CheckAllStarts {
    type Reply = AllStartsAnswer;

    fn work(self, report: Reporter<'_>) -> JobResult<AllStartsAnswer> {
        let Scenario { algorithm, phi, .. } = draft_of(&self.link)?;
        let mut check = Check::new(algorithm, phi)
            .crashes(self.crashes)
            .max_states(10_000_000)
            .max_bytes(MOST_BYTES)
            .all_starts(self.max_span)?;
        check.cut_short();
        let found = loop {
            if let Some(found) = check.resume() {
                break found;
            }
            report(&|| {
                let now = check.progress();
                let words = format!("Checking M = {}: {} states…", now.span, now.states);
                Progress { percent: Some((now.fraction * 100.0) as u32), words }
            });
        };
        let headline = found.headline();
        let coverage = found.coverage();
        let row = |SpanReport { span, starts, failing, undecided, worst_rounds, unbounded, .. }| SpanRow {
            span,
            starts,
            failing,
            undecided,
            worst_rounds,
            unbounded,
        };
        Ok(AllStartsAnswer {
            finding: Finding {
                verdict: found.verdict.into(),
                headline,
                remark: None,
                coverage,
                link: found.counterexample.map(link_to),
            },
            spans: found.spans.into_iter().map(row).collect(),
            never_fired: found.never_fired,
            is_cut_short: matches!(found.obstacle, Some(Obstacle::Starts(_))),
        })
    }

    fn request(self) -> Request {
        Request::CheckAllStarts(self)
    }
}

impl Job for CheckThisStart {
    type Reply = Finding;

    fn work(self, report: Reporter<'_>) -> JobResult<Finding> {
        use suig_check::Finding::{Breaks, Inconclusive, Slowest, Unbounded, Unbreakable};

        let Self { ssync, crashes, slowest, .. } = self;
        let scenario = draft_of(&self.link)?;
        let scheduler = if ssync { Scheduler::FairSsync } else { Scheduler::Fsync };
        let goal = if slowest { Goal::Slowest } else { Goal::Break };
        let mut search = Check::new(scenario.algorithm.clone(), scenario.phi)
            .crashes(crashes)
            .max_states(1_000_000)
            .max_bytes(MOST_BYTES)
            .this_start(scenario.robots.clone(), scheduler, goal)?;
        let found = loop {
            if let Some(found) = search.resume() {
                break found;
            }
            report(&|| Progress {
                percent: None, words: format!("Searching: {} states…", search.states())
            });
        };
        let gathers = if crashes == Crashes::Anywhere { "meets the weaker goal" } else { "gathers" };
        let (verdict, headline, schedule) = match found {
            Breaks(found) if slowest => {
                (Verdict::Fails, format!("The slowest schedule never {gathers}."), Some(found))
            }
            Breaks(found) => (Verdict::Fails, "This schedule breaks it.".into(), Some(found)),
            Slowest(found, frame) => (
                Verdict::Holds,
                format!("Every schedule {gathers}, the slowest after round {frame}."),
                Some(found),
            ),
            Unbounded => {
                let words =
                    format!("Every schedule {gathers}, but the adversary can delay it without bound.");
                (Verdict::Holds, words, None)
            }
            Inconclusive(obstacle) => (Verdict::Inconclusive, format!("Inconclusive: {obstacle}."), None),
            Unbreakable => (Verdict::Holds, "No schedule breaks it.".into(), None),
            _ => return Err("the checker's answer is unknown to this page".into()),
        };
        let coverage = format!(
            "Searched: these {} robots at φ = {}, {}, every tie, and {crashes}; {} states. \
             It says nothing about other starts or higher towers.{}{}",
            scenario.robots.len(),
            scenario.phi,
            if ssync { "fair SSYNC" } else { "FSYNC" },
            search.states(),
            if ssync && slowest { " Rounds in which nothing happens are not counted." } else { "" },
            crashes.goal_in_words()
        );
        Ok(Finding { verdict, headline, remark: None, coverage, link: schedule.map(link_to) })
    }

    fn request(self) -> Request {
        Request::CheckThisStart(self)
    }
}

pub(crate) mod by_key {
    use serde::de::{Deserialize, Deserializer, Error};
    use suig_check::Crashes;

    pub fn serialize<S: serde::Serializer>(crashes: &Crashes, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(crashes.key())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Crashes, D::Error> {
        Crashes::from_key(<&str>::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom("unknown crashes"))
    }
}
