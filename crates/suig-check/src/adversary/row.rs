//! A frame with its towers' heights forgotten.

use std::cmp::Ordering;

use bytemuck::cast_slice;
use suig_sim::{Color, ColorSet};

use crate::Crashes;

/// The crashed colours (1 byte) and their node (2 bytes). `working` and `alone` follow, a byte for each node.
const HEADER: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    /// The colours of the working robots on each node.
    pub working: &'a [ColorSet],
    /// Those of them that may be one robot alone, since only they can be wiped out by a single crash.
    /// It is empty unless such a crash is still to come.
    pub alone: &'a [ColorSet],
    /// The colours of the crashed robots, and their node if there are any.
    pub crashed: ColorSet,
    pub site: usize,
}

impl<'a> Row<'a> {
    /// Robots that have not acted, in towers of any height.
    pub fn untouched(working: &'a [ColorSet], crashes: Crashes) -> Self {
        let alone = if crashes == Crashes::One { working } else { &[] };
        Self { working, alone, crashed: ColorSet::EMPTY, site: 0 }
    }

    #[inline]
    pub fn width(self) -> usize {
        self.working.len()
    }

    #[inline]
    pub fn is_crash_site(self, node: usize) -> bool {
        node == self.site && !self.crashed.is_empty()
    }

    /// What robots see on `node`, which may be past the end.
    #[inline]
    pub fn seen(self, node: usize) -> ColorSet {
        let working = self.working.get(node).copied().unwrap_or_default();
        if node == self.site { working.union(self.crashed) } else { working }
    }

    #[inline]
    pub fn may_be_alone(self, node: usize, color: Color) -> bool {
        self.alone.get(node).is_some_and(|alone| alone.contains(color))
    }

    /// The row from its first robot to its last, and how many nodes came before the first.
    #[inline]
    pub fn trimmed(self) -> (Self, usize) {
        let (mut low, mut high) = (0, self.width() - 1);
        while self.seen(low).is_empty() {
            low += 1;
        }
        while self.seen(high).is_empty() {
            high -= 1;
        }
        let (alone, site) = match self.crashed {
            ColorSet::EMPTY => (self.alone.get(low..=high).unwrap_or_default(), 0),
            _ => (&[][..], self.site - low),
        };
        (Self { working: &self.working[low..=high], alone, site, ..self }, low)
    }

    #[inline]
    fn mirrored_site(self) -> usize {
        if self.crashed.is_empty() { 0 } else { self.width() - 1 - self.site }
    }

    /// Robots cannot tell a row from its mirror image, so only the lesser of the two is stored.
    #[inline]
    pub fn compare_with_mirror(self) -> Ordering {
        let compare = |nodes: &[ColorSet]| nodes.iter().cmp(nodes.iter().rev());
        self.site
            .cmp(&self.mirrored_site())
            .then_with(|| compare(self.working))
            .then_with(|| compare(self.alone))
    }

    /// Appends the row, or its mirror image, to `packed`.
    #[inline]
    pub fn write(self, mirrored: bool, packed: &mut Vec<u8>) {
        let [low, high] = (if mirrored { self.mirrored_site() } else { self.site } as u16).to_le_bytes();
        packed.extend_from_slice(&[self.crashed.bits(), low, high]);
        for nodes in [self.working, self.alone].map(cast_slice::<ColorSet, u8>) {
            if mirrored {
                packed.extend(nodes.iter().rev());
            } else {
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
        let (header, nodes) = packed.split_at(HEADER);
        let crashed = ColorSet::from_bits(header[0]);
        let halves = if crashes == Crashes::One && crashed.is_empty() { 2 } else { 1 };
        let (working, alone) = cast_slice(nodes).split_at(nodes.len() / halves);
        Self { working, alone, crashed, site: u16::from_le_bytes([header[1], header[2]]).into() }
    }
}
