//! How far robots see.

use std::ops::Range;

use suig_sim::{Act, Phase, Robot};

use super::LineFigure;
use super::free_space::{Area, FreeSpace};
use super::robots::DIMMED;
use super::stacks::Metrics;
use crate::scene::text_width;
use crate::{Anchor, Palette, Scene};

/// More shaded views than this would only cover the line.
const MOST_SHADED_VIEWS: usize = 12;

impl LineFigure<'_> {
    /// The nodes of the robots that look in this round, and then change something.
    pub(super) fn acting_nodes(&self) -> Vec<i32> {
        let acts = |(robot, act): &(&Robot, &Act)| {
            act.enabled.is_some_and(|it| it.changes(robot.color))
                && !act.idle
                && act.crash != Some(Phase::Look)
        };
        let mut nodes = Vec::new();
        for (robot, _) in self.round.before.iter().zip(&self.round.acts).filter(acts) {
            if nodes.len() < MOST_SHADED_VIEWS && !nodes.contains(&robot.node) {
                nodes.push(robot.node);
            }
        }
        nodes
    }

    fn band(&self, metrics: &Metrics, node: i32) -> Area {
        let reach = 2.0 * f64::from(self.scenario.phi) * self.camera.pitch;
        let size = [reach + metrics.box_side * 1.7, (metrics.box_side * 1.5).max(8.0)];
        Area { center: [metrics.x(node), metrics.line_y], size }
    }

    /// Shades the boxes that are seen from `nodes`.
    pub(super) fn shade_views(
        &self,
        scene: &mut Scene,
        metrics: &Metrics,
        palette: &Palette,
        nodes: &[i32],
        opacity: f64,
    ) {
        for Area { center, size } in nodes.iter().map(|&node| self.band(metrics, node)) {
            scene.centered_box(center, size, size[1] / 2.5, Some(palette.faint.faded(opacity)), None);
        }
    }

    /// Says once what the bands are, outside the outermost of `nodes`.
    pub(super) fn caption_views(
        &self,
        scene: &mut Scene,
        room: &FreeSpace,
        metrics: &Metrics,
        palette: &Palette,
        nodes: &[i32],
        opacity: f64,
    ) {
        let text = format!("sees φ = {}", self.scenario.phi);
        let font = (metrics.font * 0.85).max(11.0);
        let size = [text_width(&text, font) * 0.9, font * 1.3];
        let outside = |(node, side): (Option<&i32>, f64)| {
            let band = self.band(metrics, *node?);
            let x = band.center[0] + side * (metrics.radius * 1.3 + 8.0 + size[0] / 2.0);
            Some(Area { center: [x, band.top() - size[1] / 2.0 - 1.0], size })
        };
        let mut places =
            [(nodes.iter().min(), -1.0), (nodes.iter().max(), 1.0)].into_iter().filter_map(outside);
        if let Some(area) = places.find(|&area| room.is_free(area, None)) {
            scene.text(area.center, text, font, Anchor::Middle, palette.muted.faded(opacity));
        }
    }

    /// Shades the stretch that one robot sees, and veils the rest.
    pub(super) fn draw_selected_view(&self, scene: &mut Scene, palette: &Palette, sight: &Range<f64>) {
        let [width, height] = self.size;
        let left = sight.start.max(-20.0);
        let right = sight.end.min(width + 20.0);
        let shade = Some(palette.faint.faded(0.2));
        scene.centered_box(
            [(left + right) / 2.0, height / 2.0],
            [right - left, height - 4.0],
            10.0,
            shade,
            None,
        );
        let veil = Some(palette.paper.faded(1.0 - DIMMED * 1.6));
        for (from, to) in [(0.0, left), (right, width)].into_iter().filter(|(from, to)| from < to) {
            scene.centered_box([(from + to) / 2.0, height / 2.0], [to - from, height], 0.0, veil, None);
        }
    }
}
