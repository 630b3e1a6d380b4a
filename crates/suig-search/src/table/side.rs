//! One side of a guard, and the ways to widen it.

use suig_sim::{Color, ColorSet};

use crate::view::Side;

/// What a guard asks of one node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum NodeGuard {
    Exactly(ColorSet),
    Has(Color),
    Occupied,
    Any,
}

impl NodeGuard {
    pub const EMPTY: Self = Self::Exactly(ColorSet::EMPTY);

    pub fn matches(self, node: ColorSet) -> bool {
        match self {
            Self::Exactly(colors) => node == colors,
            Self::Has(color) => node.contains(color),
            Self::Occupied => !node.is_empty(),
            Self::Any => true,
        }
    }

    /// The conditions that follow from this one, the widest first.
    pub fn wider(self, colors: &[Color]) -> Vec<Self> {
        match self {
            Self::Any => Vec::new(),
            Self::EMPTY | Self::Occupied => vec![Self::Any],
            _ if colors.len() == 1 => vec![Self::Any],
            Self::Has(_) => vec![Self::Any, Self::Occupied],
            Self::Exactly(set) => {
                let members = colors.iter().filter(|&&color| set.contains(color));
                [Self::Any, Self::Occupied]
                    .into_iter()
                    .chain(members.map(|&color| Self::Has(color)))
                    .collect()
            }
        }
    }
}

/// What a side asks of all its nodes past the near ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Far {
    Nobody,
    Somebody,
    Anything,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct SideGuard {
    /// The conditions on the near nodes, the nearest first.
    pub near: Vec<NodeGuard>,
    pub far: Far,
}

impl SideGuard {
    /// The guard that matches `side` alone, among sides that tell `depth` nodes apart.
    pub fn exactly(mut side: Side, depth: u32) -> Self {
        let mut near = Vec::new();
        while !side.is_empty() && near.len() < depth as usize {
            near.push(NodeGuard::Exactly(side.nearest()));
            side = side.further();
        }
        Self { near, far: if side.is_empty() { Far::Nobody } else { Far::Somebody } }
    }

    pub fn matches(&self, mut side: Side) -> bool {
        for node in &self.near {
            if !node.matches(side.nearest()) {
                return false;
            }
            side = side.further();
        }
        match self.far {
            Far::Nobody => side.is_empty(),
            Far::Somebody => !side.is_empty(),
            Far::Anything => true,
        }
    }

    pub fn is_nobody(&self) -> bool {
        self.near.is_empty() && self.far == Far::Nobody
    }

    /// Whether the guard needs somebody past the nearest `skipped` nodes.
    pub fn needs_somebody(&self, skipped: usize) -> bool {
        self.far == Far::Somebody || self.near[skipped..].iter().any(|node| !node.matches(ColorSet::EMPTY))
    }

    /// The guards that match more: first those that cut this one short, then those that widen one node.
    pub fn wider(&self, colors: &[Color]) -> Vec<Self> {
        let mut wider = Vec::new();
        for kept in 0..=self.near.len() {
            let cut = |far| Self { near: self.near[..kept].to_vec(), far };
            wider.push(cut(Far::Anything));
            if self.needs_somebody(kept) {
                wider.push(cut(Far::Somebody));
            }
        }
        for (place, node) in self.near.iter().enumerate().rev() {
            for node in node.wider(colors) {
                wider.push_mut(self.clone()).near[place] = node;
            }
        }
        // A guard that ends in "any node, then anything" is a longer spelling of one that was cut short.
        let is_padded = |side: &Self| side.near.last() == Some(&NodeGuard::Any) && side.far == Far::Anything;
        wider.retain(|side| side != self && !is_padded(side));
        wider
    }
}
