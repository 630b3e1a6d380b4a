//! A row of which only the two ends are known.

use std::ops::Range;

use suig_sim::{ColorSet, Crashes};

use super::middle::{Middle, Revealed};
use crate::model::{CrashSite, Row};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Left,
    Right,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// The two ends of a row, with the unknown middle cut out.
///
/// ```text
///  the line    R . W ┊ ? ? ? ? ? ┊ W B       `row` is R . W W B
///              0 1 2     middle    3 4       `cut` is 3
///                  ▲               ▲
///                anchor          anchor
/// ```
///
/// The innermost node of each end is its *anchor*. It has a robot of the start that has never acted, and no
/// crashed one. A stored state is packed as the middle (1 byte), `cut` (2 bytes) and the packed row.
#[derive(Clone, Copy)]
pub(super) struct SplitState<'a> {
    pub row: Row<'a>,
    /// The index of the right anchor, which is also the width of the left end.
    pub cut: usize,
    pub middle: Middle,
}

/// The memory for a row that nodes have been inserted into.
#[derive(Default)]
pub(super) struct RowBuffer {
    working: Vec<ColorSet>,
    maybe_alone: Vec<ColorSet>,
    sites: Vec<CrashSite>,
}

impl<'a> SplitState<'a> {
    pub fn nodes_of(self, end: End) -> Range<usize> {
        match end {
            End::Left => 0..self.cut,
            End::Right => self.cut..self.row.width(),
        }
    }

    /// Whether each anchor still has a working robot in the first colour, and no crashed one.
    pub fn has_anchors(self, untouched: ColorSet) -> bool {
        let is_anchor =
            |node: usize| self.row.working[node].meets(untouched) && self.row.crashed(node).is_empty();
        is_anchor(self.cut - 1) && is_anchor(self.cut)
    }

    /// The state after some nodes move from the middle to `end`. The last of them is its new anchor.
    pub fn revealed(
        self,
        end: End,
        revealed: Revealed,
        untouched: ColorSet,
        buffer: &mut RowBuffer,
    ) -> SplitState<'_> {
        let added = usize::from(revealed.nodes);
        let (anchor, cut) = match end {
            End::Left => (added - 1, self.cut + added),
            End::Right => (0, self.cut),
        };
        let nodes = (0..added)
            .map(|node| if node == anchor && revealed.is_occupied { untouched } else { ColorSet::EMPTY });
        SplitState { row: self.with_inserted(nodes, buffer), cut, middle: self.middle.without(revealed) }
    }

    /// The whole row, if `gap` is all of the middle.
    pub fn joined(self, gap: u8, buffer: &mut RowBuffer) -> Row<'_> {
        debug_assert!(self.middle.could_be(gap));
        self.with_inserted((1..gap).map(|_| ColorSet::EMPTY), buffer)
    }

    /// The whole row, if the middle has these gaps with `untouched` robots between them.
    pub fn filled<'b>(self, gaps: &[u8], untouched: ColorSet, buffer: &'b mut RowBuffer) -> Row<'b> {
        let mut nodes = Vec::new();
        for &gap in gaps {
            nodes.extend((1..gap).map(|_| ColorSet::EMPTY).chain([untouched]));
        }
        // The last gap ends on the right anchor, which the row already has.
        nodes.pop();
        self.with_inserted(nodes.into_iter(), buffer)
    }

    /// The row with `nodes` inserted between the two ends.
    fn with_inserted(
        self,
        nodes: impl ExactSizeIterator<Item = ColorSet> + Clone,
        buffer: &mut RowBuffer,
    ) -> Row<'_> {
        let insert = |old: &[ColorSet], new: &mut Vec<ColorSet>| {
            new.clear();
            if !old.is_empty() {
                new.extend_from_slice(&old[..self.cut]);
                new.extend(nodes.clone());
                new.extend_from_slice(&old[self.cut..]);
            }
        };
        insert(self.row.working, &mut buffer.working);
        // An untouched tower may be a single robot, so its colour goes into `maybe_alone` too.
        insert(self.row.maybe_alone, &mut buffer.maybe_alone);
        buffer.sites.clear();
        for &site in self.row.sites {
            buffer.sites.push(if site.node() < self.cut { site } else { site.shifted(nodes.len() as isize) });
        }
        Row { working: &buffer.working, maybe_alone: &buffer.maybe_alone, sites: &buffer.sites }
    }

    /// Replaces `packed` by the form that the state shares with its mirror image. Returns whether it was mirrored.
    pub fn pack(self, packed: &mut Vec<u8>) -> bool {
        let mirrored_cut = self.row.width() - self.cut;
        let is_mirrored = self.cut.cmp(&mirrored_cut).then_with(|| self.row.compare_with_mirror()).is_gt();
        let cut = if is_mirrored { mirrored_cut } else { self.cut };
        packed.clear();
        packed.push(self.middle.to_byte());
        packed.extend_from_slice(&(cut as u16).to_le_bytes());
        self.row.append_packed(is_mirrored, packed);
        is_mirrored
    }

    pub fn unpack(packed: &'a [u8], crashes: Crashes) -> Self {
        Self {
            middle: Middle::from_byte(packed[0]),
            cut: u16::from_le_bytes([packed[1], packed[2]]).into(),
            row: Row::unpack(&packed[3..], crashes),
        }
    }
}
