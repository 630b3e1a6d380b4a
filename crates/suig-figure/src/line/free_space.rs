//! Keeps track of the rectangles that are drawn on, so that text can be put where it covers nothing.
//!
//! Placement is greedy: what is reserved first keeps its place, and later text moves aside or is left out.

use crate::Point;

/// A rectangle.
#[derive(Clone, Copy)]
pub(super) struct Area {
    pub center: Point,
    pub size: Point,
}

impl Area {
    pub fn top(self) -> f64 {
        self.center[1] - self.size[1] / 2.0
    }

    fn overlaps(self, other: Self) -> bool {
        // Areas that were put edge to edge must not overlap through rounding.
        const TOLERANCE: f64 = 0.01;
        (0..2).all(|axis| {
            let distance = (self.center[axis] - other.center[axis]).abs();
            distance < (self.size[axis] + other.size[axis]) / 2.0 - TOLERANCE
        })
    }
}

/// The part of a figure that no disc or text has reserved yet.
pub(super) struct FreeSpace {
    figure_width: f64,
    reserved: Vec<Area>,
}

impl FreeSpace {
    pub fn new(figure_width: f64) -> Self {
        Self { figure_width, reserved: Vec::new() }
    }

    pub fn reserve(&mut self, area: Area) {
        self.reserved.push(area);
    }

    /// Whether `area` is inside the figure and overlaps nothing. An area centred on `except` does not count,
    /// which lets a tag overlap its own disc.
    pub fn is_free(&self, area: Area, except: Option<Point>) -> bool {
        let x = area.center[0];
        let half_width = area.size[0] / 2.0;
        let is_inside = half_width <= x && x <= self.figure_width - half_width && area.top() >= 0.0;
        is_inside && !self.reserved.iter().any(|other| other.overlaps(area) && Some(other.center) != except)
    }

    /// The lowest free area of this size above a point. Near an edge of the figure the area moves inward.
    pub fn lowest_above(&self, [mut x, mut bottom]: Point, size: Point) -> Option<Area> {
        let half_width = size[0] / 2.0;
        if (0.0..self.figure_width).contains(&x) {
            x = x.min(self.figure_width - half_width).max(half_width);
        }
        while bottom >= size[1] {
            let area = Area { center: [x, bottom - size[1] / 2.0], size };
            match self.reserved.iter().find(|other| other.overlaps(area)) {
                Some(obstacle) => bottom = obstacle.top(),
                None => return Some(area),
            }
        }
        None
    }
}
