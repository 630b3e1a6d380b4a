//! Where each disc of a frame sits.

use suig_sim::{Color, Robot};

use super::free_space::Area;
use crate::{Camera, Point};

/// How many radii a disc takes with its ring.
const RINGED: f64 = 1.25;
/// The pixels between two rings.
const GAP: f64 = 1.5;

/// Sizes that depend on the figure and the zoom, but never on the frame.
#[derive(Clone, Copy)]
pub(super) struct Metrics {
    pub size: Point,
    pub camera: Camera,
    pub radius: f64,
    pub font: f64,
    pub box_side: f64,
    pub line_y: f64,
}

impl Metrics {
    pub fn new(size: Point, camera: Camera) -> Self {
        let largest = size[1] / 8.3;
        let radius = (camera.pitch * 0.34).min(largest).max(2.5);
        let font = (radius * 0.64).max(12.0);
        let box_side = (radius * 0.86).max(9.0).min(camera.pitch * 0.6);
        // Small robots need little room above the line, which then sits nearer to the middle.
        let line_y = (size[1] - box_side / 2.0 - 2.1 * font).min(size[1] * 0.56 + 3.2 * radius);
        Self { size, camera, radius, font, box_side, line_y }
    }

    pub fn x(&self, node: i32) -> f64 {
        self.camera.x(node, self.size[0])
    }

    /// Disc `level` in a stack of `height` discs. Those of a high stack shrink to fit.
    pub fn circle(&self, node: i32, level: usize, height: usize) -> Circle {
        const LIFT: f64 = 1.42;
        const LARGE_RADIUS: f64 = 11.0;
        let floor = self.line_y - self.box_side / 2.0 - 2.0;
        let steps = (height - 1) as f64;
        let fitting = |room: f64| (room - GAP * height as f64) / (LIFT + RINGED + 2.0 * RINGED * steps);
        // A line for a label is left above, for as long as the discs stay large.
        let under_label = fitting(floor - self.font * 1.22 - 5.0).max(fitting(floor).min(LARGE_RADIUS));
        let radius = self.radius.min(under_label).max(1.0);
        let y = floor - radius * LIFT - (2.0 * RINGED * radius + GAP) * level as f64;
        Circle { center: [self.x(node), y], radius }
    }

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
    /// With its ring or its cross.
    pub fn area(self) -> Area {
        Area { center: self.center, size: [self.radius * RINGED * 2.0 + GAP; 2] }
    }
}

/// The robots of one colour and crash state on one node.
pub(super) struct Disc {
    pub node: i32,
    pub color: Color,
    pub crashed: bool,
    pub circle: Circle,
    pub robots: Vec<usize>,
}

pub(super) struct Stacks {
    /// By node, and from the bottom up: crashed robots lie lowest.
    pub discs: Vec<Disc>,
    /// Each robot's index in `discs`.
    pub disc_of: Vec<usize>,
}

impl Stacks {
    pub fn new(robots: &[Robot], metrics: &Metrics) -> Self {
        let mut discs: Vec<Disc> = Vec::new();
        let mut disc_of = vec![0; robots.len()];
        for (robot, is_first) in in_stack_order(robots) {
            if is_first {
                let Robot { node, color, crashed, .. } = robots[robot];
                discs.push(Disc { node, color, crashed, circle: Circle::default(), robots: Vec::new() });
            }
            disc_of[robot] = discs.len() - 1;
            discs[disc_of[robot]].robots.push(robot);
        }
        for stack in discs.chunk_by_mut(|a, b| a.node == b.node) {
            let height = stack.len();
            for (level, disc) in stack.iter_mut().enumerate() {
                disc.circle = metrics.circle(disc.node, level, height);
            }
        }
        Self { discs, disc_of }
    }

    /// The stacks in view, from left to right.
    pub fn columns<'a>(&'a self, metrics: &Metrics) -> impl Iterator<Item = &'a [Disc]> {
        self.discs.chunk_by(|a, b| a.node == b.node).filter(|stack| metrics.shows(stack[0].circle.center[0]))
    }

    pub fn of(&self, robot: usize) -> &Disc {
        &self.discs[self.disc_of[robot]]
    }
}

/// Each robot's index in the order of discs, and whether it is the first of its disc.
pub(crate) fn in_stack_order(robots: &[Robot]) -> impl Iterator<Item = (usize, bool)> {
    let mut order: Vec<_> = robots
        .iter()
        .zip(0..)
        .map(|(robot, index)| ((robot.node, !robot.crashed, robot.color), index))
        .collect();
    order.sort_unstable();
    let mut previous = None;
    order.into_iter().map(move |(disc, index)| (index, previous.replace(disc) != Some(disc)))
}
