//! Finds how many nodes of a side a guard names one by one.
//!
//! A table has *depth* d if its guards ask of the nodes beyond the d nearest only whether all of them are empty. At
//! every φ > d, it then decides as it does at φ = d + 1 with those nodes folded into one.
//! These items serve the other crates of this project, and may change in any release.

use alloc::{boxed::Box, vec::Vec};
use core::slice::from_ref;

use crate::{Guard, Pattern};

/// A side of a guard that has a depth, or the part of it from some node to the end of sight.
#[derive(Clone, Debug)]
pub enum SideShape<'a> {
    /// `.^(phi-k)` or `?^(phi-k)`, after the k nearest nodes.
    Far {
        /// Whether the pattern is `.`.
        must_be_empty: bool,
        /// The number k.
        after: usize,
    },
    /// Some patterns of a fixed width, and what lies beyond them.
    Near(&'a [Pattern], Box<Self>),
    /// `~P`
    Not(Box<Self>),
    /// `(P & Q)`
    Both(Vec<Self>),
    /// `(P, Q)`
    Either(Vec<Self>),
}

/// A whole side of a guard that has a depth.
#[derive(Clone, Debug)]
pub enum WholeSide<'a> {
    /// The side is φ nodes wide at every large φ.
    Scaling(SideShape<'a>),
    /// The side has this fixed width, so its rule fits no larger φ.
    Fixed(&'a [Pattern], usize),
}

impl Guard {
    /// The left and the right side, unless the guard has no depth.
    #[doc(hidden)]
    pub fn whole_sides(&self) -> Option<[WholeSide<'_>; 2]> {
        fixed_width(from_ref(&self.own_node))?;
        Some([whole_side(&self.left, true)?, whole_side(&self.right, false)?])
    }

    /// The most nodes of a side that the guard names one by one, unless it has no depth.
    #[doc(hidden)]
    pub fn depth(&self) -> Option<usize> {
        let depth = |side| match side {
            WholeSide::Scaling(shape) => shape.depth(),
            WholeSide::Fixed(_, width) => width,
        };
        self.whole_sides()?.map(depth).into_iter().max()
    }
}

fn whole_side(parts: &[Pattern], is_left: bool) -> Option<WholeSide<'_>> {
    match fixed_width(parts) {
        Some(width) => Some(WholeSide::Fixed(parts, width)),
        None => SideShape::of(parts, is_left, 0).map(WholeSide::Scaling),
    }
}

impl<'a> SideShape<'a> {
    /// The shape of `parts`, which lie beyond so many `nearer` nodes.
    fn of(parts: &'a [Pattern], is_left: bool, nearer: usize) -> Option<Self> {
        let (furthest, near) = if is_left { parts.split_first()? } else { parts.split_last()? };
        let after = nearer.checked_add(fixed_width(near)?)?;
        let each = |operands: &'a [Pattern]| {
            operands.iter().map(|it| Self::of(from_ref(it), is_left, after)).collect::<Option<_>>()
        };
        let beyond = match furthest {
            Pattern::Repeat(base, count)
                if count.terms() == [1, -i64::try_from(after).ok()?]
                    && matches!(**base, Pattern::Empty | Pattern::Any) =>
            {
                Self::Far { must_be_empty: **base == Pattern::Empty, after }
            }
            Pattern::Not(inner) => Self::Not(Box::new(Self::of(from_ref(inner), is_left, after)?)),
            Pattern::Sequence(parts) => Self::of(parts, is_left, after)?,
            Pattern::Both(operands) => Self::Both(each(operands)?),
            Pattern::Either(operands) => Self::Either(each(operands)?),
            Pattern::Empty
            | Pattern::Any
            | Pattern::Has(_)
            | Pattern::Exactly(_)
            | Pattern::Repeat(..)
            | Pattern::Star(_) => {
                return None;
            }
        };
        Some(if near.is_empty() { beyond } else { Self::Near(near, Box::new(beyond)) })
    }

    fn depth(&self) -> usize {
        match self {
            Self::Far { after, .. } => *after,
            Self::Near(_, inner) | Self::Not(inner) => inner.depth(),
            Self::Both(operands) | Self::Either(operands) => {
                operands.iter().map(Self::depth).max().unwrap_or(0)
            }
        }
    }
}

/// The nodes that the patterns cover together, if that is the same number at every φ.
fn fixed_width(parts: &[Pattern]) -> Option<usize> {
    parts.iter().try_fold(0_usize, |total, part| total.checked_add(part.fixed_width()?))
}
