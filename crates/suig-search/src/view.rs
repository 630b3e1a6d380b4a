//! A view up to mirror image, and the actions that a class allows in it.

use suig_check::model::{Row, Step};
use suig_sim::{Color, ColorSet, Movement};

use crate::{Class, MOST_COLORS};

/// The nodes on one side of a robot. Each takes [`MOST_COLORS`] bits, and the nearest has the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Side(u32);

impl Side {
    /// `nodes` come nearest first. Those past `depth` become one node, which says only whether somebody is there.
    fn new(nodes: impl Iterator<Item = ColorSet>, depth: usize) -> Self {
        let mut bits = 0;
        for (distance, node) in nodes.enumerate() {
            let kept = if distance < depth { node.bits() } else { u8::from(!node.is_empty()) };
            bits |= u32::from(kept) << (distance.min(depth) as u32 * MOST_COLORS);
        }
        Self(bits)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn nearest(self) -> ColorSet {
        ColorSet::from_bits((self.0 % (1 << MOST_COLORS)) as u8)
    }

    /// The side without its nearest node.
    pub fn further(self) -> Self {
        Self(self.0 >> MOST_COLORS)
    }
}

/// A view, turned so that its lesser side is behind. A border robot therefore has nobody behind it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct View {
    pub own: Color,
    pub here: ColorSet,
    pub behind: Side,
    pub ahead: Side,
}

/// A move, relative to a [`View`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Way {
    Stay,
    Ahead,
    Back,
    Tie,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Action {
    pub color: Color,
    pub way: Way,
}

/// The tables that one stage of the search tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Family {
    pub class: Class,
    /// How many nodes on each side these tables tell apart. Of the others they ask only whether all are empty.
    pub depth: u32,
}

impl View {
    /// The view of a robot on `node`, and whether the row's left is ahead in it.
    pub fn of(row: Row<'_>, node: usize, own: Color, phi: usize, depth: usize) -> (Self, bool) {
        let left = Side::new((1..=phi).map(|distance| row.seen(node.wrapping_sub(distance))), depth);
        let right = Side::new((1..=phi).map(|distance| row.seen(node + distance)), depth);
        (Self { own, here: row.seen(node), behind: left.min(right), ahead: left.max(right) }, left > right)
    }

    pub fn rest(self) -> Action {
        Action { color: self.own, way: Way::Stay }
    }

    /// A border walks inward, and everybody else rests.
    pub fn walk_inward(self) -> Action {
        let is_border = self.behind.is_empty() && !self.ahead.is_empty();
        Action { color: self.own, way: if is_border { Way::Ahead } else { Way::Stay } }
    }

    /// The moves that `class` allows in this view.
    ///
    /// A tie between unequal sides is left out: the adversary could make it either step, so it is never better.
    pub fn ways(self, class: Class) -> &'static [Way] {
        match (self.behind.is_empty(), self.behind == self.ahead, class) {
            (true, true, Class::Borders | Class::Inward) => &[Way::Stay],
            (true, false, Class::Borders | Class::Inward) => &[Way::Stay, Way::Ahead],
            (_, true, _) => &[Way::Stay, Way::Tie],
            (_, false, _) => &[Way::Stay, Way::Ahead, Way::Back],
        }
    }

    pub fn may_act(self, class: Class) -> bool {
        class != Class::Borders || self.behind.is_empty()
    }
}

impl Action {
    /// The action as a step along the row, for a robot that has the row's left or right ahead of it.
    pub fn on_the_line(self, faces_left: bool) -> Step {
        let movement = match (self.way, faces_left) {
            (Way::Stay, _) => Movement::Stay,
            (Way::Tie, _) => Movement::Tie,
            (Way::Ahead, true) | (Way::Back, false) => Movement::Left,
            (Way::Ahead, false) | (Way::Back, true) => Movement::Right,
        };
        Step { color: self.color, movement }
    }
}
