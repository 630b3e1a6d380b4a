//! Draws the tags of discs: counts such as ×3, and names such as r₁.
//!
//! A tag goes on its disc's rim where there is room, and otherwise above the stack.

use super::free_space::{Area, FreeSpace};
use super::robots::{Motion, MovingDisc};
use super::stacks::Circle;
use crate::glyph::{robot_name, tower_count};
use crate::scene::text_width;
use crate::{Palette, Point, Scene, Stroke, Within};

/// A line with more towers than this in view has no room for their counts.
const MOST_COUNTED_TOWERS: usize = 160;
const MOST_NAMES_IN_A_TAG: usize = 3;
const SMALLEST_FONT: f64 = 10.5;
/// A tag on the rim would hide a disc with a smaller radius.
const SMALLEST_TAGGED_RADIUS: f64 = 8.0;
/// From this progress of a motion on, discs that are about to merge are counted as one.
const MERGED_PROGRESS: f64 = 0.85;
const LOWER_RIGHT: Point = [1.0, 1.0];
const UPPER_LEFT: Point = [-1.0, -1.0];

/// What the tags are drawn on, and with.
pub(super) struct Tags<'a> {
    pub scene: &'a mut Scene,
    pub space: &'a mut FreeSpace,
    pub palette: &'a Palette,
}

/// A tag that has found a place on the rim of its disc.
struct RimTag<'a> {
    disc: &'a MovingDisc,
    area: Area,
    text: String,
}

impl Tags<'_> {
    /// Writes the count of each disc that stands for several robots.
    pub fn draw_counts(&mut self, discs: &[MovingDisc], motion: &Motion<'_>) {
        let stacks = discs.chunk_by(|a, b| a.circle.center[0] == b.circle.center[0]);
        let needs_count = |stack: &&[MovingDisc]| stack.iter().any(|disc| shown_count(disc, motion) > 1);
        for stack in stacks.filter(needs_count).take(MOST_COUNTED_TOWERS) {
            if let Some(tags) = self.counts_on_rims(stack, motion) {
                for tag in tags {
                    self.draw_on_rim(tag);
                }
            } else {
                // One number above a stack can only be that of the whole tower.
                let total = stack.iter().map(|disc| shown_count(disc, motion)).sum();
                self.draw_above(&stack[0], tower_count(total, stack.len()));
            }
        }
    }

    /// The count tags of a stack, or `None` unless all of them fit on the rims.
    fn counts_on_rims<'a>(&self, stack: &'a [MovingDisc], motion: &Motion<'_>) -> Option<Vec<RimTag<'a>>> {
        let mut tags = Vec::new();
        for disc in stack {
            let count = shown_count(disc, motion);
            if count > 1 {
                let text = format!("×{count}");
                let area = self.place_on_rim(disc.circle, &text, LOWER_RIGHT)?;
                tags.push(RimTag { disc, area, text });
            }
        }
        Some(tags)
    }

    /// Writes the names of the `named` robots at their discs.
    pub fn draw_names(&mut self, discs: &[MovingDisc], named: &[usize]) {
        for disc in discs {
            let mut names = Vec::new();
            for &robot in disc.robots.iter().filter(|robot| named.contains(robot)) {
                if names.len() == MOST_NAMES_IN_A_TAG {
                    names.push("…".into());
                    break;
                }
                names.push(robot_name(robot));
            }
            if names.is_empty() {
                continue;
            }
            let text = names.join(" ");
            match self.place_on_rim(disc.circle, &text, UPPER_LEFT) {
                Some(area) => self.draw_on_rim(RimTag { disc, area, text }),
                None => self.draw_above(disc, text),
            }
        }
    }

    /// The area for `text` at one corner of a disc, if it is free.
    fn place_on_rim(&self, Circle { center, radius }: Circle, text: &str, corner: Point) -> Option<Area> {
        if radius < SMALLEST_TAGGED_RADIUS {
            return None;
        }
        let font = font_for(radius);
        let size = [text_width(text, font) + font * 0.6, font * 1.4];
        // The smaller the disc, the further out its tag sits, so that the letter stays readable.
        let inner_edge = radius * (2.3 - radius / 8.0).within(0.55, 1.05);
        let dx = inner_edge + size[0] / 2.0;
        let dy = (radius * 1.25 - size[1] / 2.0).min(radius * 0.62);
        let area = Area { center: [center[0] + corner[0] * dx, center[1] + corner[1] * dy], size };
        self.space.is_free(area, Some(center)).then_some(area)
    }

    fn draw_on_rim(&mut self, RimTag { disc, area, text }: RimTag<'_>) {
        let palette = disc.palette(self.palette);
        // The tag lies over its disc, so it needs a background even where the figure has none.
        let opaque = if palette.paper.alpha() == 0 { Palette::LIGHT } else { palette };
        let edge = Stroke::solid(palette.ink, 1.0);
        self.scene.centered_box(area.center, area.size, area.size[1] / 2.0, Some(opaque.paper), Some(edge));
        self.scene.bold_text(area.center, text, font_for(disc.circle.radius), opaque.ink);
        self.space.reserve(area);
    }

    fn draw_above(&mut self, disc: &MovingDisc, text: String) {
        let font = font_for(disc.circle.radius);
        let size = [text_width(&text, font) + 3.0, font * 1.25];
        if let Some(area) = self.space.lowest_above(disc.circle.center, size) {
            self.scene.bold_text(area.center, text, font, disc.palette(self.palette).ink);
            self.space.reserve(area);
        }
    }
}

/// How many robots `disc` is shown to hold. Of the discs that are about to merge, one counts all their robots,
/// and the others count none.
fn shown_count(disc: &MovingDisc, motion: &Motion<'_>) -> usize {
    if motion.progress <= MERGED_PROGRESS {
        return disc.robots.len();
    }
    let merged = motion.to.disc_of(disc.robots[0]);
    if merged.robots[0] == disc.robots[0] { merged.robots.len() } else { 0 }
}

fn font_for(radius: f64) -> f64 {
    (radius * 0.54).max(SMALLEST_FONT)
}
