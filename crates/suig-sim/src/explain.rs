//! Explains why a guard matches a view, or does not.
//!
//! A guard's *parts* are the patterns of its left side, its own node, and the patterns of its right side. A *piece*
//! is a part, or an operand of a sequence or of `&` within it. A miss is blamed on the smallest piece that fails.
//! A side with a star is one piece, since its operands have no places of their own.

use core::ops::RangeInclusive;

use crate::matcher::{Matcher, width};
use crate::{ColorSet, Guard, Orientation, Pattern, View};

/// How a guard fares against a view.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fit<'a> {
    /// The guard does not apply at the view's φ.
    WrongPhi,
    /// The guard matches in this orientation.
    Matches(Orientation),
    /// The guard matches neither way round.
    Misses(Miss<'a>),
}

/// The first part of a guard that fails, in the orientation in which the guard gets furthest.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Miss<'a> {
    /// Whether the guard gets furthest when it is mirrored.
    pub mirrored: bool,
    /// The part's index among the left parts, the own node and the right parts.
    pub part: usize,
    /// The smallest piece of the part that fails. `None` if only the robot's own colour is wrong.
    pub pattern: Option<&'a Pattern>,
    /// The nodes that the failing piece covers, as distances to the robot's right.
    pub nodes: RangeInclusive<i32>,
    /// Whether no other part fails, and this one is not the own node.
    pub near: bool,
}

impl Guard {
    /// Matches the guard part by part. The result agrees with [`Program::decide`](crate::Program::decide),
    /// which matches whole sides.
    pub fn explain(&self, view: View<'_>) -> Fit<'_> {
        let phi = view.nodes.len() as u32 / 2;
        if view.nodes.len().is_multiple_of(2) || !self.fits(phi) {
            return Fit::WrongPhi;
        }
        match (self.first_miss(view, phi, false), self.first_miss(view, phi, true)) {
            (Some(written), Some(mirrored)) => {
                let progress = |miss: &Miss<'_>| (miss.part, miss.near);
                Fit::Misses(if progress(&mirrored) > progress(&written) { mirrored } else { written })
            }
            (None, None) => Fit::Matches(Orientation::Both),
            (None, Some(_)) => Fit::Matches(Orientation::AsWritten),
            (Some(_), None) => Fit::Matches(Orientation::Mirrored),
        }
    }

    fn first_miss(&self, view: View<'_>, phi: u32, mirrored: bool) -> Option<Miss<'_>> {
        let mut nodes = view.nodes.to_vec();
        if mirrored {
            nodes.reverse();
        }
        let mut first_miss: Option<Miss<'_>> = None;
        let mut start = 0;
        for (part, pattern) in self.left.iter().chain([&self.own_node]).chain(&self.right).enumerate() {
            let is_own_node = part == self.left.len();
            let has_wrong_color = is_own_node && self.own_color.is_some_and(|color| color != view.own);
            let piece = failing_piece(pattern, &nodes, start, phi);
            start += width(pattern, phi);
            if piece.is_none() && !has_wrong_color {
                continue;
            }
            if let Some(miss) = first_miss {
                // A second part fails too.
                return Some(Miss { near: false, ..miss });
            }
            first_miss = Some(Miss {
                mirrored,
                part,
                pattern: piece.map(|piece| piece.pattern),
                nodes: piece.map_or(0..=0, |piece| piece.distances(phi, mirrored)),
                near: !is_own_node,
            });
        }
        first_miss
    }
}

/// A piece of a guard, laid on a view.
#[derive(Clone, Copy)]
struct GuardPiece<'a> {
    pattern: &'a Pattern,
    /// The index of the piece's first node, counted from the guard's left end.
    start: usize,
}

impl GuardPiece<'_> {
    /// The nodes that the piece covers, as distances to the robot's right on the line.
    fn distances(self, phi: u32, mirrored: bool) -> RangeInclusive<i32> {
        let first = self.start as i32 - phi as i32;
        let last = first + width(self.pattern, phi) as i32 - 1;
        if mirrored { -last..=-first } else { first..=last }
    }
}

/// The smallest piece that fails when `pattern` is laid on `nodes` from the index `start`.
fn failing_piece<'a>(
    pattern: &'a Pattern,
    nodes: &[ColorSet],
    mut start: usize,
    phi: u32,
) -> Option<GuardPiece<'a>> {
    match pattern {
        Pattern::Both(operands) if !pattern.has_star() => {
            operands.iter().find_map(|operand| failing_piece(operand, nodes, start, phi))
        }
        Pattern::Sequence(operands) if !pattern.has_star() => {
            for operand in operands {
                if let Some(piece) = failing_piece(operand, nodes, start, phi) {
                    return Some(piece);
                }
                start += width(operand, phi);
            }
            None
        }
        _ => {
            let stretch = &nodes[start..start + width(pattern, phi)];
            if Matcher::new(pattern, phi).matches(stretch, false) {
                None
            } else {
                Some(GuardPiece { pattern, start })
            }
        }
    }
}
