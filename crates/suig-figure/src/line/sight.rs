//! Shows how far robots see: by shading the views of the acting robots, or the view of the selected one.

use std::ops::Range;

use suig_sim::Phase;

use super::LineFigure;
use super::free_space::{Area, FreeSpace};
use super::robots::DIMMED_OPACITY;
use super::stacks::{Circle, Metrics};
use crate::scene::text_width;
use crate::{Anchor, Palette, Scene, Stroke};

/// More shaded views than this would only cover the line.
const MOST_SHADED_VIEWS: usize = 12;
/// How far the selected robot's view may reach past the figure's edge: enough to hide its round corners.
const OVERHANG: f64 = 20.0;

impl LineFigure<'_> {
    /// The first few nodes with a robot that looks in this round, and whose rule moves or recolours it.
    pub(super) fn acting_nodes(&self) -> Vec<i32> {
        let mut nodes = Vec::new();
        for (robot, act) in self.round.before.iter().zip(&self.round.acts) {
            let looks = !act.idle && act.crash != Some(Phase::Look);
            let changes = act.enabled.is_some_and(|decision| decision.changes(robot.color));
            if looks && changes && nodes.len() < MOST_SHADED_VIEWS && !nodes.contains(&robot.node) {
                nodes.push(robot.node);
            }
        }
        nodes
    }

    /// The area around the boxes that are seen from `node`.
    fn view_area(&self, metrics: &Metrics, node: i32) -> Area {
        let view_width = 2.0 * f64::from(self.scenario.phi) * self.camera.pitch;
        let size = [view_width + metrics.box_side * 1.7, (metrics.box_side * 1.5).max(8.0)];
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
        for &node in nodes {
            let Area { center, size } = self.view_area(metrics, node);
            scene.centered_box(center, size, size[1] / 2.5, Some(palette.faint.faded(opacity)), None);
        }
    }

    /// Says once what the shading means: left of the first of `nodes`, or else right of the last.
    pub(super) fn caption_views(
        &self,
        scene: &mut Scene,
        space: &FreeSpace,
        metrics: &Metrics,
        palette: &Palette,
        nodes: &[i32],
        opacity: f64,
    ) {
        let (Some(&first), Some(&last)) = (nodes.iter().min(), nodes.iter().max()) else { return };
        let text = format!("sees φ = {}", self.scenario.phi);
        let font = (metrics.font * 0.85).max(11.0);
        let size = [text_width(&text, font) * 0.9, font * 1.3];
        let distance = metrics.radius * 1.3 + 8.0 + size[0] / 2.0;
        for (node, offset) in [(first, -distance), (last, distance)] {
            let view = self.view_area(metrics, node);
            let center = [view.center[0] + offset, view.top() - size[1] / 2.0 - 1.0];
            if space.is_free(Area { center, size }, None) {
                scene.text(center, text, font, Anchor::Middle, palette.muted.faded(opacity));
                return;
            }
        }
    }

    /// The range of x that the robot drawn at `disc` sees.
    pub(super) fn sight_from(&self, disc: Circle) -> Range<f64> {
        let x = disc.center[0];
        let reach = (f64::from(self.scenario.phi) + 0.5) * self.camera.pitch;
        x - reach..x + reach
    }

    /// Shades what the robot drawn at `disc` sees, dims the rest of the line, and circles the robot.
    pub(super) fn draw_selected_view(&self, scene: &mut Scene, palette: &Palette, disc: Circle) {
        let [width, height] = self.size;
        let sight = self.sight_from(disc);
        let left = sight.start.max(-OVERHANG);
        let right = sight.end.min(width + OVERHANG);
        let center = [(left + right) / 2.0, height / 2.0];
        scene.centered_box(center, [right - left, height - 4.0], 10.0, Some(palette.faint.faded(0.2)), None);

        // A see-through layer of the background dims the nodes that are already drawn.
        let cover = Some(palette.paper.faded(1.0 - DIMMED_OPACITY * 1.6));
        for (from, to) in [(0.0, left), (right, width)] {
            if from < to {
                scene.centered_box([(from + to) / 2.0, height / 2.0], [to - from, height], 0.0, cover, None);
            }
        }

        let ring = Stroke::solid(palette.ink, 1.5).dashed(3.0, 4.5);
        scene.disc(disc.center, disc.radius * 1.3 + 3.0, None, Some(ring));
    }
}
