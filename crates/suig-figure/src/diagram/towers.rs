//! Draws the robots of one row of the diagram.
//!
//! Each node's discs and counts stay in the slot that its neighbours leave. A tower with several discs takes the
//! first of these forms that fits:
//!
//! ```text
//! ( (R)×2 (W)×3 )     each disc with its own count
//! ( (R)(W) ) Σ5       shrunken discs, and the whole tower's count
//! ```

use std::cmp::Ordering;

use suig_sim::Robot;

use super::DrawnFrame;
use super::columns::Columns;
use crate::glyph::{Glyph, LETTERED_RADIUS, tower_count};
use crate::line::in_stack_order;
use crate::scene::text_width;
use crate::{Anchor, Light, Palette, Point, Scene, Stroke};

/// Below this radius there are only paths, and marks for new crashes.
const DOT_RADIUS: f64 = 2.8;
const COUNT_FONT: f64 = 10.0;
/// How many radii apart the centres of a node's discs are.
const SPACING: f64 = 2.3;
/// How far a count may reach past the columns, toward the text on either side.
const OVERHANG: f64 = 10.0;

/// What the robots of every row are drawn with.
pub(super) struct Towers<'a> {
    pub columns: &'a Columns,
    pub palette: &'a Palette,
    pub lights: &'a [Light],
    /// The radius of a disc that is not shrunken.
    pub radius: f64,
    pub row_height: f64,
}

/// The robots of one colour and crash state on one node.
struct Disc {
    /// The node, colour and crash state that the robots share.
    state: Robot,
    robots: Vec<usize>,
}

/// The part of a row in which one node may draw.
#[derive(Clone, Copy)]
struct Slot {
    left: f64,
    right: f64,
    left_paths: SidePaths,
    right_paths: SidePaths,
}

/// The paths of a tower's robots on one side of the tower, which its count should avoid.
#[derive(Clone, Copy)]
struct SidePaths {
    arrives_from_above: bool,
    leaves_below: bool,
}

impl SidePaths {
    /// The paths of `stack` toward the nodes that are `Less` or `Greater` than its own.
    fn of(stack: &[Disc], side: Ordering, earlier: &DrawnFrame, later: &DrawnFrame) -> Self {
        let node = stack[0].state.node;
        let has_robot_on_side = |row: &DrawnFrame| {
            let mut robots = stack.iter().flat_map(|disc| &disc.robots);
            robots.any(|&robot| row.robots[robot].node.cmp(&node) == side)
        };
        Self { arrives_from_above: has_robot_on_side(earlier), leaves_below: has_robot_on_side(later) }
    }

    fn is_clear(self) -> bool {
        !self.arrives_from_above && !self.leaves_below
    }

    /// `y` moved by `distance` away from the path, if there is only one.
    fn away_from_path(self, y: f64, distance: f64) -> f64 {
        match (self.arrives_from_above, self.leaves_below) {
            (true, false) => y + distance,
            (false, true) => y - distance,
            _ => y,
        }
    }
}

