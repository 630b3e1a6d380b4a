//! Groups the robots of a frame into discs, and says where each disc sits.
//!
//! A *disc* stands for the robots of one colour and crash state on one node. A *stack* is the discs of one node.
//!
//! ```text
//!         (B)      level 1
//!  (W)    (R)      level 0: crashed robots lie lowest
//! ──□──────□──     line_y
//!   0      1
//!   └──────┘       the camera's pitch
//! ```

use suig_sim::{Color, Robot};

use super::free_space::Area;
use crate::{Camera, Point};

/// The radius of a disc with its ring, in radii of the disc.
const RING_RADII: f64 = 1.25;
/// How far the centre of the lowest disc is above the foot of its stack, in radii.
const LIFT_RADII: f64 = 1.42;
/// Discs shrink to leave room for a label above their stack, but not below this radius.
const SMALLEST_RADIUS_UNDER_LABEL: f64 = 11.0;
/// The pixels between two rings.
const GAP: f64 = 1.5;

/// Sizes that depend on the figure and the zoom, but never on the frame.
#[derive(Clone, Copy)]
pub(super) struct Metrics {
    /// The figure's width and height.
    pub size: Point,
    pub camera: Camera,
    /// The radius of a disc, unless its stack has to shrink.
    pub radius: f64,
    /// The font size of the labels.
    pub font: f64,
    /// The side of a node's box.
    pub box_side: f64,
    /// The y of the line through the boxes.
    pub line_y: f64,
}

impl Metrics {
    pub fn new(size: Point, camera: Camera) -> Self {
        let largest_radius = size[1] / 8.3;
        let radius = (camera.pitch * 0.34).min(largest_radius).max(2.5);
        let font = (radius * 0.64).max(12.0);
        let box_side = (radius * 0.86).max(9.0).min(camera.pitch * 0.6);
        // Small robots need little room above the line, which then sits nearer to the middle.
        let line_y = (size[1] - box_side / 2.0 - 2.1 * font).min(size[1] * 0.56 + 3.2 * radius);
        Self { size, camera, radius, font, box_side, line_y }
    }

    pub fn x(&self, node: i32) -> f64 {
        self.camera.x(node, self.size[0])
    }

    /// The height of one line of a label.
    pub fn label_height(&self) -> f64 {
        self.font * 1.22
    }

    /// Where a disc sits that is alone on `node`.
    pub fn lone_circle(&self, node: i32) -> Circle {
        self.circle(node, 0, 1)
    }

    /// Where the disc at `level` sits in a stack of `discs`. The discs of a tall stack shrink to fit.
    fn circle(&self, node: i32, level: usize, discs: usize) -> Circle {
        debug_assert!(level < discs);
        let foot = self.line_y - self.box_side / 2.0 - 2.0;
        let radii_in_stack = LIFT_RADII + RING_RADII + 2.0 * RING_RADII * (discs - 1) as f64;
        let radius_to_fit = |height: f64| (height - GAP * discs as f64) / radii_in_stack;
        let with_label = radius_to_fit(foot - self.label_height() - 5.0);
        let without_label = radius_to_fit(foot).min(SMALLEST_RADIUS_UNDER_LABEL);
        let radius = self.radius.min(with_label.max(without_label)).max(1.0);
        let y = foot - radius * LIFT_RADII - (2.0 * RING_RADII * radius + GAP) * level as f64;
        Circle { center: [self.x(node), y], radius }
    }

    /// Whether a disc at `x` is in the figure, or so near that its tags may be.
    pub fn shows(&self, x: f64) -> bool {
        (-4.0 * self.radius..=self.size[0] + 4.0 * self.radius).contains(&x)
    }
}

/// Where a disc is, and how large.
#[derive(Clone, Copy, Default)]
pub(super) struct Circle {
    pub center: Point,
    pub radius: f64,
}

impl Circle {
    /// The square that the disc covers with its ring or its cross.
    pub fn area(self) -> Area {
        Area { center: self.center, size: [self.radius * RING_RADII * 2.0 + GAP; 2] }
    }
}

/// The robots of one colour and crash state on one node.
pub(super) struct Disc {
    pub node: i32,
    pub color: Color,
    pub crashed: bool,
    pub circle: Circle,
    /// The robots' indices, in rising order. There is at least one.
    pub robots: Vec<usize>,
}

/// The layout of all the discs of a frame.
pub(super) struct Stacks {
    /// The discs by node, and on each node from the bottom up.
    pub discs: Vec<Disc>,
    /// Each robot's index in `discs`.
    pub disc_index: Vec<usize>,
}

impl Stacks {
    pub fn new(robots: &[Robot], metrics: &Metrics) -> Self {
        let mut discs: Vec<Disc> = Vec::new();
        let mut disc_index = vec![0; robots.len()];
        for index in in_stack_order(robots) {
            let Robot { node, color, crashed, .. } = robots[index];
            match discs.last_mut() {
                Some(disc) if disc.node == node && disc.color == color && disc.crashed == crashed => {
                    disc.robots.push(index)
                }
                _ => {
                    discs.push(Disc { node, color, crashed, circle: Circle::default(), robots: vec![index] })
                }
            }
            disc_index[index] = discs.len() - 1;
        }
        for stack in discs.chunk_by_mut(|a, b| a.node == b.node) {
            let height = stack.len();
            for (level, disc) in stack.iter_mut().enumerate() {
                disc.circle = metrics.circle(disc.node, level, height);
            }
        }
        Self { discs, disc_index }
    }

    /// The stacks in view, from left to right.
    pub fn in_view<'a>(&'a self, metrics: &Metrics) -> impl Iterator<Item = &'a [Disc]> {
        self.discs.chunk_by(|a, b| a.node == b.node).filter(|stack| metrics.shows(stack[0].circle.center[0]))
    }

    pub fn disc_of(&self, robot: usize) -> &Disc {
        &self.discs[self.disc_index[robot]]
    }
}

/// The robots' indices, sorted by node, then crashed before working, then by colour.
/// The robots of one disc thus come one after another.
pub(crate) fn in_stack_order(robots: &[Robot]) -> impl Iterator<Item = usize> {
    let mut keyed = Vec::with_capacity(robots.len());
    for (index, robot) in robots.iter().enumerate() {
        keyed.push(((robot.node, !robot.crashed, robot.color), index));
    }
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, index)| index)
}
