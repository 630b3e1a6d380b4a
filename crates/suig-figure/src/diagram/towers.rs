//! The robots of one row. Each node's discs and counts keep to the room that its neighbours leave.

use std::cmp::Ordering::{Greater, Less};

use suig_sim::Robot;

use super::Row;
use super::columns::Columns;
use crate::glyph::{Glyph, LETTERED_RADIUS, tower_count};
use crate::line::in_stack_order;
use crate::scene::text_width;
use crate::{Anchor, Light, Palette, Point, Scene, Stroke};

/// Below this radius there are only paths, and marks for new crashes.
const DOT_RADIUS: f64 = 2.8;
const COUNT_FONT: f64 = 10.0;
/// How many radii apart the discs of a node are.
const SPACING: f64 = 2.3;

pub(super) struct Towers<'a> {
    pub columns: &'a Columns,
    pub palette: &'a Palette,
    pub lights: &'a [Light],
    pub radius: f64,
    pub row_height: f64,
}

/// The robots of one colour and crash state on one node.
struct Disc {
    robot: Robot,
    robots: Vec<usize>,
}

/// The part of a row in which one node may draw.
#[derive(Clone, Copy)]
struct Slot {
    left: f64,
    right: f64,
    /// For the left and the right: whether a path comes from above there, and whether one leaves below.
    paths: [[bool; 2]; 2],
}

