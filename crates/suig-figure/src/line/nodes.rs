//! The line itself: a box for each node, and numbers.

use super::stacks::Metrics;
use crate::camera::node_label;
use crate::scene::text_width;
use crate::{Anchor, Palette, Scene, Stroke, Within};

/// Below this pitch, boxes would run together.
const BOXED_PITCH: f64 = 9.0;

pub(super) fn draw(scene: &mut Scene, metrics: &Metrics, palette: &Palette) {
    let Metrics { size: [width, _], camera, line_y, box_side, font, radius } = *metrics;
    let line = (radius * 0.06).within(1.0, 2.2);
    let margin = box_side.max(10.0);
    let first = camera.node_at(margin, width);
    let last = camera.node_at(width - margin, width);
    let first = first + i32::from(metrics.x(first) < margin);
    let last = last - i32::from(metrics.x(last) > width - margin);
    let number_font = (font * 0.8).max(11.0);
    let room =
        text_width(&node_label(first), number_font).max(text_width(&node_label(last), number_font)) + 12.0;
    let across = |from: f64, to: f64| [[from, line_y], [to, line_y]];

    if camera.pitch >= BOXED_PITCH && first <= last {
        let half = box_side / 2.0;
        let edges = (first..last).map(|node| across(metrics.x(node) + half, metrics.x(node + 1) - half));
        scene.lines(edges.collect(), Stroke::solid(palette.faint, line));
        let ends = vec![across(metrics.x(first) - half, 0.0), across(metrics.x(last) + half, width)];
        scene.lines(ends, Stroke::solid(palette.faint, line).dashed(0.1, line * 4.0));
        for node in first..=last {
            let outline = Stroke::solid(palette.muted, line);
            scene.centered_box(
                [metrics.x(node), line_y],
                [box_side; 2],
                box_side * 0.14,
                None,
                Some(outline),
            );
        }
    } else {
        let tick = |node| [[metrics.x(node), line_y], [metrics.x(node), line_y + 5.0]];
        let ticks = camera.numbered(first..=last, room).map(tick);
        scene.lines(ticks.chain([across(0.0, width)]).collect(), Stroke::solid(palette.muted, line));
    }
    for node in camera.numbered(first..=last, room) {
        let at = [metrics.x(node), line_y + (box_side / 2.0).max(4.0) + font * 0.95];
        scene.text(at, node_label(node), number_font, Anchor::Middle, palette.muted);
    }
}
