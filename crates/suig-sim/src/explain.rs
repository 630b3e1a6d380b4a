//! Why a guard matches a view, or does not.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::matcher::{Matcher, width};
use crate::{ColorSet, Guard, Orientation, Pattern, View};

/// How a guard fares against a view.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fit<'a> {
    /// The guard does not apply at the view's φ.
    WrongPhi,
    /// It matches.
    Matches(Orientation),
    /// It matches neither way round.
    Misses(Miss<'a>),
}

/// The first part of a guard that fails, in the orientation in which the guard gets furthest.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Miss<'a> {
    /// Whether that orientation is the mirrored one.
    pub mirrored: bool,
    /// The part's index among the left parts, the own node and the right parts.
    pub part: usize,
    /// The piece of that part which fails. `None` if only the robot's own colour is wrong.
    pub pattern: Option<&'a Pattern>,
    /// The nodes that this piece covers, as distances to the robot's right.
    pub nodes: RangeInclusive<i32>,
    /// Whether no other part fails, and this one is not the own node.
    pub near: bool,
}

impl Guard {
    /// Matches the guard part by part. It agrees with [`Program::decide`](crate::Program::decide),
    /// which does the same for whole sides.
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
        let mut misses = Vec::new();
        let mut start = 0;
        for (part, pattern) in self.left.iter().chain([&self.own_node]).chain(&self.right).enumerate() {
            let is_own = part == self.left.len();
            let failure = failing_piece(pattern, &nodes, start, phi);
            if failure.is_some() || (is_own && self.own_color.is_some_and(|color| color != view.own)) {
                let (at, covered) = failure.map_or((start, 1), |(piece, at)| (at, width(piece, phi)));
                let first = at as i32 - phi as i32;
                let last = first + covered as i32 - 1;
                let nodes = if mirrored { -last..=-first } else { first..=last };
                let pattern = failure.map(|(piece, _)| piece);
                misses.push(Miss { mirrored, part, pattern, nodes, near: !is_own });
            }
            start += width(pattern, phi);
        }
        let alone = misses.len() == 1;
        misses.into_iter().next().map(|miss| Miss { near: miss.near && alone, ..miss })
    }
}

/// The smallest piece of `pattern` that is to blame, and the index of its first node.
fn failing_piece<'a>(
    pattern: &'a Pattern,
    nodes: &[ColorSet],
    start: usize,
    phi: u32,
) -> Option<(&'a Pattern, usize)> {
    match pattern {
        Pattern::Both(parts) => parts.iter().find_map(|part| failing_piece(part, nodes, start, phi)),
        Pattern::Sequence(parts) => {
            let mut next = start;
            parts.iter().find_map(|part| {
                let at = next;
                next += width(part, phi);
                failing_piece(part, nodes, at, phi)
            })
        }
        _ => {
            let covered = &nodes[start..start + width(pattern, phi)];
            (!Matcher::new(pattern, phi).matches(covered, false)).then_some((pattern, start))
        }
    }
}
