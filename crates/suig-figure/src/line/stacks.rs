//! Where each disc of a frame sits.

use suig_sim::{Color, Robot};

use crate::{Camera, Point};

/// Sizes that depend on the figure and the zoom, but never on the frame.
#[derive(Clone, Copy)]
pub(super) struct Metrics {
    pub size: Point,
    pub camera: Camera,
    pub radius: f64,
    pub font: f64,
    pub box_side: f64,
    pub rail_y: f64,
}

impl Metrics {
    pub fn new(size: Point, camera: Camera) -> Self {
        let largest = size[1] / 8.3;
        let radius = (camera.pitch * 0.34).min(largest).max(2.5);
        let font = (radius * 0.64).max(12.0);
        let box_side = (radius * 0.86).max(9.0).min(camera.pitch * 0.6);
        // Small robots need little room above the line, which then sits nearer to the middle.
        let rail_y = (size[1] - box_side / 2.0 - 2.1 * font).min(size[1] * 0.56 + 3.2 * radius);
        Self { size, camera, radius, font, box_side, rail_y }
    }

    pub fn x(&self, node: i32) -> f64 {
        self.camera.x(node, self.size[0])
    }

    /// The centre of disc `level` in a stack of `height` discs. High stacks close up to fit.
    pub fn center(&self, node: i32, level: usize, height: usize) -> Point {
        let lowest = self.rail_y - self.box_side / 2.0 - self.radius * 1.42 - 2.0;
        let room = (lowest - self.radius * 1.25).max(0.0);
        let step = (self.radius * 2.3 + 1.0).min(room / (height.max(2) - 1) as f64);
        [self.x(node), lowest - step * level as f64]
    }

    pub fn shows(&self, x: f64) -> bool {
        (-4.0 * self.radius..=self.size[0] + 4.0 * self.radius).contains(&x)
    }
}

/// The robots of one colour and crash state on one node.
pub(super) struct Disc {
    pub node: i32,
    pub color: Color,
    pub crashed: bool,
    pub center: Point,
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
                discs.push(Disc { node, color, crashed, center: [0.0; 2], robots: Vec::new() });
            }
            disc_of[robot] = discs.len() - 1;
            discs[disc_of[robot]].robots.push(robot);
        }
        for stack in discs.chunk_by_mut(|a, b| a.node == b.node) {
            let height = stack.len();
            for (level, disc) in stack.iter_mut().enumerate() {
                disc.center = metrics.center(disc.node, level, height);
            }
        }
        Self { discs, disc_of }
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
