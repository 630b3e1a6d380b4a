//! A configuration up to shift and mirror image, which is what one box of the case diagram stands for.

use suig_sim::{Color, ColorSet, Robot};

use crate::model::Row;

/// The lights on one node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct NodeLights {
    /// The colours of the working robots.
    pub working: ColorSet,
    /// The colours of the crashed robots.
    pub crashed: ColorSet,
}

impl NodeLights {
    pub(crate) fn of_row(row: Row<'_>) -> Vec<Self> {
        (0..row.width()).map(|node| Self { working: row.working[node], crashed: row.crashed(node) }).collect()
    }

    pub(crate) fn is_empty(self) -> bool {
        self == Self::default()
    }

    /// The colours' letters, first those of crashed robots in lower case. An empty node has none.
    pub fn letters(self, colors: &[Color]) -> String {
        let letters = |set: ColorSet| {
            colors.iter().filter(move |&&color| set.contains(color)).map(|color| color.letter())
        };
        letters(self.crashed).map(|letter| letter.to_ascii_lowercase()).chain(letters(self.working)).collect()
    }
}

/// The lights on each node, from the first occupied one to the last, without counts. All configurations on one node
/// are the same one, which is called gathered. Narrower configurations order first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Configuration {
    width: usize,
    /// The nodes, in the lesser of their two orders. A gathered configuration lists none.
    nodes: Vec<NodeLights>,
}

impl Configuration {
    /// The configuration of a frame.
    pub fn of(robots: &[Robot]) -> Self {
        let lowest = robots.iter().map(|robot| robot.node).min().unwrap_or(0);
        let mut nodes = Vec::new();
        for robot in robots {
            let node = (robot.node - lowest) as usize;
            nodes.resize(nodes.len().max(node + 1), NodeLights::default());
            let colors = if robot.crashed { &mut nodes[node].crashed } else { &mut nodes[node].working };
            *colors = colors.with(robot.color);
        }
        Self::new(nodes)
    }

    pub(crate) fn of_row(row: Row<'_>) -> Self {
        Self::new(NodeLights::of_row(row))
    }

    pub(crate) fn new(mut nodes: Vec<NodeLights>) -> Self {
        let width = nodes.len().max(1);
        if width == 1 {
            nodes.clear();
        } else if nodes.iter().rev().lt(nodes.iter()) {
            nodes.reverse();
        }
        Self { width, nodes }
    }

    /// The nodes from left to right. A gathered configuration has none.
    pub fn nodes(&self) -> &[NodeLights] {
        &self.nodes
    }

    /// Whether all robots are on one node.
    pub fn is_gathered(&self) -> bool {
        self.width == 1
    }

    /// Whether some robot is known to have crashed.
    pub fn has_crash(&self) -> bool {
        self.nodes.iter().any(|node| !node.crashed.is_empty())
    }

    /// The configuration as robots see it, who cannot tell that another has crashed.
    #[must_use]
    pub fn as_seen(&self) -> Self {
        let seen = |node: &NodeLights| NodeLights {
            working: node.working.union(node.crashed),
            crashed: ColorSet::EMPTY,
        };
        Self::new(self.nodes.iter().map(seen).collect())
    }

    /// A word for each node, such as `rb . WRB`, with small letters for crashed robots; or `gathered`.
    pub fn picture(&self, colors: &[Color]) -> String {
        let word = |node: &NodeLights| {
            let word = node.letters(colors);
            if word.is_empty() { ".".into() } else { word }
        };
        if self.is_gathered() {
            "gathered".into()
        } else {
            self.nodes.iter().map(word).collect::<Vec<_>>().join(" ")
        }
    }
}