impl Towers<'_> {
    /// Draws the robots of `row`. Where there is no `earlier` or `later` row, `row` itself stands in.
    pub fn draw(&self, scene: &mut Scene, earlier: &DrawnFrame, row: &DrawnFrame, later: &DrawnFrame) {
        if self.radius < DOT_RADIUS {
            self.draw_new_crashes(scene, earlier, row);
            return;
        }
        let discs = discs(&row.robots);
        let stacks: Vec<&[Disc]> = discs.chunk_by(|a, b| a.state.node == b.state.node).collect();
        for (index, stack) in stacks.iter().enumerate() {
            let node = stack[0].state.node;
            if !self.columns.shows(node) {
                continue;
            }
            let x = self.columns.x(node);
            let left = if index > 0 { self.slot_edge(x, stacks[index - 1], -1.0) } else { 0.0 };
            let right = stacks.get(index + 1).map_or(f64::MAX, |next| self.slot_edge(x, next, 1.0));
            let slot = Slot {
                left: left.max(self.columns.left - OVERHANG),
                right: right.min(self.columns.right + OVERHANG),
                left_paths: SidePaths::of(stack, Ordering::Less, earlier, later),
                right_paths: SidePaths::of(stack, Ordering::Greater, earlier, later),
            };
            self.draw_stack(scene, stack, [x, row.y], slot);
        }
    }

    fn draw_new_crashes(&self, scene: &mut Scene, earlier: &DrawnFrame, row: &DrawnFrame) {
        for (now, before) in row.robots.iter().zip(&earlier.robots) {
            if now.crashed != before.crashed && self.columns.shows(now.node) {
                self.draw_disc(scene, *now, [self.columns.x(now.node), row.y], 3.0);
            }
        }
    }

    /// Where the slot of the node at `x` ends toward `neighbour`, whose `side` is -1 for left and 1 for right.
    fn slot_edge(&self, x: f64, neighbour: &[Disc], side: f64) -> f64 {
        let neighbour_x = self.columns.x(neighbour[0].state.node);
        // A lone robot needs only its disc, and two towers meet halfway.
        if is_lone_robot(neighbour) {
            neighbour_x - side * (self.radius + 1.0)
        } else {
            (x + neighbour_x) / 2.0
        }
    }

    fn draw_stack(&self, scene: &mut Scene, stack: &[Disc], [x, y]: Point, slot: Slot) {
        // A dot without a letter or a cross would say no more than the robot's path does.
        if is_lone_robot(stack) && self.radius < LETTERED_RADIUS && !stack[0].state.crashed {
            return;
        }
        let half_width = if let [only] = stack {
            self.draw_disc(scene, only.state, [x, y], self.radius);
            self.radius
        } else {
            let to_nearer_edge = (x - slot.left).min(slot.right - x);
            let most_width = (2.0 * to_nearer_edge - 2.0).min(self.columns.camera.pitch * 1.8);
            if self.try_draw_with_own_counts(scene, stack, [x, y], most_width) {
                return;
            }
            self.draw_shrunken(scene, stack, [x, y], most_width)
        };
        self.draw_tower_count(scene, stack, [x, y], half_width, slot);
    }

    /// Draws the discs side by side, each before its count, if they fit. Returns whether they did.
    fn try_draw_with_own_counts(
        &self,
        scene: &mut Scene,
        stack: &[Disc],
        [x, y]: Point,
        most_width: f64,
    ) -> bool {
        let disc_width = self.radius * SPACING;
        let width_with_count = |disc: &Disc| {
            disc_width + disc.count_text().map_or(0.0, |text| text_width(&text, COUNT_FONT) + 4.0)
        };
        let width: f64 = stack.iter().map(width_with_count).sum();
        if self.radius < LETTERED_RADIUS || width + 2.0 > most_width {
            return false;
        }
        self.draw_outline(scene, [x, y], [width + 2.0, disc_width + 2.0]);
        let mut left = x - width / 2.0;
        for disc in stack {
            self.draw_disc(scene, disc.state, [left + disc_width / 2.0, y], self.radius);
            if let Some(text) = disc.count_text() {
                scene.text([left + disc_width, y], text, COUNT_FONT, Anchor::Start, self.palette.ink);
            }
            left += width_with_count(disc);
        }
        true
    }

    /// Draws the discs side by side or one above the other, whichever shrinks them less.
    /// Returns half the width that they take.
    fn draw_shrunken(&self, scene: &mut Scene, stack: &[Disc], [x, y]: Point, most_width: f64) -> f64 {
        let length_in_radii = stack.len() as f64 * SPACING;
        let radius_across = ((most_width - 2.0) / length_in_radii).min(self.radius);
        let radius_down =
            ((self.row_height - 4.0) / length_in_radii).min(self.radius).min((most_width - 2.0) / SPACING);
        let is_across = radius_across >= radius_down;
        let radius = radius_across.max(radius_down).max(0.5);

        let long_side = radius * length_in_radii + 2.0;
        let short_side = radius * SPACING + 2.0;
        let size = if is_across { [long_side, short_side] } else { [short_side, long_side] };
        self.draw_outline(scene, [x, y], size);
        let middle = (stack.len() - 1) as f64 / 2.0;
        for (index, disc) in stack.iter().enumerate() {
            let offset = (index as f64 - middle) * radius * SPACING;
            let center = if is_across { [x + offset, y] } else { [x, y + offset] };
            self.draw_disc(scene, disc.state, center, radius);
        }
        size[0] / 2.0
    }

    /// Writes a whole tower's count, unless each disc is one robot. The count goes beside the tower, on the side
    /// without paths if there is a choice, or else between two rows.
    fn draw_tower_count(
        &self,
        scene: &mut Scene,
        stack: &[Disc],
        [x, y]: Point,
        half_width: f64,
        slot: Slot,
    ) {
        let count: usize = stack.iter().map(|disc| disc.robots.len()).sum();
        if count == stack.len() || self.row_height < COUNT_FONT + 1.0 {
            return;
        }
        let text = tower_count(count, stack.len());
        let width = text_width(&text, COUNT_FONT);
        let offset = half_width + 2.0;
        let fits_left = x - offset - width >= slot.left;
        let fits_right = x + offset + width <= slot.right;
        let prefers_left = slot.left_paths.is_clear() && !slot.right_paths.is_clear();
        let shift = ((self.row_height - COUNT_FONT - 1.0) / 2.0).min(4.0);
        if fits_left && (prefers_left || !fits_right) {
            let at = [x - offset, slot.left_paths.away_from_path(y, shift)];
            scene.text(at, text, COUNT_FONT, Anchor::End, self.palette.ink);
        } else if fits_right {
            let at = [x + offset, slot.right_paths.away_from_path(y, shift)];
            scene.text(at, text, COUNT_FONT, Anchor::Start, self.palette.ink);
        } else {
            self.draw_count_between_rows(scene, count, [x, y]);
        }
    }

    fn draw_count_between_rows(&self, scene: &mut Scene, count: usize, [x, y]: Point) {
        let text = count.to_string();
        let font = COUNT_FONT * 0.9;
        let pitch = self.columns.camera.pitch;
        let fits_across = text_width(&text, font) + 4.0 <= pitch;
        let fits_down = self.row_height - 2.0 * self.radius >= font - 1.0;
        if fits_across && fits_down {
            let at = [x + (pitch / 2.0).min(self.radius + 4.0), y - self.row_height / 2.0];
            scene.text(at, text, font, Anchor::Middle, self.palette.ink);
        }
    }

    /// Draws the rounded box which shows that several discs are on one node.
    fn draw_outline(&self, scene: &mut Scene, center: Point, size: Point) {
        let edge = Stroke::solid(self.palette.faint, 1.0);
        scene.centered_box(center, size, size[0].min(size[1]) / 2.0, Some(self.palette.paper), Some(edge));
    }

    fn draw_disc(&self, scene: &mut Scene, robot: Robot, center: Point, radius: f64) {
        let light = self.lights[robot.color.index()];
        let letter = robot.color.letter();
        let cross_opacity = if robot.crashed { 1.0 } else { 0.0 };
        Glyph { center, radius, light, letter, ring_opacity: 0.0, cross_opacity }.draw(scene, self.palette);
    }
}

impl Disc {
    /// A count such as ×3, or `None` for a single robot.
    fn count_text(&self) -> Option<String> {
        if self.robots.len() > 1 { Some(format!("×{}", self.robots.len())) } else { None }
    }
}

fn is_lone_robot(stack: &[Disc]) -> bool {
    matches!(stack, [only] if only.robots.len() == 1)
}

/// The discs of a frame, from left to right.
fn discs(robots: &[Robot]) -> Vec<Disc> {
    let mut discs: Vec<Disc> = Vec::new();
    for index in in_stack_order(robots) {
        match discs.last_mut() {
            Some(disc) if disc.state == robots[index] => disc.robots.push(index),
            _ => discs.push(Disc { state: robots[index], robots: vec![index] }),
        }
    }
    discs
}
