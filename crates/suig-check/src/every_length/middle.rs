//! What the prover remembers of the part of a start that it has not chosen yet.

use suig_sim::Parities;

/// What an end takes from the middle: so many nodes, which are empty but perhaps for the last.
#[derive(Clone, Copy)]
pub(super) struct Revealed {
    pub nodes: u8,
    /// Whether the last node has untouched robots.
    pub is_occupied: bool,
}

/// The stretch from one anchor to the other: one or more gaps, with untouched robots between them.
///
/// Read as a start of its own, anchors included, the stretch has an M and an O. Only their parities are kept, so
/// that the whole start can still be made to meet the table's assumptions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Middle(pub Parities);

impl Middle {
    /// The gaps of the shortest middle with these parities.
    pub fn shortest_gaps(self) -> Vec<u8> {
        self.0.shortest_start().windows(2).map(|pair| (pair[1] - pair[0]) as u8).collect()
    }

    /// The least distance between the two anchors.
    pub fn least_length(self) -> u32 {
        let nodes = self.0.shortest_start();
        nodes[nodes.len() - 1] as u32
    }

    /// What is left once these nodes are taken from either end.
    pub fn without(self, Revealed { nodes, is_occupied }: Revealed) -> Self {
        let Parities { odd_span, odd_occupied } = self.0;
        Self(Parities { odd_span: odd_span != (nodes % 2 == 1), odd_occupied: odd_occupied != is_occupied })
    }

    /// Whether the whole middle could be this one gap, which has M = `gap` + 1 and O = 2.
    pub fn could_be(self, gap: u8) -> bool {
        self.0 == Parities { odd_span: gap.is_multiple_of(2), odd_occupied: false }
    }

    /// The gaps of each middle with these parities that puts the anchors `length` apart.
    pub fn all_of_length(self, length: usize, widest_gap: u8) -> impl Iterator<Item = Vec<u8>> {
        let fits_span = length.is_multiple_of(2) == self.0.odd_span;
        let lists = fits_span.then(|| gap_lists(length, widest_gap)).into_iter().flatten();
        lists.filter(move |gaps| gaps.len().is_multiple_of(2) == self.0.odd_occupied)
    }

    pub fn to_byte(self) -> u8 {
        u8::from(self.0.odd_span) | u8::from(self.0.odd_occupied) << 1
    }

    pub fn from_byte(byte: u8) -> Self {
        Self(Parities { odd_span: byte & 1 != 0, odd_occupied: byte & 2 != 0 })
    }
}

/// Each list of gaps that add up to `length`. There are exponentially many, so they are made on demand.
fn gap_lists(length: usize, widest_gap: u8) -> Box<dyn Iterator<Item = Vec<u8>>> {
    if length == 0 {
        return Box::new(std::iter::once(Vec::new()));
    }
    let last_gaps = 1..=length.min(widest_gap.into()) as u8;
    Box::new(last_gaps.flat_map(move |last| {
        gap_lists(length - usize::from(last), widest_gap).map(move |gaps| [gaps, vec![last]].concat())
    }))
}
