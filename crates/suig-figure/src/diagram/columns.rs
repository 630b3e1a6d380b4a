//! Divides the diagram's width: frame numbers on the left, rule labels on the right, and the nodes between them.

use std::ops::RangeInclusive;

use suig_sim::Algorithm;

use super::{Diagram, FONT};
use crate::scene::text_width;
use crate::{Camera, Point};

/// The least width at which a diagram under a line has rule labels.
const LABELLED_WIDTH: f64 = 540.0;
/// The least width at which a diagram that stands alone has rule labels.
const LABELLED_WIDTH_ALONE: f64 = 440.0;
/// The least height of a row with rule labels.
const LABELLED_ROW_HEIGHT: f64 = 14.0;

/// The part of the diagram that holds a column for each node.
pub(super) struct Columns {
    pub camera: Camera,
    /// The width of the whole diagram.
    width: f64,
    /// The x at which the frame numbers end.
    pub left: f64,
    /// The x at which the rule labels begin.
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

    /// The columns under the given camera's nodes, or without a camera, columns that fit `nodes`.
    pub(super) fn columns(&self, nodes: &RangeInclusive<i32>) -> Columns {
        let Some(camera) = self.camera else { return self.columns_fitting(nodes) };
        let width = self.size[0];
        let [left, right] = Self::margins(&self.trace.scenario().algorithm, self.trace.last_frame(), width);
        Columns { camera, width, left, right: width - right }
    }

    fn columns_fitting(&self, nodes: &RangeInclusive<i32>) -> Columns {
        let width = self.size[0];
        let edges = f64::from(nodes.end() - nodes.start());
        let left_margin = frame_numbers_width(self.trace.last_frame(), 34.0);
        let labels_width = (width * 0.36).min(rule_labels_width(&self.trace.scenario().algorithm));
        // The rule labels give way where a few nodes need the room for their towers.
        let is_cramped = edges < 16.0 && width - left_margin - labels_width < 28.0 * (edges + 1.0);
        let has_labels =
            width >= LABELLED_WIDTH_ALONE && self.row_height >= LABELLED_ROW_HEIGHT && !is_cramped;
        let right_margin = if has_labels { labels_width } else { 8.0 };

        // The outer nodes keep half a pitch, and at least 8 pixels, from the margins.
        let inner_width = (width - left_margin - right_margin).max(1.0);
        let fitting_pitch = (inner_width / (edges + 1.0)).min((inner_width - 16.0).max(1.0) / edges.max(1.0));
        // A larger pitch would make the paths of moving robots too flat.
        let pitch = fitting_pitch.min(self.row_height.max(26.0) * 3.0);
        let middle_node = f64::from(*nodes.start()) + edges / 2.0;
        let camera = Camera::new(middle_node, pitch).panned((left_margin - right_margin) / 2.0);
        Columns { camera, width, left: left_margin, right: width - right_margin }
    }
}

impl Columns {
    pub fn x(&self, node: i32) -> f64 {
        self.camera.x(node, self.width)
    }

    pub fn shows(&self, node: i32) -> bool {
        (self.left..=self.right).contains(&self.x(node))
    }

    /// The nodes that get a number and a guide: in view, and at least `spacing` pixels apart.
    pub fn nodes_to_number(&self, nodes: &RangeInclusive<i32>, spacing: f64) -> Vec<i32> {
        let [first, last] = [self.left, self.right].map(|x| self.camera.node_at(x, self.width));
        let in_view = first.max(*nodes.start())..=last.min(*nodes.end());
        self.camera.nodes_to_number(in_view, spacing).filter(|&node| self.shows(node)).collect()
    }

    /// The part of a segment that is in view.
    pub fn clipped(&self, [from, to]: [Point; 2]) -> Option<[Point; 2]> {
        let left = self.left - 1.0;
        let right = self.right + 1.0;
        let is_in_view = from[0].max(to[0]) >= left && from[0].min(to[0]) <= right && left < right;
        if !is_in_view {
            return None;
        }
        let y_at = |x: f64| from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0]);
        let clip = |[x, y]: Point| {
            let inside = x.max(left).min(right);
            if inside == x { [x, y] } else { [inside, y_at(inside)] }
        };
        Some([clip(from), clip(to)])
    }
}

/// The width of the frame numbers with their padding.
fn frame_numbers_width(last_frame: u32, least_text_width: f64) -> f64 {
    text_width(&last_frame.to_string(), FONT).max(least_text_width) + 22.0
}

/// A width that holds two of the table's longest labels, or three short ones.
pub(crate) fn rule_labels_width(algorithm: &Algorithm) -> f64 {
    let widths = algorithm.rules().iter().map(|rule| text_width(&rule.label, FONT));
    2.0 * widths.fold(40.0, f64::max) + 46.0
}
