//! The parts of the figure that are taken, so that words can be put where they cover nothing.

use crate::Point;

#[derive(Clone, Copy)]
pub(super) struct Area {
    pub center: Point,
    pub size: Point,
}

impl Area {
    pub fn top(self) -> f64 {
        self.center[1] - self.size[1] / 2.0
    }

    fn meets(self, other: Self) -> bool {
        // Areas that were put edge to edge must not meet through rounding.
        (0..2).all(|axis| {
            (self.center[axis] - other.center[axis]).abs() < (self.size[axis] + other.size[axis]) / 2.0 - 0.01
        })
    }
}

pub(super) struct FreeSpace {
    width: f64,
    taken: Vec<Area>,
}

impl FreeSpace {
    pub fn new(width: f64) -> Self {
        Self { width, taken: Vec::new() }
    }

    pub fn reserve(&mut self, area: Area) {
        self.taken.push(area);
    }

    /// Whether `area` is inside the figure, and meets nothing but what has its centre at `except`.
    pub fn is_free(&self, area: Area, except: Option<Point>) -> bool {
        let x = area.center[0];
        let half = area.size[0] / 2.0;
        let is_inside = half <= x && x <= self.width - half && area.top() >= 0.0;
        is_inside && !self.taken.iter().any(|other| other.meets(area) && Some(other.center) != except)
    }

    /// The lowest free area of this size above a point. Near an edge of the figure it moves inward.
    pub fn above(&self, [x, mut bottom]: Point, size: Point) -> Option<Area> {
        let half = size[0] / 2.0;
        let x = if (0.0..self.width).contains(&x) { x.min(self.width - half).max(half) } else { x };
        while bottom >= size[1] {
            let area = Area { center: [x, bottom - size[1] / 2.0], size };
            match self.taken.iter().find(|other| other.meets(area)) {
                Some(obstacle) => bottom = obstacle.top(),
                None => return Some(area),
            }
        }
        None
    }
}
