//! The robots' ways from row to row.

use super::Row;
use super::columns::Columns;
use crate::glyph::LETTERED_RADIUS;
use crate::line::in_stack_order;
use crate::{Light, Point, Scene, Stroke, Within};

/// A stretch of a path has the colour that the robot moves in. Where discs are too small for
/// letters, dashes tell the colours apart.
pub(super) fn draw(scene: &mut Scene, rows: &[Row], columns: &Columns, lights: &[Light], radius: f64) {
    let mut by_color: Vec<Vec<[Point; 2]>> = vec![Vec::new(); lights.len()];
    let snap = |x: f64| if columns.camera.pitch < 2.0 { x.round() } else { x };
    for (robot, _) in in_stack_order(&rows[0].robots) {
        let mut start = 0;
        for end in 1..rows.len() {
            let course = |row: usize| {
                let from = rows[row - 1].robots[robot];
                let to = rows[row].robots[robot];
                (to.node - from.node, to.color)
            };
            if end + 1 < rows.len() && course(end + 1) == course(end) {
                continue;
            }
            let point = |row: usize| [snap(columns.x(rows[row].robots[robot].node)), rows[row].y];
            let segment = [point(start), point(end)];
            let segments = &mut by_color[course(end).1.index()];
            // The robots of a tower follow each other here, and share their paths.
            if !segments.iter().rev().take(rows.len()).any(|drawn| *drawn == segment) {
                segments.push(segment);
            }
            start = end;
        }
    }
    for (index, segments) in by_color.into_iter().enumerate() {
        let width = (radius * 0.3).within(if index == 0 { 1.0 } else { 2.0 }, 3.0);
        let stroke = Stroke::solid(lights[index].path, width);
        let is_dashed = index > 1 && radius < LETTERED_RADIUS;
        let segments = segments.into_iter().filter_map(|segment| columns.clipped(segment)).collect();
        scene
            .lines(segments, if is_dashed { stroke.dashed((index * index - 3) as f64, 4.5) } else { stroke });
    }
}
