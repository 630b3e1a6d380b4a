//! The nodes on which robots have crashed.

use bytemuck::{Pod, Zeroable};
use suig_sim::ColorSet;

/// A node with crashed robots. It is three bytes without padding, so a packed row's sites can be read in place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Pod, Zeroable)]
#[repr(C)]
pub struct CrashSite {
    /// The bytes are big-endian, so that sites sort by their node.
    node: [u8; 2],
    /// The lights that stay on the node for ever.
    pub colors: ColorSet,
}

impl CrashSite {
    /// A site on the node of this index in a row.
    #[inline]
    pub fn new(node: usize, colors: ColorSet) -> Self {
        debug_assert!(u16::try_from(node).is_ok(), "the drift bound keeps rows narrow");
        Self { node: (node as u16).to_be_bytes(), colors }
    }

    /// The index of the site's node in its row.
    #[inline]
    pub fn node(self) -> usize {
        u16::from_be_bytes(self.node).into()
    }

    /// The site, this many nodes further right.
    #[inline]
    pub fn shifted(self, nodes: isize) -> Self {
        Self::new(self.node().wrapping_add_signed(nodes), self.colors)
    }
}

/// Adds crashed robots to `sites`, and keeps the sites in the order of their nodes.
#[inline]
pub fn add_crash(sites: &mut Vec<CrashSite>, node: usize, colors: ColorSet) {
    match sites.binary_search_by_key(&node, |site| site.node()) {
        Ok(known) => sites[known].colors = sites[known].colors.union(colors),
        Err(place) => sites.insert(place, CrashSite::new(node, colors)),
    }
}
