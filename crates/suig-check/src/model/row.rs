//! A frame without its counts.

use std::cmp::Ordering;

use bytemuck::cast_slice;
use suig_sim::{Color, ColorSet, Crashes, Decision, Program, View};

use super::{CrashSite, is_goal_position};

/// The sets of working and of crashed colours on each node. A row stands for all frames with those sets, however
/// many robots have each colour.
///
/// A row is *trimmed* if its first and last nodes are occupied. Trimmed rows are stored in this packed form:
///
/// ```text
/// ┌─────────────────┬──────────────┬────────────────┬──────────────────────────┐
/// │ number of sites │ sites        │ working        │ maybe_alone              │
/// │ 2 bytes         │ 3 bytes each │ 1 byte a node  │ 1 byte a node, or absent │
/// └─────────────────┴──────────────┴────────────────┴──────────────────────────┘
/// ```
#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// The colours of the working robots on each node.
    pub working: &'a [ColorSet],
    /// For each node, the working colours that a single robot may have. Under [`Crashes::One`], the crash can
    /// stop all robots of such a colour, and of no other. The slice is empty unless that crash is still to come.
    pub maybe_alone: &'a [ColorSet],
    /// The crash sites, in the order of their nodes.
    pub sites: &'a [CrashSite],
}

impl<'a> Row<'a> {
    /// A row of robots that have not acted yet, in towers of any height.
    pub fn untouched(working: &'a [ColorSet], crashes: Crashes) -> Self {
        let maybe_alone = if crashes.allows_exactly_one() { working } else { &[] };
        Self { working, maybe_alone, sites: &[] }
    }

    /// The number of nodes.
    #[inline]
    pub fn width(self) -> usize {
        self.working.len()
    }

    /// The colours of the crashed robots on `node`.
    #[inline]
    pub fn crashed(self, node: usize) -> ColorSet {
        self.sites.iter().find(|site| site.node() == node).map_or(ColorSet::EMPTY, |site| site.colors)
    }

    /// The colours that robots see on `node`, which may lie outside the row.
    #[inline]
    pub fn seen(self, node: usize) -> ColorSet {
        self.working.get(node).copied().unwrap_or_default().union(self.crashed(node))
    }

    /// What `program`, which is for this `phi`, tells the robots of `color` on `node` to do.
    pub fn decide(self, program: &Program, phi: u32, node: usize, color: Color) -> Option<Decision> {
        let phi = phi as usize;
        // An index left of the row wraps around to a huge one, and so reads as an empty node too.
        let view: Vec<ColorSet> =
            (0..=2 * phi).map(|offset| self.seen((node + offset).wrapping_sub(phi))).collect();
        program.decide(View::new(color, &view))
    }

    /// Whether a single robot may be all the working robots of `color` on `node`.
    #[inline]
    pub fn may_be_alone(self, node: usize, color: Color) -> bool {
        self.maybe_alone.get(node).is_some_and(|colors| colors.contains(color))
    }

    /// Whether the robots of a trimmed row stand as the goal asks.
    #[inline]
    pub fn is_goal_position(self) -> bool {
        let working_nodes = (0..self.width()).filter(|&node| !self.working[node].is_empty());
        is_goal_position(self.width(), self.sites, working_nodes)
    }

    /// Replaces `packed` by the form that a trimmed row shares with its mirror image.
    #[inline]
    pub fn pack(self, packed: &mut Vec<u8>) {
        debug_assert!(
            !self.seen(0).is_empty() && !self.seen(self.width() - 1).is_empty(),
            "the row is trimmed"
        );
        packed.clear();
        self.append_packed(self.compare_with_mirror().is_gt(), packed);
    }

    /// The inverse of [`pack`](Self::pack), up to mirror image.
    #[inline]
    pub fn unpack(packed: &'a [u8], crashes: Crashes) -> Self {
        let site_count = usize::from(u16::from_le_bytes([packed[0], packed[1]]));
        let (sites, nodes) = packed[2..].split_at(site_count * size_of::<CrashSite>());
        let has_maybe_alone = crashes.allows_exactly_one() && site_count == 0;
        let width = if has_maybe_alone { nodes.len() / 2 } else { nodes.len() };
        let (working, maybe_alone) = cast_slice(nodes).split_at(width);
        Self { working, maybe_alone, sites: cast_slice(sites) }
    }

    /// Orders the row and its mirror image. Robots cannot tell the two apart, so only the lesser is stored.
    #[inline]
    pub(crate) fn compare_with_mirror(self) -> Ordering {
        let compare = |nodes: &[ColorSet]| nodes.iter().cmp(nodes.iter().rev());
        let by_sites = self.sites.iter().copied().cmp(self.mirrored_sites());
        by_sites.then_with(|| compare(self.working)).then_with(|| compare(self.maybe_alone))
    }

    /// Appends the packed form of the row, or of its mirror image.
    #[inline]
    pub(crate) fn append_packed(self, mirrored: bool, packed: &mut Vec<u8>) {
        debug_assert!(self.maybe_alone.is_empty() || self.maybe_alone.len() == self.width());
        debug_assert!(self.sites.is_sorted());
        packed.extend_from_slice(&(self.sites.len() as u16).to_le_bytes());
        let working: &[u8] = cast_slice(self.working);
        let maybe_alone: &[u8] = cast_slice(self.maybe_alone);
        if mirrored {
            for site in self.mirrored_sites() {
                packed.extend_from_slice(bytemuck::bytes_of(&site));
            }
            packed.extend(working.iter().rev());
            packed.extend(maybe_alone.iter().rev());
        } else {
            packed.extend_from_slice(cast_slice(self.sites));
            packed.extend_from_slice(working);
            packed.extend_from_slice(maybe_alone);
        }
    }

    #[inline]
    fn mirrored_sites(self) -> impl Iterator<Item = CrashSite> {
        self.sites.iter().rev().map(move |site| CrashSite::new(self.width() - 1 - site.node(), site.colors))
    }
}
