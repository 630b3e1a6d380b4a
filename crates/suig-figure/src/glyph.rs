//! Draws one disc, on the line and in the diagram alike, and spells the names and counts beside discs.
//!
//! A disc has its light's colour and letter. An enabled robot gets a ring around it, and a crashed one a cross.

use crate::{Light, Palette, Point, Scene, Stroke, Within};

/// Below this radius a letter cannot be read.
pub(crate) const LETTERED_RADIUS: f64 = 6.0;

/// One disc: the robots of one colour and crash state on one node.
pub(crate) struct Glyph {
    pub center: Point,
    pub radius: f64,
    pub light: Light,
    pub letter: char,
    /// The opacity of an enabled robot's ring, from 0 to 1.
    pub ring_opacity: f64,
    /// The opacity of a crashed robot's cross, from 0 to 1.
    pub cross_opacity: f64,
}

impl Glyph {
    pub fn draw(&self, scene: &mut Scene, palette: &Palette) {
        let Self { center, radius, light, .. } = *self;
        let outline = Stroke::solid(light.outline, (radius * 0.075).within(0.8, 2.6));
        if self.ring_opacity > 0.0 {
            let ring = Stroke { color: light.outline.faded(self.ring_opacity), ..outline };
            scene.disc(center, radius * 1.12 + outline.width, None, Some(ring));
        }
        scene.disc(center, radius, Some(light.fill), Some(outline));
        if self.cross_opacity > 0.0 {
            self.draw_cross(scene, palette, outline.width);
        }
        if self.has_letter() {
            scene.bold_text(center, self.letter.into(), (radius * 1.02).max(8.5), light.letter);
        }
    }

    fn has_letter(&self) -> bool {
        self.radius >= LETTERED_RADIUS
    }

    fn draw_cross(&self, scene: &mut Scene, palette: &Palette, outline_width: f64) {
        let Self { center: [x, y], radius, cross_opacity, .. } = *self;
        // The arms stop short of the middle, so that the letter stays readable.
        let inner = if self.has_letter() { radius * 0.52 } else { 0.0 };
        let outer = (radius * 0.98).max(4.0);
        let arm = |[dx, dy]: Point| [[x + dx * inner, y + dy * inner], [x + dx * outer, y + dy * outer]];
        let arms = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].map(arm).to_vec();
        let width = (radius * 0.17).max(1.5);
        if self.has_letter() {
            // An edge in the background's colour sets the cross off from a dark disc.
            let edge = Stroke::solid(palette.paper.faded(cross_opacity), width + 1.6 * outline_width);
            scene.lines(arms.clone(), edge);
        }
        scene.lines(arms, Stroke::solid(palette.ink.faded(cross_opacity), width));
    }
}

/// The name of the robot with this index. Its number is a subscript, so that r₁ cannot be taken for the rule R1.
pub(crate) fn robot_name(robot: usize) -> String {
    let subscript = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    let mut name = String::from("r");
    name.extend((robot + 1).to_string().chars().filter_map(subscript));
    name
}

/// The count of a whole tower: ×5 beside one disc, and Σ5 beside several, where × would seem to count only one.
pub(crate) fn tower_count(robots: usize, discs: usize) -> String {
    format!("{}{robots}", if discs == 1 { '×' } else { 'Σ' })
}
