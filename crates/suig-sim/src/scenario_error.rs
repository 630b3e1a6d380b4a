//! Why a scenario cannot run.

use alloc::{format, string::String};

/// Why a scenario cannot run. Each message opens with the link key that is at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}: {}", self.link_keys(), self.cause())]
#[non_exhaustive]
#[allow(missing_docs, reason = "`cause` says it")]
pub enum ScenarioError {
    TooFewRobots(usize),
    TooManyRobots(usize),
    NodeTooFar(i32),
    SpanTooWide(u32),
    PhiOutOfRange(u32),
    TooManyEvents(usize),
    NoSuchRobot(&'static str, usize, usize),
    RoundOutOfRange(&'static str, u32),
    CrashesTwice(usize),
    RepeatBackwards(u32, u32),
    AfterRepeat(&'static str, u32),
    NobodyActive(u32),
    UnknownColor(usize, char),
}

impl ScenarioError {
    /// The keys of a link that are at fault.
    fn link_keys(&self) -> String {
        let key = match self {
            Self::TooFewRobots(_)
            | Self::TooManyRobots(_)
            | Self::NodeTooFar(_)
            | Self::SpanTooWide(_)
            | Self::UnknownColor(..) => "robots",
            Self::PhiOutOfRange(_) => "phi",
            Self::TooManyEvents(_) => return "`crash`, `idle` and `left`".into(),
            Self::NoSuchRobot(key, ..) | Self::RoundOutOfRange(key, _) | Self::AfterRepeat(key, _) => key,
            Self::CrashesTwice(_) => "crash",
            Self::RepeatBackwards(..) => "repeat",
            Self::NobodyActive(_) => "idle",
        };
        format!("`{key}`")
    }

    /// The message without its link key, which means nothing to somebody who has clicked.
    pub fn cause(&self) -> String {
        match *self {
            Self::TooFewRobots(count) => {
                format!("gathering takes two or more robots, and this start has {count}")
            }
            Self::TooManyRobots(count) => format!("{count} robots are more than the limit of 2,000"),
            Self::NodeTooFar(node) => format!("node {node} is beyond the limit of ±1,000,000"),
            Self::SpanTooWide(span) => format!("the span M = {span} is more than the limit of 10,000"),
            Self::PhiOutOfRange(phi) => format!("φ = {phi} is outside the limit of 1 to 64"),
            Self::TooManyEvents(count) => {
                format!("{count} scheduled events are more than the limit of 10,000")
            }
            Self::NoSuchRobot(_, robot, count) => {
                format!("there is no robot r{}; the start has {count}", robot.saturating_add(1))
            }
            Self::RoundOutOfRange(_, round) => {
                format!("round {round} is outside the limit of rounds 1 to 100,000")
            }
            Self::CrashesTwice(robot) => format!("r{} crashes twice", robot + 1),
            Self::RepeatBackwards(first, last) => format!("round {first} comes after round {last}"),
            Self::AfterRepeat(_, round) => format!(
                "round {round} comes after the rounds that `repeat` repeats for ever, so it is ambiguous"
            ),
            Self::NobodyActive(round) => {
                format!("every working robot is idle in round {round}, and at least one must be active")
            }
            Self::UnknownColor(robot, letter) => {
                format!("r{} has the colour {letter}, which this table lacks", robot + 1)
            }
        }
    }

    /// Whether the scenario only lacks robots, or a table with the robots' colours. An editor can keep such a one.
    pub fn is_unfinished(&self) -> bool {
        matches!(self, Self::TooFewRobots(_) | Self::UnknownColor(..))
    }
}
