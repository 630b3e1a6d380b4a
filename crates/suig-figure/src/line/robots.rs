//! The discs, on their way from one phase to the next.

use super::LineFigure;
use super::stacks::{Metrics, Stacks};
use crate::glyph::{Glyph, LETTERED_RADIUS};
use crate::scene::text_width;
use crate::{Light, Palette, Point, Scene, Stroke};

/// How much of their colour robots keep when they are out of the selected robot's sight.
pub(super) const DIMMED: f64 = 0.25;

impl LineFigure<'_> {
    pub(super) fn draw_robots(
        &self,
        scene: &mut Scene,
        metrics: &Metrics,
        palette: &Palette,
        motion: &Motion<'_>,
        sight: Option<std::ops::Range<f64>>,
        deciding: f64,
    ) {
        let lights = palette.lights(self.scenario.algorithm.colors());
        let (mut drawn_last, mut counts) = (None, Vec::new());
        for disc in &motion.from.discs {
            // A disc comes apart if its robots are bound for different discs.
            let mut pieces: Vec<(usize, usize)> = Vec::new();
            for &robot in &disc.robots {
                let bound_alike =
                    |(other, _): &&mut (usize, usize)| motion.to.disc_of[*other] == motion.to.disc_of[robot];
                match pieces.iter_mut().find(bound_alike) {
                    Some((_, count)) => *count += 1,
                    None => pieces.push((robot, 1)),
                }
            }
            for (robot, count) in pieces {
                let (center, target) = (motion.center(robot), motion.to.of(robot));
                let is_enabled = disc.robots.iter().any(|&robot| self.round.acts[robot].enabled.is_some());
                // Zoomed far out, many like discs fall on the same few pixels.
                let look =
                    (((center[0] / 3.0) as i32, center[1] as i32), disc.color, disc.crashed, is_enabled);
                if !metrics.shows(center[0])
                    || (metrics.camera.pitch < 3.0 && drawn_last.replace(look) == Some(look))
                {
                    continue;
                }
                let mut light = lights[disc.color.index()].mixed(lights[target.color.index()], motion.share);
                let mut palette = *palette;
                if sight.as_ref().is_some_and(|sight| !sight.contains(&center[0])) {
                    (light, palette.ink) = (dimmed(light), palette.ink.faded(DIMMED * 1.5));
                }
                let crashed = if disc.crashed { 1.0 } else { f64::from(target.crashed) * motion.share };
                let letter = if motion.share < 0.5 { disc.color } else { target.color }.letter();
                let enabled = f64::from(is_enabled) * deciding * (1.0 - crashed);
                Glyph { center, radius: metrics.radius, light, letter, enabled, crashed }
                    .draw(scene, &palette);
                let count = if motion.share > 0.85 { target.robots.len() } else { count };
                if count > 1 && metrics.radius >= LETTERED_RADIUS {
                    counts.push((palette, center, count));
                }
            }
        }
        for (palette, center, count) in counts {
            draw_count(scene, &palette, center, metrics.radius, count);
        }
    }
}

/// The way from the discs after one phase to those after the next.
pub(super) struct Motion<'a> {
    pub from: &'a Stacks,
    pub to: &'a Stacks,
    pub share: f64,
}

impl Motion<'_> {
    pub fn center(&self, robot: usize) -> Point {
        let (from, to) = (self.from.of(robot).center, self.to.of(robot).center);
        [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * self.share)
    }
}

fn dimmed(light: Light) -> Light {
    let letter = light.letter.faded(if light.letter.0[0] > 0x80 { 0.9 } else { 0.4 });
    Light { fill: light.fill.faded(DIMMED), outline: light.outline.faded(DIMMED), letter, ..light }
}

fn draw_count(scene: &mut Scene, palette: &Palette, [x, y]: Point, radius: f64, count: usize) {
    let (text, font) = (format!("×{count}"), (radius * 0.52).max(9.5));
    let size = [text_width(&text, font) + font * 0.8, font * 1.4];
    let center = [x + radius * 0.52 + size[0] / 2.0, y + radius * 0.62];
    let (fill, ink) = if palette.paper.0[3] == 0 {
        (Palette::LIGHT.paper, Palette::LIGHT.ink)
    } else {
        (palette.paper, palette.ink)
    };
    scene.centered_box(center, size, size[1] / 2.0, Some(fill), Some(Stroke::solid(palette.ink, 1.0)));
    scene.bold_text(center, text, font, ink);
}
