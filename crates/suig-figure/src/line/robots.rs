//! Draws the discs on their way from one phase to the next.
//!
//! The stacks are laid out before and after the phase, and each disc is interpolated between the two layouts.

use std::ops::Range;

use suig_sim::Color;

use super::LineFigure;
use super::stacks::{Circle, Metrics, Stacks};
use crate::glyph::Glyph;
use crate::{Light, Palette, Scene};

/// The opacity of the robots that are out of the selected robot's sight.
pub(super) const DIMMED_OPACITY: f64 = 0.25;
/// Below this pitch, equal discs within so many pixels are drawn only once.
const INDISTINCT_PIXELS: f64 = 3.0;

/// An instant between the layout before a phase and the layout after it.
pub(super) struct Motion<'a> {
    pub from: &'a Stacks,
    pub to: &'a Stacks,
    /// How far the discs have come, from 0 to 1.
    pub progress: f64,
}

/// The robots that share a disc both before and after the phase. A disc that divides gives several of these.
pub(super) struct MovingDisc {
    /// The robots' indices. There is at least one.
    pub robots: Vec<usize>,
    pub circle: Circle,
    pub is_dimmed: bool,
}

/// What tells two discs apart when the line is zoomed far out.
#[derive(Clone, Copy, PartialEq)]
struct Appearance {
    coarse_x: i32,
    y: i32,
    color: Color,
    crashed: bool,
    is_enabled: bool,
}

impl Motion<'_> {
    /// Where `robot` is drawn at this instant.
    pub fn circle(&self, robot: usize) -> Circle {
        let from = self.from.disc_of(robot).circle;
        let to = self.to.disc_of(robot).circle;
        let between = |from: f64, to: f64| from + (to - from) * self.progress;
        Circle {
            center: [between(from.center[0], to.center[0]), between(from.center[1], to.center[1])],
            radius: between(from.radius, to.radius),
        }
    }

    /// The discs in view. A disc whose x is outside `sight` is dimmed.
    pub fn discs(&self, metrics: &Metrics, sight: Option<&Range<f64>>) -> Vec<MovingDisc> {
        let mut moving: Vec<MovingDisc> = Vec::new();
        for origin in &self.from.discs {
            let first_of_origin = moving.len();
            for &robot in &origin.robots {
                let target = self.to.disc_index[robot];
                let from_origin = &mut moving[first_of_origin..];
                match from_origin.iter_mut().find(|disc| self.to.disc_index[disc.robots[0]] == target) {
                    Some(disc) => disc.robots.push(robot),
                    None => {
                        let circle = self.circle(robot);
                        let is_dimmed = sight.is_some_and(|sight| !sight.contains(&circle.center[0]));
                        moving.push(MovingDisc { robots: vec![robot], circle, is_dimmed });
                    }
                }
            }
        }
        moving.retain(|disc| metrics.shows(disc.circle.center[0]));
        moving
    }
}

impl MovingDisc {
    /// The palette for this disc's cross and tags, which are dimmed along with the disc.
    pub fn palette(&self, palette: &Palette) -> Palette {
        let mut palette = *palette;
        if self.is_dimmed {
            palette.ink = palette.ink.faded(DIMMED_OPACITY * 1.5);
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
        discs: &[MovingDisc],
    ) {
        let lights = palette.lights(self.scenario.algorithm.colors());
        let decision_opacity = self.decision_opacity();
        let mut drawn_last = None;
        for disc in discs {
            let Circle { center, radius } = disc.circle;
            let from = motion.from.disc_of(disc.robots[0]);
            let to = motion.to.disc_of(disc.robots[0]);
            let is_enabled = from.robots.iter().any(|&robot| self.round.acts[robot].enabled.is_some());

            if self.camera.pitch < INDISTINCT_PIXELS {
                let appearance = Appearance {
                    coarse_x: (center[0] / INDISTINCT_PIXELS) as i32,
                    y: center[1] as i32,
                    color: from.color,
                    crashed: from.crashed,
                    is_enabled,
                };
                if drawn_last == Some(appearance) {
                    continue;
                }
                drawn_last = Some(appearance);
            }

            let light = lights[from.color.index()].mixed(lights[to.color.index()], motion.progress);
            let light = if disc.is_dimmed { dimmed(light) } else { light };
            let letter = if motion.progress < 0.5 { from.color.letter() } else { to.color.letter() };
            let cross_opacity = match (from.crashed, to.crashed) {
                (true, _) => 1.0,
                (false, true) => motion.progress,
                (false, false) => 0.0,
            };
            let ring_opacity = if is_enabled { decision_opacity * (1.0 - cross_opacity) } else { 0.0 };
            let glyph = Glyph { center, radius, light, letter, ring_opacity, cross_opacity };
            glyph.draw(scene, &disc.palette(palette));
        }
    }
}

fn dimmed(light: Light) -> Light {
    // A white letter would vanish on a pale disc, so it keeps more of its opacity than a black one.
    let is_letter_white = light.letter.0[0] > 0x80;
    Light {
        fill: light.fill.faded(DIMMED_OPACITY),
        outline: light.outline.faded(DIMMED_OPACITY),
        letter: light.letter.faded(if is_letter_white { 0.9 } else { 0.4 }),
        ..light
    }
}
