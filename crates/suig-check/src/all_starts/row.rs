//! A frame with its towers' heights forgotten, up to shift and mirror image.
//!
//! Packed, it is the crashed colours (1 byte), their node (2 bytes) and a byte of working colours
//! for each node. While a single crash is still to come, a byte for each node follows with the
//! colours there that may be one robot alone: only those can be wiped out by one crash.

use std::cmp::Ordering;

use crate::Crashes;

const HEADER: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub live: &'a [u8],
    /// Empty where it does not matter.
    pub alone: &'a [u8],
    pub site: usize,
    pub crashed: u8,
}

impl<'a> Row<'a> {
    #[inline]
    pub fn unpack(packed: &'a [u8], crashes: Crashes) -> Self {
        let (header, nodes) = packed.split_at(HEADER);
        let crashed = header[0];
        let halves = if crashes == Crashes::One && crashed == 0 { 2 } else { 1 };
        let (live, alone) = nodes.split_at(nodes.len() / halves);
        Self { live, alone, site: u16::from_le_bytes([header[1], header[2]]).into(), crashed }
    }

    /// Trims empty nodes, takes the lesser of the row and its mirror image, and gives its width.
    #[inline]
    pub fn pack(self, packed: &mut Vec<u8>) -> usize {
        let is_empty = |node: usize| self.live[node] == 0 && (self.crashed == 0 || node != self.site);
        let (mut low, mut high) = (0, self.live.len() - 1);
        while is_empty(low) {
            low += 1;
        }
        while is_empty(high) {
            high -= 1;
        }
        let live = &self.live[low..=high];
        let alone = if self.crashed == 0 { self.alone.get(low..=high).unwrap_or_default() } else { &[] };
        let sites = if self.crashed == 0 { (0, 0) } else { (self.site - low, high - self.site) };
        let against_mirror = |nodes: &[u8]| nodes.iter().cmp(nodes.iter().rev());
        let order =
            sites.0.cmp(&sites.1).then_with(|| against_mirror(live)).then_with(|| against_mirror(alone));

        let [site_low, site_high] = (sites.0.min(sites.1) as u16).to_le_bytes();
        packed.clear();
        packed.extend_from_slice(&[self.crashed, site_low, site_high]);
        if order == Ordering::Greater {
            packed.extend(live.iter().rev());
            packed.extend(alone.iter().rev());
        } else {
            packed.extend_from_slice(live);
            packed.extend(alone.iter());
        }
        live.len()
    }
}