impl Towers<'_> {
    pub fn draw(&self, scene: &mut Scene, [earlier, row, later]: [&Row; 3]) {
        if self.radius < DOT_RADIUS {
            let crashing =
                row.robots.iter().zip(&earlier.robots).filter(|(now, before)| now.crashed != before.crashed);
            for (robot, _) in crashing.filter(|(robot, _)| self.columns.shows(robot.node)) {
                self.draw_disc(scene, *robot, [self.columns.x(robot.node), row.y], 3.0);
            }
            return;
        }
        let discs = discs(&row.robots);
        let stacks: Vec<&[Disc]> = discs.chunk_by(|a, b| a.robot.node == b.robot.node).collect();
        for (index, stack) in stacks.iter().enumerate().filter(|(_, it)| self.columns.shows(it[0].robot.node))
        {
            let x = self.columns.x(stack[0].robot.node);
            // A lone robot needs only its disc, and two towers meet halfway.
            let edge = |neighbour: Option<&&[Disc]>, side: f64| {
                let other = self.columns.x(neighbour?[0].robot.node);
                let is_lone = matches!(neighbour?, [only] if only.robots.len() == 1);
                Some(if is_lone { other - side * (self.radius + 1.0) } else { (x + other) / 2.0 })
            };
            let left =
                edge(stacks.get(index.wrapping_sub(1)), -1.0).unwrap_or(0.0).max(self.columns.left - 10.0);
            let right = edge(stacks.get(index + 1), 1.0).unwrap_or(f64::MAX).min(self.columns.right + 10.0);
            let node = stack[0].robot.node;
            let robots = || stack.iter().flat_map(|disc| &disc.robots);
            let has_path = |row: &Row, side| robots().any(|&robot| row.robots[robot].node.cmp(&node) == side);
            let paths = [Less, Greater].map(|side| [earlier, later].map(|row| has_path(row, side)));
            self.draw_stack(scene, stack, [x, row.y], Slot { left, right, paths });
        }
    }

    fn draw_stack(&self, scene: &mut Scene, stack: &[Disc], [x, y]: Point, slot: Slot) {
        let half_width = match stack {
            // Without a letter, its path says all that a dot would.
            [only] if only.robots.len() == 1 && self.radius < LETTERED_RADIUS && !only.robot.crashed => {
                return;
            }
            [only] => {
                self.draw_disc(scene, only.robot, [x, y], self.radius);
                self.radius
            }
            _ => {
                let room =
                    (2.0 * (x - slot.left).min(slot.right - x) - 2.0).min(self.columns.camera.pitch * 1.8);
                if self.draw_with_own_counts(scene, stack, [x, y], room) {
                    return;
                }
                self.draw_packed(scene, stack, [x, y], room)
            }
        };
        let count: usize = stack.iter().map(|disc| disc.robots.len()).sum();
        if count > stack.len() {
            self.draw_count(scene, (count, stack.len()), [x, y], half_width, slot);
        }
    }

    /// The discs side by side, each before its count. Gives whether that fits into `room`.
    fn draw_with_own_counts(&self, scene: &mut Scene, stack: &[Disc], [x, y]: Point, room: f64) -> bool {
        let count = |disc: &Disc| (disc.robots.len() > 1).then(|| format!("×{}", disc.robots.len()));
        let step = |disc: &Disc| {
            self.radius * SPACING + count(disc).map_or(0.0, |it| text_width(&it, COUNT_FONT) + 4.0)
        };
        let width: f64 = stack.iter().map(step).sum();
        if self.radius < LETTERED_RADIUS || width + 2.0 > room {
            return false;
        }
        self.draw_outline(scene, [x, y], [width + 2.0, self.radius * SPACING + 2.0]);
        let mut left = x - width / 2.0;
        for disc in stack {
            self.draw_disc(scene, disc.robot, [left + self.radius * SPACING / 2.0, y], self.radius);
            if let Some(count) = count(disc) {
                scene.text(
                    [left + self.radius * SPACING, y],
                    count,
                    COUNT_FONT,
                    Anchor::Start,
                    self.palette.ink,
                );
            }
            left += step(disc);
        }
        true
    }

    /// The discs shrunk, side by side or one above the other, whichever leaves them larger. Gives half their width.
    fn draw_packed(&self, scene: &mut Scene, stack: &[Disc], center: Point, room: f64) -> f64 {
        let length = stack.len() as f64 * SPACING;
        let across = ((room - 2.0) / length).min(self.radius);
        let down = ((self.row_height - 4.0) / length).min(self.radius).min((room - 2.0) / SPACING);
        let (axis, radius) = if across >= down { (0, across.max(0.5)) } else { (1, down.max(0.5)) };
        let mut size = [radius * SPACING + 2.0; 2];
        size[axis] = radius * length + 2.0;
        self.draw_outline(scene, center, size);
        for (place, disc) in stack.iter().enumerate() {
            let mut at = center;
            at[axis] += (place as f64 - (stack.len() - 1) as f64 / 2.0) * radius * SPACING;
            self.draw_disc(scene, disc.robot, at, radius);
        }
        size[0] / 2.0
    }

    /// A whole tower's count: on the side that its path leaves free, or else raised between two rows.
    fn draw_count(
        &self,
        scene: &mut Scene,
        (count, discs): (usize, usize),
        [x, y]: Point,
        half_width: f64,
        slot: Slot,
    ) {
        let text = tower_count(count, discs);
        let width = text_width(&text, COUNT_FONT);
        let inner = half_width + 2.0;
        if self.row_height < COUNT_FONT + 1.0 {
            return;
        }
        let fits_left = x - inner - width >= slot.left;
        let fits_right = x + inner + width <= slot.right;
        let [is_left_free, is_right_free] = slot.paths.map(|paths| paths == [false; 2]);
        let dodge = ((self.row_height - COUNT_FONT - 1.0) / 2.0).min(4.0);
        let [left_y, right_y] =
            slot.paths.map(|[above, below]| y + dodge * (f64::from(above) - f64::from(below)));
        if fits_left && (!fits_right || (is_left_free && !is_right_free)) {
            scene.text([x - inner, left_y], text, COUNT_FONT, Anchor::End, self.palette.ink);
        } else if fits_right {
            scene.text([x + inner, right_y], text, COUNT_FONT, Anchor::Start, self.palette.ink);
        } else {
            self.draw_raised_count(scene, count, [x, y]);
        }
    }

    fn draw_raised_count(&self, scene: &mut Scene, count: usize, [x, y]: Point) {
        let text = count.to_string();
        let font = COUNT_FONT * 0.9;
        let fits_across = text_width(&text, font) + 4.0 <= self.columns.camera.pitch;
        if fits_across && self.row_height - 2.0 * self.radius >= font - 1.0 {
            let at =
                [x + (self.columns.camera.pitch / 2.0).min(self.radius + 4.0), y - self.row_height / 2.0];
            scene.text(at, text, font, Anchor::Middle, self.palette.ink);
        }
    }

    fn draw_outline(&self, scene: &mut Scene, center: Point, size: Point) {
        let edge = Stroke::solid(self.palette.faint, 1.0);
        scene.centered_box(center, size, size[0].min(size[1]) / 2.0, Some(self.palette.paper), Some(edge));
    }

    fn draw_disc(&self, scene: &mut Scene, robot: Robot, center: Point, radius: f64) {
        let light = self.lights[robot.color.index()];
        let letter = robot.color.letter();
        Glyph { center, radius, light, letter, enabled: 0.0, crashed: robot.crashed.into() }
            .draw(scene, self.palette);
    }
}

fn discs(robots: &[Robot]) -> Vec<Disc> {
    let mut discs: Vec<Disc> = Vec::new();
    for (index, is_first) in in_stack_order(robots) {
        match discs.last_mut() {
            Some(disc) if !is_first => disc.robots.push(index),
            _ => discs.push(Disc { robot: robots[index], robots: vec![index] }),
        }
    }
    discs
}
