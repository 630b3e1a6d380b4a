//! The discs, on their way from one phase to the next.

use std::ops::Range;

use super::LineFigure;
use super::stacks::{Circle, Metrics, Stacks};
use crate::glyph::Glyph;
use crate::{Light, Palette, Scene};

/// How much of their colour robots keep when they are out of the selected robot's sight.
pub(super) const DIMMED: f64 = 0.25;

/// The way from the discs after one phase to those after the next.
pub(super) struct Motion<'a> {
    pub from: &'a Stacks,
    pub to: &'a Stacks,
    pub share: f64,
}

/// The robots of a disc that are bound for the same disc.
pub(super) struct MovingDisc {
    pub robots: Vec<usize>,
    pub circle: Circle,
    pub is_dimmed: bool,
}

impl Motion<'_> {
    pub fn circle(&self, robot: usize) -> Circle {
        let from = self.from.of(robot).circle;
        let to = self.to.of(robot).circle;
        let between = |from: f64, to: f64| from + (to - from) * self.share;
        Circle {
            center: [0, 1].map(|axis| between(from.center[axis], to.center[axis])),
            radius: between(from.radius, to.radius),
        }
    }

    /// The pieces in view. Those outside `sight` are dimmed.
    pub fn pieces(&self, metrics: &Metrics, sight: Option<&Range<f64>>) -> Vec<MovingDisc> {
        let mut pieces: Vec<MovingDisc> = Vec::new();
        for disc in &self.from.discs {
            let first = pieces.len();
            for &robot in &disc.robots {
                let is_bound_alike =
                    |piece: &&mut MovingDisc| self.to.disc_of[piece.robots[0]] == self.to.disc_of[robot];
                if let Some(piece) = pieces[first..].iter_mut().find(is_bound_alike) {
                    piece.robots.push(robot);
                } else {
                    let circle = self.circle(robot);
                    let is_dimmed = sight.is_some_and(|sight| !sight.contains(&circle.center[0]));
                    pieces.push(MovingDisc { robots: vec![robot], circle, is_dimmed });
                }
            }
        }
        pieces.retain(|piece| metrics.shows(piece.circle.center[0]));
        pieces
    }
}

impl MovingDisc {
    pub fn palette(&self, palette: &Palette) -> Palette {
        let mut palette = *palette;
        if self.is_dimmed {
            palette.ink = palette.ink.faded(DIMMED * 1.5);
        }
        palette
    }
}

impl LineFigure<'_> {
    pub(super) fn draw_robots(
        &self,
        scene: &mut Scene,
        palette: &Palette,
        motion: &Motion<'_>,
        pieces: &[MovingDisc],
        deciding: f64,
    ) {
        let lights = palette.lights(self.scenario.algorithm.colors());
        let mut drawn_last = None;
        for piece in pieces {
            let Circle { center, radius } = piece.circle;
            let disc = motion.from.of(piece.robots[0]);
            let target = motion.to.of(piece.robots[0]);
            let is_enabled = disc.robots.iter().any(|&robot| self.round.acts[robot].enabled.is_some());
            // Zoomed far out, many like discs fall on the same few pixels.
            let look = (((center[0] / 3.0) as i32, center[1] as i32), disc.color, disc.crashed, is_enabled);
            if self.camera.pitch < 3.0 && drawn_last.replace(look) == Some(look) {
                continue;
            }
            let light = lights[disc.color.index()].mixed(lights[target.color.index()], motion.share);
            let light = if piece.is_dimmed { dimmed(light) } else { light };
            let crashed = if disc.crashed { 1.0 } else { f64::from(target.crashed) * motion.share };
            let letter = if motion.share < 0.5 { disc.color } else { target.color }.letter();
            let enabled = f64::from(is_enabled) * deciding * (1.0 - crashed);
            Glyph { center, radius, light, letter, enabled, crashed }.draw(scene, &piece.palette(palette));
        }
    }
}

fn dimmed(light: Light) -> Light {
    let letter = light.letter.faded(if light.letter.0[0] > 0x80 { 0.9 } else { 0.4 });
    Light { fill: light.fill.faded(DIMMED), outline: light.outline.faded(DIMMED), letter, ..light }
}
