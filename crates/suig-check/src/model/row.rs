//! A frame with its towers' heights forgotten.

use std::cmp::Ordering;

use bytemuck::{bytes_of, cast_slice};
use suig_sim::{Color, ColorSet};

use super::Site;
use crate::Crashes;

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// The colours of the working robots on each node.
    pub working: &'a [ColorSet],
    /// Those of them that may be one robot alone, since only they can be wiped out by a single crash.
    /// It is empty unless such a crash is still to come.
    pub alone: &'a [ColorSet],
    /// In the order of their nodes.
    pub sites: &'a [Site],
}

impl<'a> Row<'a> {
    /// Robots that have not acted, in towers of any height.
    pub fn untouched(working: &'a [ColorSet], crashes: Crashes) -> Self {
        let alone = if crashes == Crashes::One { working } else { &[] };
        Self { working, alone, sites: &[] }
    }

    #[inline]
    pub fn width(self) -> usize {
        self.working.len()
    }

    /// The colours of the crashed robots on `node`.
    #[inline]
    pub fn crashed(self, node: usize) -> ColorSet {
        self.sites.iter().find(|site| site.node() == node).map_or(ColorSet::EMPTY, |site| site.colors)
    }

    /// What robots see on `node`, which may be past the end.
    #[inline]
    pub fn seen(self, node: usize) -> ColorSet {
        self.working.get(node).copied().unwrap_or_default().union(self.crashed(node))
    }

    /// Whether a trimmed row is the goal, once nobody moves. With one site or none, it is one node.
    #[inline]
    pub fn is_settled(self) -> bool {
        let is_home =
            |(node, working): (usize, &ColorSet)| working.is_empty() || !self.crashed(node).is_empty();
        self.width() == 1 || (self.sites.len() > 1 && self.working.iter().enumerate().all(is_home))
    }

    #[inline]
    pub fn may_be_alone(self, node: usize, color: Color) -> bool {
        self.alone.get(node).is_some_and(|alone| alone.contains(color))
    }

    #[inline]
    fn mirrored_sites(self) -> impl Iterator<Item = Site> {
        self.sites.iter().rev().map(move |site| Site::new(self.width() - 1 - site.node(), site.colors))
    }

    /// Robots cannot tell a row from its mirror image, so only the lesser of the two is stored.
    #[inline]
    pub fn compare_with_mirror(self) -> Ordering {
        let compare = |nodes: &[ColorSet]| nodes.iter().cmp(nodes.iter().rev());
        (self.sites.iter().copied().cmp(self.mirrored_sites()))
            .then_with(|| compare(self.working))
            .then_with(|| compare(self.alone))
    }

    /// Appends the row, or its mirror image, to `packed`: the number of sites, those, `working` and `alone`.
    #[inline]
    pub fn write(self, mirrored: bool, packed: &mut Vec<u8>) {
        packed.extend_from_slice(&(self.sites.len() as u16).to_le_bytes());
        let layers = [self.working, self.alone].map(cast_slice::<ColorSet, u8>);
        if mirrored {
            for site in self.mirrored_sites() {
                packed.extend_from_slice(bytes_of(&site));
            }
            for nodes in &layers {
                packed.extend(nodes.iter().rev());
            }
        } else {
            for site in self.sites {
                packed.extend_from_slice(bytes_of(site));
            }
            for nodes in &layers {
                packed.extend_from_slice(nodes);
            }
        }
    }

    /// Replaces `packed` by the form that a trimmed row shares with its mirror image.
    #[inline]
    pub fn pack(self, packed: &mut Vec<u8>) {
        packed.clear();
        self.write(self.compare_with_mirror().is_gt(), packed);
    }

    #[inline]
    pub fn unpack(packed: &'a [u8], crashes: Crashes) -> Self {
        let count = usize::from(u16::from_le_bytes([packed[0], packed[1]]));
        let (sites, nodes) = packed[2..].split_at(count * size_of::<Site>());
        let halves = if crashes == Crashes::One && count == 0 { 2 } else { 1 };
        let (working, alone) = cast_slice(nodes).split_at(nodes.len() / halves);
        Self { working, alone, sites: cast_slice(sites) }
    }
}
