//! How a robot is drawn, on the line and in the diagram alike.

use crate::{Light, Palette, Point, Scene, Stroke, Within};

/// Below this radius a letter cannot be read.
pub(crate) const LETTERED_RADIUS: f64 = 6.0;

/// One disc: the robots of one colour and crash state on one node.
pub(crate) struct Glyph {
    pub center: Point,
    pub radius: f64,
    pub light: Light,
    pub letter: char,
    /// How far the second ring and the cross have faded in, from 0 to 1.
    pub enabled: f64,
    pub crashed: f64,
}

impl Glyph {
    pub fn draw(&self, scene: &mut Scene, palette: &Palette) {
        let Self { center: [x, y], radius, light, .. } = *self;
        let line = (radius * 0.075).within(0.8, 2.6);
        let outline = Stroke::solid(light.outline, line);
        if self.enabled > 0.0 {
            let ring = Stroke { color: light.outline.faded(self.enabled), ..outline };
            scene.disc([x, y], radius * 1.12 + line, None, Some(ring));
        }
        scene.disc([x, y], radius, Some(light.fill), Some(outline));
        let lettered = radius >= LETTERED_RADIUS;
        if self.crashed > 0.0 {
            // The arms stop short of the middle, so that the letter stays readable.
            let inner = if lettered { radius * 0.52 } else { 0.0 };
            let outer = (radius * 0.98).max(4.0);
            let arm = |[dx, dy]: Point| [[x + dx * inner, y + dy * inner], [x + dx * outer, y + dy * outer]];
            let arms = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].map(arm).to_vec();
            let width = (radius * 0.17).max(1.5);
            if lettered {
                scene.lines(
                    arms.clone(),
                    Stroke::solid(palette.paper.faded(self.crashed), width + 1.6 * line),
                );
            }
            scene.lines(arms, Stroke::solid(palette.ink.faded(self.crashed), width));
        }
        if lettered {
            scene.bold_text([x, y], self.letter.into(), (radius * 1.02).max(8.5), light.letter);
        }
    }
}

/// With its number lowered, so that r₁ cannot be taken for the rule R1.
pub(crate) fn robot_name(robot: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    std::iter::once('r').chain((robot + 1).to_string().chars().filter_map(lowered)).collect()
}

/// The robots of a whole tower. Beside several discs, × would read as the count of one.
pub(crate) fn tower_count(robots: usize, discs: usize) -> String {
    format!("{}{robots}", if discs == 1 { '×' } else { 'Σ' })
}
