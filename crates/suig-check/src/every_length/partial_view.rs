//! Decides what a robot does when part of its view lies in the unknown middle.
//!
//! The view is first decided in three-valued logic, with the unknown nodes left open. If that settles nothing, the
//! decider branches on the next gap, fills it in, and tries again. It gives a step only if every branch agrees.

use suig_sim::{Algorithm, Color, ColorSet, PartlyKnown, Program};

use crate::model::Step;

/// After so many views for one robot, its step counts as unknown. That only costs a reveal. The bound leaves room
/// for branching on two gaps of up to 64 nodes.
const MOST_VIEWS: u64 = 30_000;

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// What lies past the known nodes on one side of a robot.
#[derive(Clone, Copy)]
pub(super) enum Beyond<'a> {
    Nobody,
    /// A gap, a node with an untouched robot, and then anything at all. This includes the two cases below.
    Anything,
    /// More of the middle than the robot can see.
    LongMiddle,
    /// A middle of any length, and then these nodes of the other end, from its anchor on.
    MiddleThen(&'a [ColorSet]),
}

/// One side of a robot's view.
#[derive(Clone, Copy)]
pub(super) struct Side<'a> {
    /// The known nodes, from the nearest on.
    pub known: &'a [ColorSet],
    pub beyond: Beyond<'a>,
}

/// Where the unknown part of one side begins.
#[derive(Clone, Copy)]
struct Frontier<'a> {
    /// The number of nodes that are filled in.
    distance: usize,
    beyond: Beyond<'a>,
}

/// The frontiers of the left and the right side. A side that is all filled in has none.
type Frontiers<'a> = [Option<Frontier<'a>>; 2];

/// The robot that is being decided.
struct Query {
    own: Color,
    here: ColorSet,
    /// The step that all branches so far have given.
    step: Option<Step>,
    give_up_at: u64,
}

pub(super) struct PartialViewDecider {
    program: Program,
    phi: usize,
    widest_gap: usize,
    first_color: Color,
    every_color: ColorSet,
    /// The left and the right side of the view, each from left to right.
    view: [Vec<PartlyKnown>; 2],
    /// The number of views decided so far.
    pub views: u64,
}

impl PartialViewDecider {
    pub fn new(algorithm: &Algorithm, phi: u32, widest_gap: u32) -> Self {
        let empty_side = vec![ColorSet::EMPTY.into(); phi as usize];
        Self {
            program: Program::new(algorithm, phi),
            phi: phi as usize,
            widest_gap: widest_gap as usize,
            first_color: algorithm.colors()[0],
            every_color: algorithm.colors().iter().copied().collect(),
            view: [empty_side.clone(), empty_side],
            views: 0,
        }
    }

    /// The colours on a node whose robots have never acted.
    pub fn untouched(&self) -> ColorSet {
        ColorSet::EMPTY.with(self.first_color)
    }

