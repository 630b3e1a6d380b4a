//! A node on which robots have crashed.

use bytemuck::{Pod, Zeroable};
use suig_sim::ColorSet;

/// It is three bytes, so that a stored row can lend its sites as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Pod, Zeroable)]
#[repr(C)]
pub struct Site {
    node: [u8; 2],
    /// The lights that stay there for ever.
    pub colors: ColorSet,
}

impl Site {
    #[inline]
    pub fn new(node: usize, colors: ColorSet) -> Self {
        Self { node: (node as u16).to_be_bytes(), colors }
    }

    #[inline]
    pub fn node(self) -> usize {
        u16::from_be_bytes(self.node).into()
    }

    #[inline]
    pub fn moved(self, nodes: isize) -> Self {
        Self::new(self.node().wrapping_add_signed(nodes), self.colors)
    }
}

/// Adds crashed robots to `sites`, which stay in the order of their nodes.
#[inline]
pub(crate) fn add_crash(sites: &mut Vec<Site>, node: usize, colors: ColorSet) {
    match sites.binary_search_by_key(&node, |site| site.node()) {
        Ok(known) => sites[known].colors = sites[known].colors.union(colors),
        Err(place) => sites.insert(place, Site::new(node, colors)),
    }
}
