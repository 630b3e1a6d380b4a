//! A frame of which only the two ends are known.

use std::ops::Range;

use suig_sim::ColorSet;

use super::middle::Middle;
use crate::Crashes;
use crate::model::{Row, Site};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Left,
    Right,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// The two ends side by side in one row, with the middle cut out at the seam.
///
/// The node on either side of the seam is an *anchor*: it has a robot of the start that has never acted.
#[derive(Clone, Copy)]
pub(super) struct Split<'a> {
    pub row: Row<'a>,
    /// The index of the right anchor.
    pub seam: usize,
    pub middle: Middle,
}

/// Holds a row that nodes were put into.
#[derive(Default)]
pub(super) struct Widened {
    working: Vec<ColorSet>,
    alone: Vec<ColorSet>,
    sites: Vec<Site>,
}

impl<'a> Split<'a> {
    pub fn nodes_of(self, end: End) -> Range<usize> {
        if end == End::Left { 0..self.seam } else { self.seam..self.row.width() }
    }

    /// With `gap` and a new anchor, on which `untouched` robots stand, taken from the middle and added to `end`.
    pub fn revealed(self, end: End, gap: u8, untouched: ColorSet, buffer: &mut Widened) -> Split<'_> {
        let gap_nodes = usize::from(gap);
        let middle = self.middle.without(gap);
        let (anchor, seam) =
            if end == End::Left { (gap_nodes - 1, self.seam + gap_nodes) } else { (0, self.seam) };
        let added = (0..gap_nodes).map(|node| if node == anchor { untouched } else { ColorSet::EMPTY });
        Split { row: self.with_at_seam(added, buffer), seam, middle }
    }

    /// The whole row, if `gap` is all of the middle.
    pub fn joined(self, gap: u8, buffer: &mut Widened) -> Row<'_> {
        self.with_at_seam((1..gap).map(|_| ColorSet::EMPTY), buffer)
    }

    fn with_at_seam(
        self,
        added: impl ExactSizeIterator<Item = ColorSet> + Clone,
        buffer: &mut Widened,
    ) -> Row<'_> {
        let Row { working, alone, sites } = self.row;
        // An untouched robot may be alone.
        for (widened, nodes) in [(&mut buffer.working, working), (&mut buffer.alone, alone)] {
            widened.clear();
            if !nodes.is_empty() {
                widened.extend_from_slice(&nodes[..self.seam]);
                widened.extend(added.clone());
                widened.extend_from_slice(&nodes[self.seam..]);
            }
        }
        let shifted =
            |site: &Site| site.moved(if site.node() < self.seam { 0 } else { added.len() as isize });
        buffer.sites.clear();
        buffer.sites.extend(sites.iter().map(shifted));
        Row { working: &buffer.working, alone: &buffer.alone, sites: &buffer.sites }
    }

    /// Replaces `packed` by the form that it shares with its mirror image. Gives whether that is the mirrored one.
    pub fn pack(self, packed: &mut Vec<u8>) -> bool {
        let mirrored_seam = self.row.width() - self.seam;
        let mirrored = self.seam.cmp(&mirrored_seam).then_with(|| self.row.compare_with_mirror()).is_gt();
        let [low, high] = (self.seam.min(mirrored_seam) as u16).to_le_bytes();
        packed.clear();
        packed.extend([self.middle.to_byte(), low, high]);
        self.row.write(mirrored, packed);
        mirrored
    }

    pub fn unpack(packed: &'a [u8], crashes: Crashes) -> Self {
        let seam = u16::from_le_bytes([packed[1], packed[2]]).into();
        Self { row: Row::unpack(&packed[3..], crashes), seam, middle: Middle::from_byte(packed[0]) }
    }
}
