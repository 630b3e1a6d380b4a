//! Guards as written, before φ is known.

use alloc::{boxed::Box, vec::Vec};
use core::fmt;

use crate::Color;

/// A condition on a row of nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// `.`
    Empty,
    /// `?`
    Any,
    /// `R`
    Has(Color),
    /// `R!` or `{R B}`
    Exactly(Vec<Color>),
    /// `~P`
    Not(Box<Pattern>),
    /// `(P Q)`
    Sequence(Vec<Pattern>),
    /// `(P & Q)`
    Both(Vec<Pattern>),
    /// `(P, Q)`
    Either(Vec<Pattern>),
    /// `P^3`
    Repeat(Box<Pattern>, Count),
}

/// An exponent, such as `phi-1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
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
}

impl Count {
    pub(crate) fn at(self, phi: u32) -> Result<usize, Misfit> {
        let count = self.phis * i64::from(phi) + self.constant;
        if count < 0 { Err(Misfit::NegativeCount) } else { Ok(count.try_into().unwrap_or(usize::MAX)) }
    }
}

impl Pattern {
    pub(crate) fn width(&self, phi: u32) -> Result<usize, Misfit> {
        match self {
            Self::Empty | Self::Any | Self::Has(_) | Self::Exactly(_) => Ok(1),
            Self::Not(inner) => inner.width(phi),
            Self::Sequence(parts) => Self::total_width(parts, phi),
            Self::Both(parts) | Self::Either(parts) => {
                let width = parts.first().map_or(Ok(0), |first| first.width(phi))?;
                for part in parts.iter().skip(1) {
                    if part.width(phi)? != width {
                        return Err(Misfit::UnequalWidths);
                    }
                }
                Ok(width)
            }
            Self::Repeat(inner, count) => Ok(inner.width(phi)?.saturating_mul(count.at(phi)?)),
        }
    }

    fn total_width(parts: &[Self], phi: u32) -> Result<usize, Misfit> {
        parts.iter().try_fold(0, |sum: usize, part| Ok(sum.saturating_add(part.width(phi)?)))
    }
}

impl Guard {
    /// Whether each side is exactly φ nodes wide, with no negative count.
    pub fn fits(&self, phi: u32) -> bool {
        self.widths(phi).is_ok_and(|widths| widths == [phi as usize, 1, phi as usize])
    }

    pub(super) fn widths(&self, phi: u32) -> Result<[usize; 3], Misfit> {
        let side = |parts| Pattern::total_width(parts, phi);
        Ok([side(&self.left)?, self.own_node.width(phi)?, side(&self.right)?])
    }
}

/// As in an exponent: `3`, `φ`, `φ−1`.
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
