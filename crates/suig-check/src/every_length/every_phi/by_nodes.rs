//! Split states that mention no φ. A reveal takes one node from the middle, which is empty or untouched.
//!
//! An end is *ready* for a round if its innermost nodes, as many as the depth, look like the middle and have only
//! robots that rest, and if it has a robot further out. When both ends are ready, a robot of the middle sees only
//! empty and untouched nodes one by one, and has somebody beyond them on each side.

use suig_sim::{ColorSet, Parities};

use super::sight::{FoldedSide, FoldedSight, Group, actors_of, count_readings, seen};
use crate::Obstacle;
use crate::every_length::explorer::MOST_CHOICES;
use crate::every_length::middle::Revealed;
use crate::every_length::split_state::{End, SplitState};
use crate::every_length::splitting::{Next, Splitting};
use crate::model::Step;

pub(super) struct ByNodes {
    sight: FoldedSight,
    starts: Vec<Parities>,
    /// Each way in which a robot may see a side that has only nodes of the middle within the depth.
    middle_sides: Vec<FoldedSide>,
}

impl ByNodes {
    /// Gives `None` if a robot of the middle may act.
    pub fn new(mut sight: FoldedSight, starts: Vec<Parities>) -> Option<Self> {
        let (first, untouched) = (sight.colors[0], sight.untouched());
        let nodes = |bits: usize| -> Vec<ColorSet> {
            (0..sight.depth)
                .map(|index| if bits >> index & 1 == 1 { untouched } else { ColorSet::EMPTY })
                .collect()
        };
        let middle_sides: Vec<_> =
            (0..1 << sight.depth).flat_map(|bits| sight.sides(&nodes(bits), true)).collect();
        let rests = sight.steps(first, untouched, [&middle_sides; 2]) == [Step::rest(first)];
        rests.then_some(Self { sight, starts, middle_sides })
    }

    /// The groups of an end from left to right, if it is ready.
    fn groups_if_ready(&mut self, state: SplitState<'_>, end: End) -> Option<Vec<Group>> {
        let (row, nodes) = (state.row, state.nodes_of(end));
        if nodes.len() <= self.sight.depth {
            return None;
        }
        let mut groups = Vec::new();
        for node in nodes.clone().filter(|&node| !row.seen(node).is_empty()) {
            let [left, right] = [seen(row, (nodes.start..node).rev()), seen(row, node + 1..nodes.end)];
            let (inward, outward) = if end == End::Left { (right, left) } else { (left, right) };
            let is_innermost = inward.len() < self.sight.depth;
            if is_innermost && (row.working[node] != self.sight.untouched() || !row.crashed(node).is_empty())
            {
                return None;
            }
            let inward =
                if is_innermost { self.middle_sides.clone() } else { self.sight.sides(&inward, true) };
            let outward = self.sight.sides(&outward, false);
            let sides = if end == End::Left { [&outward[..], &inward] } else { [&inward[..], &outward] };
            let on_node = self.sight.groups_on(row, node, sides);
            if is_innermost && !on_node.iter().all(Group::rests) {
                return None;
            }
            groups.extend(on_node);
        }
        Some(groups)
    }
}

impl Splitting for ByNodes {
    type Sight = FoldedSight;

    const FAILING_PATH: Option<Obstacle> = Some(Obstacle::FailingPath);

    fn starts(&self) -> Vec<Parities> {
        self.starts.clone()
    }

    fn reveals(&self) -> Vec<Revealed> {
        [true, false].map(|is_occupied| Revealed { nodes: 1, is_occupied }).into()
    }

    fn next(&mut self, state: SplitState<'_>) -> Next {
        let mut groups = Vec::new();
        for end in End::BOTH {
            let Some(of_end) = self.groups_if_ready(state, end) else { return Next::Reveal(end) };
            groups.extend(of_end);
        }
        // One reading more than the explorer plays is enough to make it give up.
        let readings = 0..count_readings(&groups).min(MOST_CHOICES + 1);
        Next::Round(readings.map(|reading| actors_of(&groups, reading).collect()).collect())
    }

    fn views(&self) -> u64 {
        self.sight.views
    }

    fn bytes(&self) -> usize {
        0
    }
}