    /// The step that a robot is shown to take whatever lies beyond its `sides`. With `expected`, no other counts.
    pub fn step(
        &mut self,
        own: Color,
        here: ColorSet,
        sides: [Side<'_>; 2],
        expected: Option<Step>,
    ) -> Option<Step> {
        let mut frontiers = [None; 2];
        for (side, Side { known, beyond }) in sides.into_iter().enumerate() {
            self.fill(side, 0, known, ColorSet::EMPTY.into());
            if !matches!(beyond, Beyond::Nobody) {
                frontiers[side] = self.frontier(known.len(), beyond);
            }
        }
        let mut query = Query { own, here, step: expected, give_up_at: self.views + MOST_VIEWS };
        if self.all_agree(&mut query, frontiers) { query.step } else { None }
    }

    /// Whether a robot of the middle is shown to rest, with this beyond it on its left and its right.
    pub fn middle_rests(&mut self, beyond: [Beyond<'_>; 2]) -> bool {
        let sides = beyond.map(|beyond| Side { known: &[], beyond });
        self.step(self.first_color, self.untouched(), sides, Some(Step::rest(self.first_color))).is_some()
    }

    /// Whether every way to fill in the view past `frontiers` is shown to give the query's step.
    fn all_agree(&mut self, query: &mut Query, frontiers: Frontiers<'_>) -> bool {
        let open_sides = || [LEFT, RIGHT].into_iter().filter_map(|side| Some((side, frontiers[side]?)));
        for (side, frontier) in open_sides() {
            self.fill(side, frontier.distance, &[], self.unknown_node(frontier.beyond));
        }
        self.views += 1;
        let [left, right] = &self.view;
        if let Some((color, movement)) = self.program.decide_partly(query.own, query.here, [left, right]) {
            let step = Step { color, movement };
            return *query.step.get_or_insert(step) == step;
        }
        match open_sides().min_by_key(|(_, frontier)| frontier.distance) {
            Some((side, frontier)) if self.views < query.give_up_at => {
                self.branch(query, frontiers, side, frontier)
            }
            _ => false,
        }
    }

    /// Whether all agree for each gap that may come next on `side`, and for each thing that may follow the gap.
    fn branch<'a>(
        &mut self,
        query: &mut Query,
        frontiers: Frontiers<'a>,
        side: usize,
        from: Frontier<'a>,
    ) -> bool {
        let with_frontier = |frontier| {
            let mut frontiers = frontiers;
            frontiers[side] = frontier;
            frontiers
        };
        let empty = ColorSet::EMPTY.into();
        for occupied in from.distance..from.distance + self.widest_gap {
            self.fill(side, from.distance, &[], empty);
            if occupied >= self.phi {
                // The next robot is out of sight, and any wider gap looks the same.
                return self.all_agree(query, with_frontier(None));
            }
            // In the first case the gap ends on an untouched robot.
            let rest_of_side = if let Beyond::Anything = from.beyond {
                self.fill(side, occupied, &[], self.unknown_node(from.beyond));
                self.set(side, occupied, PartlyKnown { surely: self.untouched(), at_most: self.every_color });
                None
            } else {
                self.set(side, occupied, self.untouched().into());
                self.frontier(occupied + 1, from.beyond)
            };
            if !self.all_agree(query, with_frontier(rest_of_side)) {
                return false;
            }
            // In the second case it is the last gap, and ends on the other anchor.
            if let Beyond::MiddleThen(other_end) = from.beyond {
                self.fill(side, occupied, other_end, empty);
                if !self.all_agree(query, with_frontier(None)) {
                    return false;
                }
            }
        }
        true
    }

    /// A frontier, unless it would be out of sight.
    fn frontier<'a>(&self, distance: usize, beyond: Beyond<'a>) -> Option<Frontier<'a>> {
        (distance < self.phi).then_some(Frontier { distance, beyond })
    }

    /// A node that may be empty, or have any colours that occur `beyond`.
    fn unknown_node(&self, beyond: Beyond<'_>) -> PartlyKnown {
        let at_most = match beyond {
            Beyond::Nobody => ColorSet::EMPTY,
            Beyond::Anything => self.every_color,
            Beyond::LongMiddle => self.untouched(),
            Beyond::MiddleThen(end) => end.iter().copied().fold(self.untouched(), ColorSet::union),
        };
        PartlyKnown { surely: ColorSet::EMPTY, at_most }
    }

    /// Keeps the nearest `kept` nodes of a side, puts `nodes` after them, and `filler` on all that are further.
    fn fill(&mut self, side: usize, kept: usize, nodes: &[ColorSet], filler: PartlyKnown) {
        for distance in kept..self.phi {
            self.set(side, distance, nodes.get(distance - kept).map_or(filler, |&node| node.into()));
        }
    }

    /// Sets one node of a side. The robot's neighbour has the distance 0.
    fn set(&mut self, side: usize, distance: usize, node: PartlyKnown) {
        let index = if side == LEFT { self.phi - 1 - distance } else { distance };
        self.view[side][index] = node;
    }
}
