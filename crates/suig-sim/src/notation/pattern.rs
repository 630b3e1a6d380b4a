//! The syntax tree of a guard, as it is written, before φ is known.
//!
//! A pattern's *width* is the number of nodes that it covers, which may depend on φ.

use alloc::{boxed::Box, vec::Vec};
use core::fmt;

use crate::Color;

/// A condition on a row of nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// `.`: an empty node.
    Empty,
    /// `?`: any node.
    Any,
    /// `R`: a node with this colour, and perhaps more.
    Has(Color),
    /// `R!` or `{R B}`: a node with exactly these colours.
    Exactly(Vec<Color>),
    /// `~P`: a row that P does not match.
    Not(Box<Pattern>),
    /// `(P Q)`: one pattern after the other.
    Sequence(Vec<Pattern>),
    /// `(P & Q)`: a row that every operand matches.
    Both(Vec<Pattern>),
    /// `(P, Q)`: a row that some operand matches.
    Either(Vec<Pattern>),
    /// `P^3`: a pattern several times in a row.
    Repeat(Box<Pattern>, Count),
    /// `P*`: any number of nodes that pass the test P. A side that has one is a single part of its guard.
    Star(Box<Pattern>),
}

/// An exponent, such as `phi-1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    /// The coefficient of φ: the count is `phis * φ + constant`.
    pub(super) phis: i64,
    pub(super) constant: i64,
}

/// A left side, the robot's own node and a right side.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guard {
    /// The parts before the square brackets.
    pub left: Vec<Pattern>,
    /// What the own node must match.
    pub own_node: Pattern,
    /// The colour in inner square brackets, which the robot itself must have.
    pub own_color: Option<Color>,
    /// The parts after the square brackets.
    pub right: Vec<Pattern>,
}

/// Why a pattern has no width at some φ.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Misfit {
    NegativeCount,
    UnequalWidths,
    /// No choice for its stars makes a side φ nodes wide.
    Stars,
}

/// The widths of a guard's three sections at one φ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Widths {
    pub left: usize,
    pub own_node: usize,
    pub right: usize,
}

impl Count {
    pub(super) const ONE: Self = Self { phis: 0, constant: 1 };

    /// The factor of φ, and the constant that is added.
    #[doc(hidden)]
    pub fn terms(self) -> [i64; 2] {
        [self.phis, self.constant]
    }

    pub(crate) fn at(self, phi: u32) -> Result<usize, Misfit> {
        let count = self.phis * i64::from(phi) + self.constant;
        if count < 0 { Err(Misfit::NegativeCount) } else { Ok(count.try_into().unwrap_or(usize::MAX)) }
    }
}

impl Pattern {
    /// The patterns that this one is made of.
    #[doc(hidden)]
    pub fn operands(&self) -> &[Self] {
        match self {
            Self::Empty | Self::Any | Self::Has(_) | Self::Exactly(_) => &[],
            Self::Not(inner) | Self::Repeat(inner, _) | Self::Star(inner) => core::slice::from_ref(inner),
            Self::Sequence(parts) | Self::Both(parts) | Self::Either(parts) => parts,
        }
    }

    /// A pattern with a star must be a whole side, and so has the width φ or none.
    pub(crate) fn width(&self, phi: u32) -> Result<usize, Misfit> {
        match self.width_without_stars(phi) {
            Err(_) if self.has_star() => {
                self.can_be_as_wide_as(phi).then_some(phi as usize).ok_or(Misfit::Stars)
            }
            width => width,
        }
    }

    pub(super) fn width_without_stars(&self, phi: u32) -> Result<usize, Misfit> {
        let mut widths = self.operands().iter().map(|operand| operand.width_without_stars(phi));
        match self {
            Self::Empty | Self::Any | Self::Has(_) | Self::Exactly(_) => Ok(1),
            Self::Not(_) | Self::Sequence(_) => total(widths),
            Self::Both(_) | Self::Either(_) => {
                let first = widths.next().unwrap_or(Ok(0))?;
                widths.try_fold(
                    first,
                    |first, other| if other? == first { Ok(first) } else { Err(Misfit::UnequalWidths) },
                )
            }
            Self::Repeat(_, count) => Ok(total(widths)?.saturating_mul(count.at(phi)?)),
            Self::Star(_) => Err(Misfit::Stars),
        }
    }

    /// The nodes that the pattern covers, if that is the same number at every φ.
    pub(crate) fn fixed_width(&self) -> Option<usize> {
        self.width_without_stars(1).ok().filter(|_| !self.names_phi())
    }

    /// This pattern and all within it.
    pub(super) fn count(&self) -> u64 {
        1 + self.operands().iter().map(Self::count).sum::<u64>()
    }

    fn names_phi(&self) -> bool {
        matches!(self, Self::Repeat(_, count) if count.phis != 0)
            || self.operands().iter().any(Self::names_phi)
    }
}

fn total(mut widths: impl Iterator<Item = Result<usize, Misfit>>) -> Result<usize, Misfit> {
    widths.try_fold(0_usize, |total, width| Ok(total.saturating_add(width?)))
}

impl Guard {
    /// Whether each side is exactly φ nodes wide, with no negative count.
    pub fn fits(&self, phi: u32) -> bool {
        let needed = Widths { left: phi as usize, own_node: 1, right: phi as usize };
        self.widths(phi).is_ok_and(|widths| widths == needed)
    }

    pub(super) fn widths(&self, phi: u32) -> Result<Widths, Misfit> {
        Ok(Widths {
            left: total(self.left.iter().map(|part| part.width(phi)))?,
            own_node: self.own_node.width(phi)?,
            right: total(self.right.iter().map(|part| part.width(phi)))?,
        })
    }
}

/// Writes the count as it is typeset in an exponent: `3`, `φ`, `φ−1`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let minus = |number: i64| if number < 0 { "−" } else { "" };
        match self.phis.abs() {
            0 => return write!(f, "{}{}", minus(self.constant), self.constant.abs()),
            1 => write!(f, "{}φ", minus(self.phis))?,
            times => write!(f, "{}{times}φ", minus(self.phis))?,
        }
        match self.constant {
            0 => Ok(()),
            1.. => write!(f, "+{}", self.constant),
            _ => write!(f, "−{}", -self.constant),
        }
    }
}
