//! Counts and names: beside their disc where there is room, and otherwise above its stack.

use super::free_space::{Area, FreeSpace};
use super::robots::{Motion, MovingDisc};
use super::stacks::Circle;
use crate::glyph::{robot_name, tower_count};
use crate::scene::text_width;
use crate::{Palette, Point, Scene, Stroke, Within};

/// A line with more towers than this in view has no room for their counts.
const MOST_TAGS: usize = 160;
const SMALLEST_FONT: f64 = 10.5;
/// A tag would hide a smaller disc.
const TAGGED_RADIUS: f64 = 8.0;
const LOWER_RIGHT: Point = [1.0, 1.0];
const UPPER_LEFT: Point = [-1.0, -1.0];

pub(super) struct Tags<'a> {
    pub scene: &'a mut Scene,
    pub room: &'a mut FreeSpace,
    pub palette: &'a Palette,
}

impl Tags<'_> {
    pub fn draw_counts(&mut self, pieces: &[MovingDisc], motion: &Motion<'_>) {
        let count = |piece: &MovingDisc| match motion.to.of(piece.robots[0]) {
            target if motion.share > 0.85 => {
                (target.robots[0] == piece.robots[0]).then_some(target.robots.len())
            }
            _ => Some(piece.robots.len()),
        };
        let stacks = pieces.chunk_by(|a, b| a.circle.center[0] == b.circle.center[0]);
        for stack in stacks.filter(|stack| stack.iter().any(|it| count(it) > Some(1))).take(MOST_TAGS) {
            let counted = stack.iter().filter_map(|piece| Some((piece, count(piece).filter(|&it| it > 1)?)));
            let beside: Option<Vec<_>> = counted
                .map(|(piece, count)| {
                    let text = format!("×{count}");
                    Some((piece, self.beside(piece.circle, &text, LOWER_RIGHT)?, text))
                })
                .collect();
            match beside {
                Some(tags) => tags.into_iter().for_each(|(piece, area, text)| self.pill(piece, area, text)),
                // One number above a stack can only be that of the whole tower.
                None => self.above(&stack[0], tower_count(stack.iter().filter_map(count).sum(), stack.len())),
            }
        }
    }

    pub fn draw_names(&mut self, pieces: &[MovingDisc], named: &[usize]) {
        const MOST_NAMES: usize = 3;
        for piece in pieces {
            let mut robots = piece.robots.iter().filter(|robot| named.contains(robot));
            let mut names: Vec<String> = robots.by_ref().take(MOST_NAMES).map(|&it| robot_name(it)).collect();
            names.extend(robots.next().map(|_| "…".into()));
            if names.is_empty() {
                continue;
            }
            let text = names.join(" ");
            match self.beside(piece.circle, &text, UPPER_LEFT) {
                Some(area) => self.pill(piece, area, text),
                None => self.above(piece, text),
            }
        }
    }

    /// On the disc's rim, or further out for a small disc, and clear of everything else.
    fn beside(&self, Circle { center, radius }: Circle, text: &str, toward: Point) -> Option<Area> {
        let font = font_for(radius);
        let size = [text_width(text, font) + font * 0.6, font * 1.4];
        let inner_edge = radius * (2.3 - radius / 8.0).within(0.55, 1.05);
        let offset = [inner_edge + size[0] / 2.0, (radius * 1.25 - size[1] / 2.0).min(radius * 0.62)];
        let area = Area { center: [0, 1].map(|axis| center[axis] + toward[axis] * offset[axis]), size };
        (radius >= TAGGED_RADIUS && self.room.is_free(area, Some(center))).then_some(area)
    }

    fn pill(&mut self, piece: &MovingDisc, area: Area, text: String) {
        let palette = piece.palette(self.palette);
        let opaque = if palette.paper.0[3] == 0 { Palette::LIGHT } else { palette };
        let edge = Stroke::solid(palette.ink, 1.0);
        self.scene.centered_box(area.center, area.size, area.size[1] / 2.0, Some(opaque.paper), Some(edge));
        self.scene.bold_text(area.center, text, font_for(piece.circle.radius), opaque.ink);
        self.room.reserve(area);
    }

    fn above(&mut self, piece: &MovingDisc, text: String) {
        let font = font_for(piece.circle.radius);
        let size = [text_width(&text, font) + 3.0, font * 1.25];
        if let Some(area) = self.room.above(piece.circle.center, size) {
            self.scene.bold_text(area.center, text, font, piece.palette(self.palette).ink);
            self.room.reserve(area);
        }
    }
}

fn font_for(radius: f64) -> f64 {
    (radius * 0.54).max(SMALLEST_FONT)
}
