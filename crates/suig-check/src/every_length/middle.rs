//! All that is kept of the part of a start that no robot has needed yet.

use suig_sim::{Algorithm, Assumption, Measures};

/// One or more gaps between two anchors, with untouched robots between the gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Middle {
    has_odd_length: bool,
    has_odd_gaps: bool,
}

impl Middle {
    /// The middles that lie between the two borders of a start within the table's assumptions.
    pub fn of_starts(algorithm: &Algorithm, phi: u32, widest_gap: u32) -> impl Iterator<Item = Self> {
        (0..4).map(Self::from_byte).filter(move |middle| {
            // Of a start, the assumptions ask for a small H and for these two parities. Two bits cannot say
            // whether it is edge-symmetric, unless it has no gaps but ones.
            let is_left_out = |it: &Assumption| *it == Assumption::NotEdgeSymmetric && widest_gap > 1;
            let start = Measures::of(&nodes_with(middle.shortest()));
            start.gap <= widest_gap
                && algorithm.assumptions().iter().all(|it| is_left_out(it) || it.holds(start, phi))
        })
    }

    /// The gaps of the shortest middle with these parities. Where H is 1 the two are equal, and it has only ones.
    pub fn shortest(self) -> &'static [u8] {
        match (self.has_odd_length, self.has_odd_gaps) {
            (true, true) => &[1],
            (false, true) => &[2],
            (false, false) => &[1, 1],
            (true, false) => &[1, 2],
        }
    }

    pub fn least_length(self) -> u32 {
        self.shortest().iter().copied().map(u32::from).sum()
    }

    /// What is left once `gap` is taken from either end.
    pub fn less(self, gap: u8) -> Self {
        Self { has_odd_length: self.has_odd_length != (gap % 2 == 1), has_odd_gaps: !self.has_odd_gaps }
    }

    /// Whether `gap` could be all of it.
    pub fn could_be(self, gap: u8) -> bool {
        self.has_odd_gaps && self.has_odd_length == (gap % 2 == 1)
    }

    pub fn to_byte(self) -> u8 {
        u8::from(self.has_odd_length) + 2 * u8::from(self.has_odd_gaps)
    }

    pub fn from_byte(byte: u8) -> Self {
        Self { has_odd_length: byte % 2 == 1, has_odd_gaps: byte >= 2 }
    }
}

/// The occupied nodes, from 0, of a start with these gaps.
pub(super) fn nodes_with(gaps: &[u8]) -> Vec<i32> {
    let mut nodes = vec![0];
    for &gap in gaps {
        nodes.push(nodes[nodes.len() - 1] + i32::from(gap));
    }
    nodes
}
