//! A three-valued logic whose open value says which case distinction would help most to settle it.

use crate::logic::Logic;
use crate::matcher::NodeTest;

/// The value of a condition on a symbolic view.
#[derive(Clone, Copy)]
pub(super) enum Evaluation {
    /// The condition has this value on every view that is still possible.
    Settled(bool),
    /// The condition is open, and this distinction is the best one to make next.
    DependsOn(CaseDistinction),
}

/// The two cases in which one node passes a test and fails it.
#[derive(Clone, Copy)]
pub(super) struct CaseDistinction {
    /// The node's index in the view.
    pub node: usize,
    pub test: NodeTest,
    /// Whether one of the cases makes the condition false. The search then has only one case to follow.
    pub may_refute: bool,
    /// Whether one of the cases makes the condition true, and so refutes its negation.
    pub may_confirm: bool,
}

impl Logic for Evaluation {
    const TRUE: Self = Self::Settled(true);

    fn is_false(self) -> bool {
        matches!(self, Self::Settled(false))
    }

    fn not(self) -> Self {
        match self {
            Self::Settled(value) => Self::Settled(!value),
            Self::DependsOn(distinction) => Self::DependsOn(CaseDistinction {
                may_refute: distinction.may_confirm,
                may_confirm: distinction.may_refute,
                ..distinction
            }),
        }
    }

    fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Settled(_), rest) | (rest, Self::Settled(_)) => rest,
            (Self::DependsOn(first), Self::DependsOn(second)) => {
                let better = if second.may_refute && !first.may_refute { second } else { first };
                // Confirming one operand would leave the other open.
                Self::DependsOn(CaseDistinction { may_confirm: false, ..better })
            }
        }
    }
}
