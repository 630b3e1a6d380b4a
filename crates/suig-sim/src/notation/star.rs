//! Writes out `P*` at one φ, as a choice among all the ways to make a side exactly φ nodes wide.
//!
//! Operands of `&` and `,` are laid on the same nodes. `~P` is as wide as P, and so fits only where P does.

use alloc::{boxed::Box, vec, vec::Vec};

use super::pattern::{Count, Guard, Pattern};
use crate::limits;

/// A set of widths: bit n stands for n nodes. No side is wider than the largest φ.
type Widths = u128;
const ALL_WIDTHS: Widths = (1 << (limits::PHI + 1)) - 1;

impl Guard {
    /// The same guard at this φ, without a star. A side that cannot be φ nodes wide becomes one of no nodes.
    #[doc(hidden)]
    #[must_use]
    pub fn without_stars(&self, phi: u32) -> Self {
        let side = |parts: &[Pattern]| match parts {
            [side] if side.has_star() => side.at_width(phi, phi).into_iter().collect(),
            _ => parts.to_vec(),
        };
        Self { left: side(&self.left), right: side(&self.right), ..self.clone() }
    }
}

impl Pattern {
    pub(crate) fn has_star(&self) -> bool {
        matches!(self, Self::Star(_)) || self.operands().iter().any(Self::has_star)
    }

    pub(super) fn can_be_as_wide_as(&self, phi: u32) -> bool {
        phi <= limits::PHI && self.widths(phi) >> phi & 1 == 1
    }

    fn widths(&self, phi: u32) -> Widths {
        let operands = self.operands().iter().map(|operand| operand.widths(phi));
        match self {
            _ if !self.has_star() => self
                .width_without_stars(phi)
                .ok()
                .filter(|&width| width <= limits::PHI as usize)
                .map_or(0, |width| 1 << width),
            Self::Star(_) => ALL_WIDTHS,
            Self::Sequence(_) => operands.fold(1, sums),
            Self::Either(_) => operands.fold(0, |any, widths| any | widths),
            _ => operands.fold(ALL_WIDTHS, |all, widths| all & widths),
        }
    }

    /// A pattern without a star that matches the same rows of so many nodes, if this one can be so wide.
    pub(crate) fn at_width(&self, width: u32, phi: u32) -> Option<Self> {
        let operands = self.operands().iter().map(|operand| operand.at_width(width, phi));
        match self {
            _ if !self.has_star() => {
                (self.width_without_stars(phi).ok()? == width as usize).then(|| self.clone())
            }
            Self::Star(test) => Some(Self::Repeat(test.clone(), Count { phis: 0, constant: width.into() })),
            Self::Not(inner) => Some(Self::Not(Box::new(inner.at_width(width, phi)?))),
            Self::Sequence(parts) => {
                // Parts without a star are joined, so that the recursion is only as deep as there are stars.
                let runs = parts.chunk_by(|first, second| !first.has_star() && !second.has_star());
                let joined =
                    |run: &[Self]| if let [only] = run { only.clone() } else { Self::Sequence(run.to_vec()) };
                sequence_at_width(&runs.map(joined).collect::<Vec<_>>(), width, phi)
            }
            Self::Either(_) => either(operands.flatten().collect()),
            _ => operands.collect::<Option<_>>().map(Self::Both),
        }
    }

    /// About how many patterns this one has once its stars are written out at the largest φ.
    pub(super) fn size(&self) -> u64 {
        let own = self.operands().iter().map(Self::size).fold(1, u64::saturating_add);
        let Self::Sequence(parts) = self else { return own };
        // The ways to share φ nodes among the parts with a star are a binomial coefficient.
        let starred = parts.iter().filter(|part| part.has_star()).count() as u64;
        // Eight such parts already pass every limit, and more would let the division undo an overflow.
        (1..starred.min(8))
            .fold(own, |size, parts| size.saturating_mul(u64::from(limits::PHI) + parts) / parts)
    }
}

/// Each sum of one width from either set.
fn sums(first: Widths, second: Widths) -> Widths {
    (0..=limits::PHI).filter(|width| second >> width & 1 == 1).fold(0, |sums, width| sums | first << width)
        & ALL_WIDTHS
}

fn sequence_at_width(parts: &[Pattern], width: u32, phi: u32) -> Option<Pattern> {
    match parts {
        [] => None,
        [only] => only.at_width(width, phi),
        [first, rest @ ..] => {
            let split = |taken| {
                Some(Pattern::Sequence(vec![
                    first.at_width(taken, phi)?,
                    sequence_at_width(rest, width - taken, phi)?,
                ]))
            };
            either((0..=width).filter_map(split).collect())
        }
    }
}

fn either(mut ways: Vec<Pattern>) -> Option<Pattern> {
    if ways.len() > 1 { Some(Pattern::Either(ways)) } else { ways.pop() }
}
