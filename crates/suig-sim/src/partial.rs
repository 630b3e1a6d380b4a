//! What a robot decides from a view that is only partly known. It serves `suig-check`, and may change in any release.

use crate::matcher::{Matcher, NodeTest};
use crate::program::movement;
use crate::{Color, ColorSet, Movement, Orientation, Program};

/// A node that has all of `surely`, and nothing outside `at_most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PartlyKnown {
    /// The colours that are there.
    pub surely: ColorSet,
    /// Those, and the ones that may be.
    pub at_most: ColorSet,
}

impl From<ColorSet> for PartlyKnown {
    fn from(colors: ColorSet) -> Self {
        Self { surely: colors, at_most: colors }
    }
}

/// Ordered so that "and" is the least, and "or" the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Truth {
    No,
    Open,
    Yes,
}

impl Truth {
    fn not(self) -> Self {
        [Self::Yes, Self::Open, Self::No][self as usize]
    }

    fn all(truths: impl Iterator<Item = Self>) -> Self {
        let mut least = Self::Yes;
        for truth in truths {
            if truth == Self::No {
                return truth;
            }
            least = least.min(truth);
        }
        least
    }

    fn cases(self) -> &'static [bool] {
        [&[false][..], &[false, true], &[true]][self as usize]
    }
}

impl NodeTest {
    fn truth(&self, PartlyKnown { surely, at_most }: PartlyKnown) -> Truth {
        let first = self.accepts(surely);
        let optional = at_most.bits() & !surely.bits();
        // Each subset of the optional colours, but the empty one.
        let mut subset = optional;
        while subset != 0 {
            if self.accepts(surely.union(ColorSet::from_bits(subset))) != first {
                return Truth::Open;
            }
            subset = (subset - 1) & optional;
        }
        if first { Truth::Yes } else { Truth::No }
    }
}

impl Matcher {
    /// As [`matches`](Self::matches). `Open` may also stand for an answer that is in fact settled.
    fn truth(&self, nodes: &[PartlyKnown], mirrored: bool) -> Truth {
        match self {
            Self::EveryNode(test) => {
                Truth::all(nodes.chunk_by(PartialEq::eq).map(|alike| test.truth(alike[0])))
            }
            Self::Not(inner) => inner.truth(nodes, mirrored).not(),
            Self::Sequence(parts) => Truth::all(
                Self::stretches(parts, nodes, mirrored).map(|(part, nodes)| part.truth(nodes, mirrored)),
            ),
            Self::Both(parts) => Truth::all(parts.iter().map(|part| part.truth(nodes, mirrored))),
            Self::Either(parts) => {
                Truth::all(parts.iter().map(|part| part.truth(nodes, mirrored).not())).not()
            }
            Self::Repeat(width, inner) => {
                Truth::all(nodes.chunks(*width).map(|stretch| inner.truth(stretch, mirrored)))
            }
        }
    }
}

impl Program {
    /// The colour and the move that [`decide`](Self::decide) gives on every view that these nodes could be, where
    /// no rule counts as staying. `None` says only that they might differ.
    #[doc(hidden)]
    pub fn decide_partly(
        &self,
        own: Color,
        here: ColorSet,
        [left, right]: [&[PartlyKnown]; 2],
    ) -> Option<(Color, Movement)> {
        let mut agreed = None;
        let mut agrees = |color_and_move| *agreed.get_or_insert(color_and_move) == color_and_move;
        for rule in self.rules.iter().filter(|rule| rule.is_for(own, here)) {
            let fit = |near, far, mirrored| {
                Truth::all(
                    [(&rule.left, near), (&rule.right, far)]
                        .into_iter()
                        .map(|(side, nodes)| side.truth(nodes, mirrored)),
                )
            };
            let as_written = fit(left, right, false);
            let mirrored = fit(right, left, true);
            let cases = as_written
                .cases()
                .iter()
                .flat_map(|&it| mirrored.cases().iter().map(move |&other| (it, other)));
            for orientation in
                cases.filter_map(|(as_written, mirrored)| Orientation::of(as_written, mirrored))
            {
                if !agrees((rule.action.color.unwrap_or(own), movement(rule.action, orientation))) {
                    return None;
                }
            }
            if as_written.max(mirrored) == Truth::Yes {
                return agreed;
            }
        }
        agrees((own, Movement::Stay)).then_some((own, Movement::Stay))
    }
}
