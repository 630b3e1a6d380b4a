//! One side of a guard, and the ways to widen it.

use suig_sim::{Color, ColorSet};

use crate::view::Side;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Node {
    Exactly(ColorSet),
    Has(Color),
    Occupied,
    Any,
}

impl Node {
    pub const EMPTY: Self = Self::Exactly(ColorSet::EMPTY);

    pub fn matches(self, node: ColorSet) -> bool {
        match self {
            Self::Exactly(colors) => node == colors,
            Self::Has(color) => node.contains(color),
            Self::Occupied => !node.is_empty(),
            Self::Any => true,
        }
    }

    /// The widest first.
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
    /// The nearest first.
    pub near: Vec<Node>,
    pub far: Far,
}

impl SideGuard {
    /// The guard that matches `side` alone, which tells `depth` nodes apart.
    pub fn exactly(mut side: Side, depth: u32) -> Self {
        let mut near = Vec::new();
        while !side.is_empty() && near.len() < depth as usize {
            near.push(Node::Exactly(side.nearest()));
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
        self.far == Far::Anything || side.is_empty() == (self.far == Far::Nobody)
    }

    pub fn is_nobody(&self) -> bool {
        self.near.is_empty() && self.far == Far::Nobody
    }

    /// Whether it needs somebody past the nearest `skipped` nodes.
    pub fn needs_somebody(&self, skipped: usize) -> bool {
        self.far == Far::Somebody || self.near[skipped..].iter().any(|node| !node.matches(ColorSet::EMPTY))
    }

    /// The shortest first.
    pub fn wider(&self, colors: &[Color]) -> Vec<Self> {
        let mut wider = Vec::new();
        for kept in 0..=self.near.len() {
            let cut = |far| Self { near: self.near[..kept].to_vec(), far };
            wider.push(cut(Far::Anything));
            wider.extend(self.needs_somebody(kept).then(|| cut(Far::Somebody)));
        }
        for (place, node) in self.near.iter().enumerate().rev() {
            for node in node.wider(colors) {
                wider.push_mut(self.clone()).near[place] = node;
            }
        }
        wider
            .retain(|side| side != self && (side.near.last(), side.far) != (Some(&Node::Any), Far::Anything));
        wider
    }
}
