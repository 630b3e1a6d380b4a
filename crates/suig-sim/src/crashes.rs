//! The crash model. [`Crashes::allows`] is its whole definition, and every search, link and marker asks it.
//!
//! The simulator never does: it plays any schedule, and so stays an independent replay of what the searches find.

use core::fmt;

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::Trace;

/// Which crashes the adversary may cause.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Crashes {
    /// No robot crashes.
    None,
    /// At most one robot crashes.
    One,
    /// Any robots crash, in any rounds and phases, all on one node. This is the paper's model.
    #[default]
    Node,
    /// Any robots crash, in any rounds and phases, on any nodes. They could then never all meet, so a check asks
    /// only for [the weaker goal](crate::Trace::settled_from).
    Anywhere,
}

impl Crashes {
    /// The models from the weakest adversary to the strongest.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The model's name on the command line.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The inverse of [`key`](Self::key).
    pub fn from_key(key: &str) -> Option<Self> {
        key.parse().ok()
    }

    /// Whether so many robots may crash in a whole run, on so many nodes.
    #[inline]
    pub fn allows(self, robots: usize, nodes: usize) -> bool {
        match self {
            Self::None => robots == 0,
            Self::One => robots <= 1,
            Self::Node => nodes <= 1,
            Self::Anywhere => true,
        }
    }
}

/// What follows from [`Crashes::allows`]. A *site* is a node on which robots have crashed.
#[doc(hidden)]
impl Crashes {
    #[inline]
    pub fn allows_several_robots(self) -> bool {
        self.allows(2, 1)
    }

    /// Robots that crash on several nodes cannot all meet, so the goal is then the weaker one.
    #[inline]
    pub fn allows_several_sites(self) -> bool {
        self.allows(2, 2)
    }

    /// Whether it matters if a robot is alone in its colour on its node, because only one may crash.
    #[inline]
    pub fn allows_exactly_one(self) -> bool {
        self.allows(1, 1) && !self.allows_several_robots()
    }

    /// Whether one more robot may crash, on one of so many `sites` or else on a new one.
    #[inline]
    pub fn allows_another(self, sites: usize, is_on_site: bool) -> bool {
        self.allows(sites + 1, sites + usize::from(!is_on_site))
    }

    /// Whether the next crash would make its node the only site that the run can have.
    #[inline]
    pub fn next_crash_fixes_site(self, sites: usize) -> bool {
        self.allows_another(sites, false) && !self.allows_several_sites()
    }

    /// Whether a start may have crashed robots on so many sites. On one, it may have any number under every model.
    pub fn allows_start(self, sites: usize) -> bool {
        sites <= 1 || self.allows_several_sites()
    }

    /// Whether a run keeps to the model. The crashes of its start count toward what the model allows.
    pub fn allows_run(self, run: &Trace) -> bool {
        let (in_rounds, sites) = (run.scenario().crashes.len(), run.crash_sites());
        let at_start = run.scenario().start().iter().filter(|robot| robot.crashed).count();
        if in_rounds == 0 { self.allows_start(sites) } else { self.allows(at_start + in_rounds, sites) }
    }

    /// The words for the goal that goes with the model.
    pub fn goal(self) -> GoalWords {
        if self.allows_several_sites() { GoalWords::WEAKER_GOAL } else { GoalWords::GATHERING }
    }
}

/// Writes a phrase, such as "no crash" or "any crashes on one node".
impl fmt::Display for Crashes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::None => "no crash",
            Self::One => "at most one crash",
            Self::Node => "any crashes on one node",
            Self::Anywhere => "any crashes anywhere",
        })
    }
}

/// The words with which every verdict names its goal.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct GoalWords {
    pub noun: &'static str,
    /// The verb for one run or one table.
    pub gathers: &'static str,
    /// The verb for several robots.
    pub gather: &'static str,
    /// What to append to a statement of coverage: a space and a sentence, unless the goal is gathering.
    pub definition: &'static str,
}

impl GoalWords {
    const GATHERING: Self = Self { noun: "gathering", gathers: "gathers", gather: "gather", definition: "" };
    const WEAKER_GOAL: Self = Self {
        noun: "the weaker goal",
        gathers: "meets the weaker goal",
        gather: "meet the weaker goal",
        definition: " The weaker goal is that all stop moving, with every working robot on a node with a crashed one \
                     or, without a crash, all on one node.",
    };
}
