//! Draws each robot's path from row to row.
//!
//! A segment has the colour that the robot moves in. Steps with the same move and colour make one segment.

use super::DrawnFrame;
use super::columns::Columns;
use crate::glyph::LETTERED_RADIUS;
use crate::line::in_stack_order;
use crate::{Light, Point, Scene, Stroke, Within};

/// Below this pitch, paths snap to whole pixels, so that neighbouring robots share segments.
const SNAPPED_PITCH: f64 = 2.0;

/// Draws the paths through `rows`, of which there is at least one. `radius` is that of the discs.
pub(super) fn draw(scene: &mut Scene, rows: &[DrawnFrame], columns: &Columns, lights: &[Light], radius: f64) {
    for (color, segments) in segments_by_color(rows, columns, lights.len()).into_iter().enumerate() {
        let in_view = segments.into_iter().filter_map(|segment| columns.clipped(segment)).collect();
        scene.lines(in_view, stroke(color, lights[color], radius));
    }
}

fn segments_by_color(rows: &[DrawnFrame], columns: &Columns, colors: usize) -> Vec<Vec<[Point; 2]>> {
    let mut by_color: Vec<Vec<[Point; 2]>> = vec![Vec::new(); colors];
    let snap = |x: f64| if columns.camera.pitch < SNAPPED_PITCH { x.round() } else { x };
    for robot in in_stack_order(&rows[0].robots) {
        let point = |row: usize| [snap(columns.x(rows[row].robots[robot].node)), rows[row].y];
        let step_into = |row: usize| {
            let from = rows[row - 1].robots[robot];
            let to = rows[row].robots[robot];
            (to.node - from.node, to.color)
        };
        let mut start = 0;
        for end in 1..rows.len() {
            let goes_straight_on = end + 1 < rows.len() && step_into(end + 1) == step_into(end);
            if goes_straight_on {
                continue;
            }
            let segment = [point(start), point(end)];
            let segments = &mut by_color[rows[end].robots[robot].color.index()];
            // The robots of a tower come one after another, so a segment that they share is among the latest.
            if !segments.iter().rev().take(rows.len()).any(|drawn| *drawn == segment) {
                segments.push(segment);
            }
            start = end;
        }
    }
    by_color
}

/// The stroke for the table's colour with index `color`. Where discs are too small for letters, the strokes tell
/// the colours apart: the first is thin, the second is thick, and the others have longer and longer dashes.
fn stroke(color: usize, light: Light, radius: f64) -> Stroke {
    let least_width = if color == 0 { 1.0 } else { 2.0 };
    let solid = Stroke::solid(light.path, (radius * 0.3).within(least_width, 3.0));
    if color > 1 && radius < LETTERED_RADIUS { solid.dashed((color * color - 3) as f64, 4.5) } else { solid }
}
