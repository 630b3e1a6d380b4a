//! What a robot sees.

use crate::{Color, ColorSet};

/// A robot's own colour and the colours on the 2φ+1 nodes around it: no counts and no crash marks.
///
/// The nodes are stored from left to right, but rules are tried both ways, so a robot cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View<'a> {
    pub(crate) own: Color,
    pub(crate) nodes: &'a [ColorSet],
}

impl<'a> View<'a> {
    /// The view of a robot of colour `own` that stands on the middle one of `nodes`.
    #[inline]
    pub fn new(own: Color, nodes: &'a [ColorSet]) -> Self {
        Self { own, nodes }
    }
}
