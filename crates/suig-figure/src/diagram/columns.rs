//! Where the nodes lie, between the frame numbers and the rule labels.

use std::ops::RangeInclusive;

use suig_sim::Algorithm;

use super::{Diagram, FONT};
use crate::scene::text_width;
use crate::{Camera, Point};

/// A narrower diagram under a line has no rule labels.
const LABELLED_WIDTH: f64 = 540.0;

pub(super) struct Columns {
    pub camera: Camera,
    width: f64,
    /// The x at which the frame numbers end, and that at which the rule labels begin.
    pub left: f64,
    pub right: f64,
}

impl Diagram<'_> {
    /// The room that a diagram this wide keeps on its left and right when it is given a
    /// [`camera`](Self::camera), for a run of `algorithm` up to `last_frame`.
    pub fn margins(algorithm: &Algorithm, last_frame: u32, width: f64) -> [f64; 2] {
        if width < LABELLED_WIDTH {
            [frame_numbers_width(last_frame, 12.0), 4.0]
        } else {
            [frame_numbers_width(last_frame, 34.0), rule_labels_width(algorithm).min(width * 0.2) - 16.0]
        }
    }

    pub(super) fn columns(&self, nodes: &RangeInclusive<i32>) -> Columns {
        let algorithm = &self.trace.scenario().algorithm;
        let last_frame = self.trace.last_frame();
        let width = self.size[0];
        if let Some(camera) = self.camera {
            let [left, right] = Self::margins(algorithm, last_frame, width);
            return Columns { camera, width, left, right: width - right };
        }
        let left = frame_numbers_width(last_frame, 34.0);
        let count = f64::from(nodes.end() - nodes.start());
        let for_labels = (width * 0.36).min(rule_labels_width(algorithm));
        // The rules give way where a few nodes need the room for their towers.
        let is_cramped = count < 16.0 && width - left - for_labels < 28.0 * (count + 1.0);
        let right = if width >= 440.0 && self.row_height >= 14.0 && !is_cramped { for_labels } else { 8.0 };
        let room = (width - left - right).max(1.0);
        let pitch = (room / (count + 1.0))
            .min((room - 16.0).max(1.0) / count.max(1.0))
            .min(self.row_height.max(26.0) * 3.0);
        let camera = Camera::new(f64::from(*nodes.start()) + count / 2.0, pitch).panned((left - right) / 2.0);
        Columns { camera, width, left, right: width - right }
    }
}

impl Columns {
    pub fn x(&self, node: i32) -> f64 {
        self.camera.x(node, self.width)
    }

    pub fn shows(&self, node: i32) -> bool {
        (self.left..=self.right).contains(&self.x(node))
    }

    /// The round numbers among `nodes` that are in view and `room` pixels apart.
    pub fn numbered(&self, nodes: &RangeInclusive<i32>, room: f64) -> Vec<i32> {
        let [first, last] = [self.left, self.right].map(|x| self.camera.node_at(x, self.width));
        let in_view = first.max(*nodes.start())..=last.min(*nodes.end());
        self.camera.numbered(in_view, room).filter(|&node| self.shows(node)).collect()
    }

    /// The part of a segment that is in view.
    pub fn clipped(&self, [from, to]: [Point; 2]) -> Option<[Point; 2]> {
        let left = self.left - 1.0;
        let right = self.right + 1.0;
        let end = |[x, y]: Point| match x.max(left).min(right) {
            inside if inside == x => [x, y],
            edge => [edge, from[1] + (to[1] - from[1]) * (edge - from[0]) / (to[0] - from[0])],
        };
        (from[0].max(to[0]) >= left && from[0].min(to[0]) <= right && left < right)
            .then(|| [end(from), end(to)])
    }
}

fn frame_numbers_width(last_frame: u32, least: f64) -> f64 {
    text_width(&last_frame.to_string(), FONT).max(least) + 22.0
}

/// The width that the rules of a round take, if they are two with long labels or three with short ones.
pub(crate) fn rule_labels_width(algorithm: &Algorithm) -> f64 {
    let widths = algorithm.rules().iter().map(|rule| text_width(&rule.label, FONT));
    2.0 * widths.fold(40.0, f64::max) + 46.0
}
