//! Decides what a robot does from a view that is only partly known.
//!
//! Guards are evaluated in Kleene's three-valued logic. A yes or a no holds for every view that the nodes could be.
//! The converse fails: `(R, ~R) ?` is settled, but `(R ?, ~R ?)` can come out as unknown.
//! These items serve `suig-check`, and may change in any release.

use crate::logic::Logic;
use crate::matcher::{Matcher, NodeTest};
use crate::program::{CompiledRule, movement};
use crate::{Color, ColorSet, Movement, Orientation, Program};

/// A node that has all of `surely`, and nothing outside `at_most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PartlyKnown {
    /// The colours that are known to be on the node.
    pub surely: ColorSet,
    /// The colours that may be on the node, including the sure ones.
    pub at_most: ColorSet,
}

impl From<ColorSet> for PartlyKnown {
    fn from(colors: ColorSet) -> Self {
        Self { surely: colors, at_most: colors }
    }
}

/// A truth value. The variants are ordered so that "and" is the minimum, and "or" the maximum.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Truth {
    No,
    Unknown,
    Yes,
}

impl Logic for Truth {
    const TRUE: Self = Self::Yes;

    fn is_false(self) -> bool {
        self == Self::No
    }

    fn not(self) -> Self {
        match self {
            Self::No => Self::Yes,
            Self::Unknown => Self::Unknown,
            Self::Yes => Self::No,
        }
    }

    fn and(self, other: Self) -> Self {
        self.min(other)
    }
}

impl Truth {
    fn possible_values(self) -> &'static [bool] {
        match self {
            Self::No => &[false],
            Self::Unknown => &[false, true],
            Self::Yes => &[true],
        }
    }
}

impl NodeTest {
    /// Tries the test on every colour set that the node could show.
    fn truth(&self, node: PartlyKnown) -> Truth {
        let accepts_sure_colors = self.accepts(node.surely);
        let optional = node.at_most.bits() & !node.surely.bits();
        // Subtracting 1 and masking counts down through the non-empty subsets of `optional`.
        let mut subset = optional;
        while subset != 0 {
            if self.accepts(node.surely.union(ColorSet::from_bits(subset))) != accepts_sure_colors {
                return Truth::Unknown;
            }
            subset = (subset - 1) & optional;
        }
        if accepts_sure_colors { Truth::Yes } else { Truth::No }
    }
}

impl Matcher {
    /// The counterpart of [`matches`](Self::matches) for partly known nodes.
    fn truth(&self, nodes: &[PartlyKnown], mirrored: bool) -> Truth {
        // Equal neighbours give the same result, so only the first is tested.
        self.evaluate(nodes, mirrored, &|test, nodes| {
            Truth::all(nodes.chunk_by(PartialEq::eq).map(|equal| test.truth(equal[0])))
        })
    }
}

impl CompiledRule {
    /// Whether the guard's left side matches `for_left`, and its right side `for_right`.
    #[inline]
    fn truth_of_sides(&self, for_left: &[PartlyKnown], for_right: &[PartlyKnown], mirrored: bool) -> Truth {
        match self.left.truth(for_left, mirrored) {
            Truth::No => Truth::No,
            left => left.min(self.right.truth(for_right, mirrored)),
        }
    }
}

impl Program {
    /// The colour and the move that [`decide`](Self::decide) gives on every view that these nodes could be. A robot
    /// without an enabled rule counts as staying. `None` says only that the views might disagree.
    #[doc(hidden)]
    pub fn decide_partly(
        &self,
        own: Color,
        here: ColorSet,
        [left, right]: [&[PartlyKnown]; 2],
    ) -> Option<(Color, Movement)> {
        // All rules that may be the first to match must agree, in each orientation in which they may match.
        let mut agreed = None;
        for rule in &self.rules {
            if !rule.matches_own_node(own, here) {
                continue;
            }
            let as_written = rule.truth_of_sides(left, right, false);
            let mirrored = rule.truth_of_sides(right, left, true);
            for &matches_as_written in as_written.possible_values() {
                for &matches_mirrored in mirrored.possible_values() {
                    let Some(orientation) = Orientation::of(matches_as_written, matches_mirrored) else {
                        continue;
                    };
                    let color_and_move =
                        (rule.action.color.unwrap_or(own), movement(rule.action, orientation));
                    if agreed.is_some_and(|earlier| earlier != color_and_move) {
                        return None;
                    }
                    agreed = Some(color_and_move);
                }
            }
            if as_written == Truth::Yes || mirrored == Truth::Yes {
                return agreed;
            }
        }
        // No rule is sure to match, so the robot may also stay as it is.
        let unchanged = (own, Movement::Stay);
        if agreed.is_some_and(|earlier| earlier != unchanged) { None } else { Some(unchanged) }
    }
}
