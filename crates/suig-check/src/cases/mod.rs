//! A table's case analysis: the narrow configurations that its runs reach, and those of any width in which they fail.
//!
//! | Module | Job |
//! |---|---|
//! | `configuration` | A row up to shift and mirror image |
//! | `rows` | All rows that follow from the prover's seeds, or from the shortest starts |
//! | `collect` | The cases, their rounds and the failures among those rows |
//! | `real_run` | Real robots that go through a case |

mod collect;
mod configuration;
mod real_run;
mod rows;

use suig_sim::{Algorithm, Scenario};

pub use self::configuration::{Configuration, NodeLights};
use self::real_run::{Through, real_run};
pub(crate) use self::rows::Seed;
use crate::{Check, CheckError, Obstacle};

/// The most dead ends that are listed, and the most loops.
pub(crate) const MOST_LISTED: usize = 20;

/// What a run does in a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CaseKind {
    /// It goes on, or it has met the goal.
    Ordinary,
    /// It stays for ever, and has not met the goal: no working robot has a rule that changes anything.
    DeadEnd,
    /// It can come back for ever, and never meet the goal.
    InLoop,
}

/// A configuration that some run reaches.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The lights on each node.
    pub configuration: Configuration,
    /// Whether runs fail here.
    pub kind: CaseKind,
    /// The occupied nodes of a shortest start that reaches the case.
    start: Vec<i32>,
}

/// A round from one case to another. Where the adversary has several ways to play it, this is one without a crash,
/// if there is one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CaseRound {
    /// The index of the case before the round.
    pub from: usize,
    /// The index of the case after the round, which may be wider than was asked for.
    pub to: usize,
    /// The indices of the rules that fire.
    pub rules: Vec<usize>,
    /// Whether a robot crashes.
    pub has_crash: bool,
    start: Vec<i32>,
}

/// The narrowest dead ends or loops. Those that look alike to the robots count once.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FailingCases {
    /// The indices of up to 20 cases. A loop is listed by its narrowest case.
    pub listed: Vec<usize>,
    /// Whether there are more.
    pub has_more: bool,
}

/// The result of [`Check::cases`].
///
/// ```
/// use suig_check::Check;
/// use suig_sim::Algorithm;
///
/// let table = Algorithm::builtin("alg2").unwrap();
/// let cases = Check::new(table.clone(), 2).cases(3)?;
/// let picture = |&index: &usize| cases.cases[index].configuration.picture(table.colors());
/// assert_eq!(cases.dead_ends.listed.iter().map(picture).collect::<Vec<_>>(), ["rb WRB", "b B R"]);
/// # Ok::<(), suig_check::CheckError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cases {
    /// The narrow cases, those that their rounds lead to, and the listed failures; the narrowest first.
    pub cases: Vec<Case>,
    /// The rounds from the narrow cases, except those that change nothing or only the lights of gathered robots.
    pub rounds: Vec<CaseRound>,
    /// The dead ends, of any width.
    pub dead_ends: FailingCases,
    /// The loops, of any width.
    pub loops: FailingCases,
    /// Why cases may be missing. Each one that is given is reached all the same.
    pub obstacle: Option<Obstacle>,
    pub(crate) check: Check,
    pub(crate) width: u32,
}

impl Check {
    /// Finds every configuration of up to `width` nodes that some FSYNC run reaches, from the starts of every length
    /// that a proof covers. Where the prover is inconclusive, it takes only the shortest starts.
    pub fn cases(self, width: u32) -> Result<Cases, CheckError> {
        self.validate(2)?;
        if !(1..=Cases::MOST_WIDTH).contains(&width) {
            return Err(CheckError::Width(width));
        }
        collect::cases(self, width)
    }
}

impl Cases {
    /// The largest width that can be asked for.
    pub const MOST_WIDTH: u32 = 8;
    /// The most rounds between cases.
    pub const MOST_ROUNDS: usize = 10_000;

    /// The table whose cases these are.
    pub fn algorithm(&self) -> &Algorithm {
        &self.check.algorithm
    }

    /// How far robots see.
    pub fn phi(&self) -> u32 {
        self.check.phi
    }

    /// The crash model.
    #[doc(hidden)]
    pub fn adversary(&self) -> suig_sim::Adversary {
        self.check.adversary()
    }

    /// The case of this index as words, such as `b B R`.
    pub fn picture(&self, case: usize) -> String {
        self.cases[case].configuration.picture(self.algorithm().colors())
    }

    /// The labels of the rules that fire in a round.
    pub fn labels(&self, round: &CaseRound) -> Vec<&str> {
        round.rules.iter().map(|&rule| self.algorithm().rules()[rule].label.as_str()).collect()
    }

    /// A short run from a proper start through the case of this index, and round its loop if it is in one.
    /// There is none if a bounded search with towers of up to ten robots finds none.
    pub fn run_through(&self, case: usize) -> Option<Scenario> {
        let Case { configuration, kind, start } = &self.cases[case];
        let looping =
            (*kind == CaseKind::InLoop).then(|| real_run(&self.check, start, Through::Loop(configuration)));
        looping.flatten().or_else(|| real_run(&self.check, start, Through::Case(configuration)))
    }

    /// The same as [`run_through`](Self::run_through), for a round.
    pub fn run_along(&self, round: &CaseRound) -> Option<Scenario> {
        let ends = [round.from, round.to].map(|case| &self.cases[case].configuration);
        real_run(&self.check, &round.start, Through::Round(ends))
    }
}
