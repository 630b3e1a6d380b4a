//! Draws the line itself: a box for each node, or only ticks when zoomed far out, and the nodes' numbers.

use std::ops::RangeInclusive;

use super::stacks::Metrics;
use crate::camera::node_label;
use crate::scene::text_width;
use crate::{Anchor, Palette, Point, Scene, Stroke, Within};

/// Below this pitch, boxes would run together.
const BOXED_PITCH: f64 = 9.0;
const TICK_LENGTH: f64 = 5.0;
const GAP_BETWEEN_NUMBERS: f64 = 12.0;

pub(super) fn draw(scene: &mut Scene, metrics: &Metrics, palette: &Palette) {
    let Metrics { size: [width, _], camera, line_y, box_side, font, radius } = *metrics;
    let thickness = (radius * 0.06).within(1.0, 2.2);
    let (first, last) = nodes_in_view(metrics).into_inner();
    let number_font = (font * 0.8).max(11.0);
    let number_width = |node| text_width(&node_label(node), number_font);
    let number_spacing = number_width(first).max(number_width(last)) + GAP_BETWEEN_NUMBERS;

    if camera.pitch >= BOXED_PITCH && first <= last {
        draw_boxes(scene, metrics, palette, first..=last, thickness);
    } else {
        let mut segments = Vec::new();
        for node in camera.nodes_to_number(first..=last, number_spacing) {
            let x = metrics.x(node);
            segments.push([[x, line_y], [x, line_y + TICK_LENGTH]]);
        }
        segments.push(along_line(metrics, 0.0, width));
        scene.lines(segments, Stroke::solid(palette.muted, thickness));
    }
    for node in camera.nodes_to_number(first..=last, number_spacing) {
        let at = [metrics.x(node), line_y + (box_side / 2.0).max(4.0) + font * 0.95];
        scene.text(at, node_label(node), number_font, Anchor::Middle, palette.muted);
    }
}

/// The nodes whose boxes keep clear of the figure's edges.
fn nodes_in_view(metrics: &Metrics) -> RangeInclusive<i32> {
    let width = metrics.size[0];
    let margin = metrics.box_side.max(10.0);
    let mut first = metrics.camera.node_at(margin, width);
    if metrics.x(first) < margin {
        first += 1;
    }
    let mut last = metrics.camera.node_at(width - margin, width);
    if metrics.x(last) > width - margin {
        last -= 1;
    }
    first..=last
}

/// Draws the boxes, the edges between them, and dots at both ends to show that the line goes on.
fn draw_boxes(
    scene: &mut Scene,
    metrics: &Metrics,
    palette: &Palette,
    nodes: RangeInclusive<i32>,
    thickness: f64,
) {
    let Metrics { size: [width, _], line_y, box_side, .. } = *metrics;
    let (first, last) = nodes.into_inner();
    let half = box_side / 2.0;
    let stroke = Stroke::solid(palette.faint, thickness);

    let edge_after = |node| along_line(metrics, metrics.x(node) + half, metrics.x(node + 1) - half);
    scene.lines((first..last).map(edge_after).collect(), stroke);

    let left_end = along_line(metrics, metrics.x(first) - half, 0.0);
    let right_end = along_line(metrics, metrics.x(last) + half, width);
    scene.lines(vec![left_end, right_end], stroke.dashed(0.1, thickness * 4.0));

    let outline = Stroke::solid(palette.muted, thickness);
    for node in first..=last {
        scene.centered_box([metrics.x(node), line_y], [box_side; 2], box_side * 0.14, None, Some(outline));
    }
}

fn along_line(metrics: &Metrics, from_x: f64, to_x: f64) -> [Point; 2] {
    [[from_x, metrics.line_y], [to_x, metrics.line_y]]
}
