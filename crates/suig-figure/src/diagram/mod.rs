//! Lays out the space-time diagram: the line from left to right, and a row for each frame.
//!
//! ```text
//! round    0    1    2    rules fired      the header
//!     0   (W)  (W)  (W)
//!            ╲  │  ╱                       `paths`
//!     1        (W)×3      R1               `towers`
//!        └─────────────┘                   `columns`
//! ```
//!
//! Only the rows in view are computed, so the cost does not grow with the length of the run.

mod columns;
mod paths;
mod towers;

use suig_sim::{Robot, Round, Trace};

use self::columns::Columns;
pub(crate) use self::columns::rule_labels_width;
use self::towers::Towers;
use crate::camera::node_label;
use crate::scene::{shortened, text_width};
use crate::{Anchor, Camera, Palette, Point, Scene, Stroke};

const FONT: f64 = 12.0;
/// The gap between the columns and the text on either side.
const PADDING: f64 = 14.0;
/// Where rows are thinner than this many pixels, only one frame in so many pixels is drawn.
const THINNEST_ROW: f64 = 3.0;
/// To skip more frames than this, the trace is asked for the frame, instead of playing the rounds up to it.
const LONGEST_PLAYED_STRIDE: u32 = 32;
/// A rule's label is not shortened to fewer characters than this.
const SHORTEST_LABEL: usize = 6;

/// A window onto the diagram of a run.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Diagram<'a> {
    trace: &'a Trace,
    size: Point,
    row_height: f64,
    /// How far the rows are scrolled up under the header.
    pub scroll: f64,
    /// The frame whose row is highlighted.
    pub current: Option<u32>,
    /// The camera of a line figure of the same width, which puts the columns under its nodes.
    /// Without a camera, the columns fit the run.
    pub camera: Option<Camera>,
}

/// A frame that is drawn.
struct DrawnFrame {
    frame: u32,
    y: f64,
    robots: Vec<Robot>,
    /// The indices of the rules fired in the round that led to this frame.
    fired_rules: Vec<usize>,
}

impl<'a> Diagram<'a> {
    /// The height of the header with the node numbers above the rows.
    pub const HEADER: f64 = 26.0;

    /// A window of this size, scrolled to the top of the diagram.
    pub fn new(trace: &'a Trace, size: Point, row_height: f64) -> Self {
        Self { trace, size, row_height, scroll: 0.0, current: None, camera: None }
    }

    /// The frame whose row is at height `y`.
    pub fn frame_at(&self, y: f64) -> u32 {
        (((y - Self::HEADER + self.scroll) / self.row_height) as u32).min(self.trace.last_frame())
    }

    /// The y of the middle of the row of `frame`.
    fn y(&self, frame: u32) -> f64 {
        Self::HEADER - self.scroll + (f64::from(frame) + 0.5) * self.row_height
    }

    /// The rows in view and one more on either side. There is at least one.
    fn rows(&self) -> Vec<DrawnFrame> {
        let first = self.frame_at(Self::HEADER).saturating_sub(1);
        let last = (self.frame_at(self.size[1]) + 1).min(self.trace.last_frame());
        let stride = (THINNEST_ROW / self.row_height).ceil() as u32;
        let first_row = DrawnFrame {
            frame: first,
            y: self.y(first),
            robots: self.trace.frame(first),
            fired_rules: Vec::new(),
        };
        let mut rows = vec![first_row];
        let mut rounds = self.trace.rounds_after(first);
        let mut frame = first;
        while frame < last {
            let step = stride.clamp(1, last - frame);
            frame += step;
            let round = if stride > LONGEST_PLAYED_STRIDE {
                Some(self.trace.round_after(frame - 1))
            } else {
                rounds.nth(step as usize - 1)
            };
            let Some(round) = round else { break };
            let fired_rules = self.fired_rules(&round);
            rows.push(DrawnFrame { frame, y: self.y(frame), robots: round.after, fired_rules });
        }
        rows
    }

    /// The indices of the rules that some robot fires in `round`, in the table's order.
    fn fired_rules(&self, round: &Round) -> Vec<usize> {
        let mut is_fired = vec![false; self.trace.scenario().algorithm.rules().len()];
        for decision in round.acts.iter().filter_map(|act| act.computed()) {
            is_fired[decision.rule()] = true;
        }
        (0..is_fired.len()).filter(|&rule| is_fired[rule]).collect()
    }

    /// Lays the rows in view out as shapes.
    pub fn scene(&self, palette: &Palette) -> Scene {
        let rows = self.rows();
        let nodes = Camera::nodes_to_fit(self.trace, rows.iter().map(|row| &row.robots[..]));
        let columns = self.columns(&nodes);
        let number_width = |node: &i32| text_width(&node_label(*node), FONT);
        let widest_number = number_width(nodes.start()).max(number_width(nodes.end()));
        let numbered = columns.nodes_to_number(&nodes, widest_number + 12.0);

        let mut scene = Scene::new(self.size);
        self.highlight_current_row(&mut scene, palette);
        self.draw_guides(&mut scene, palette, &columns, &numbered);
        self.draw_rows(&mut scene, palette, &columns, &rows);
        self.draw_frame_numbers(&mut scene, palette, &columns, &rows);
        self.draw_loop_arrow(&mut scene, palette, &columns);
        // The header comes last, to cover the rows that are scrolled under it.
        self.draw_header(&mut scene, palette, &columns, &numbered);
        scene
    }

    fn highlight_current_row(&self, scene: &mut Scene, palette: &Palette) {
        let Some(frame) = self.current else { return };
        let width = self.size[0];
        let center = [width / 2.0, self.y(frame)];
        let size = [width - 8.0, self.row_height];
        scene.centered_box(center, size, 6.0, Some(palette.faint.faded(0.36)), None);
    }

    /// Draws a faint vertical line under each `numbered` node.
    fn draw_guides(&self, scene: &mut Scene, palette: &Palette, columns: &Columns, numbered: &[i32]) {
        let bottom = (self.y(self.trace.last_frame()) + self.row_height / 2.0).min(self.size[1]);
        let guide = |&node: &i32| [[columns.x(node), Self::HEADER], [columns.x(node), bottom]];
        scene.lines(numbered.iter().map(guide).collect(), Stroke::solid(palette.faint.faded(0.4), 1.0));
    }

    /// Draws the paths, and over them each row's robots and rule labels.
    fn draw_rows(&self, scene: &mut Scene, palette: &Palette, columns: &Columns, rows: &[DrawnFrame]) {
        let radius = (columns.camera.pitch * 0.4).min(self.row_height * 0.33);
        let lights = palette.lights(self.trace.scenario().algorithm.colors());
        paths::draw(scene, rows, columns, &lights, radius);
        let towers = Towers { columns, palette, lights: &lights, radius, row_height: self.row_height };
        for (index, row) in rows.iter().enumerate() {
            let is_below_header = row.y > Self::HEADER - self.row_height / 2.0;
            if !is_below_header {
                continue;
            }
            let earlier = &rows[index.saturating_sub(1)];
            let later = rows.get(index + 1).unwrap_or(row);
            towers.draw(scene, earlier, row, later);
            if let Some(text) = self.rule_labels(row, columns) {
                scene.text([columns.right + PADDING, row.y], text, FONT, Anchor::Start, palette.muted);
            }
        }
    }

    /// How many characters fit right of the columns, or `None` if they are too few for a rule's label.
    fn chars_for_labels(&self, columns: &Columns) -> Option<usize> {
        let width = self.size[0] - columns.right - PADDING - 4.0;
        let chars = (width / (FONT * 0.56)) as usize;
        (chars >= SHORTEST_LABEL).then_some(chars)
    }

    /// The labels of the rules that led to `row`, shortened to fit.
    fn rule_labels(&self, row: &DrawnFrame, columns: &Columns) -> Option<String> {
        let rules = self.trace.scenario().algorithm.rules();
        let chars = self.chars_for_labels(columns)?;
        let chars_each = (chars / row.fired_rules.len().max(1)).max(SHORTEST_LABEL);
        let labels: Vec<String> =
            row.fired_rules.iter().map(|&rule| shortened(&rules[rule].label, chars_each)).collect();
        Some(shortened(&labels.join(", "), chars))
    }

    fn draw_header(&self, scene: &mut Scene, palette: &Palette, columns: &Columns, numbered: &[i32]) {
        let width = self.size[0];
        let y = Self::HEADER / 2.0;
        scene.centered_box([width / 2.0, y], [width, Self::HEADER], 0.0, Some(palette.paper), None);
        let mut heading = |x, text: String, anchor| scene.text([x, y], text, FONT, anchor, palette.muted);
        if columns.left - PADDING >= text_width("round", FONT) {
            heading(columns.left - PADDING, "round".into(), Anchor::End);
        }
        for &node in numbered {
            heading(columns.x(node), node_label(node), Anchor::Middle);
        }
        if self.chars_for_labels(columns).is_some() {
            heading(columns.right + PADDING, "rules fired".into(), Anchor::Start);
        }
    }

    fn draw_frame_numbers(
        &self,
        scene: &mut Scene,
        palette: &Palette,
        columns: &Columns,
        rows: &[DrawnFrame],
    ) {
        let frames = rows[0].frame as i32..=rows[rows.len() - 1].frame as i32;
        // Frames are numbered like the nodes of a line whose pitch is the height of a row.
        for frame in Camera::new(0.0, self.row_height).nodes_to_number(frames, 15.0) {
            let frame = frame as u32;
            let color = if self.current == Some(frame) { palette.ink } else { palette.muted };
            scene.text([columns.left - PADDING, self.y(frame)], frame.to_string(), FONT, Anchor::End, color);
        }
    }

    /// If the run has a cycle, draws an arrow from the last frame back to the cycle's first, left of the numbers.
    fn draw_loop_arrow(&self, scene: &mut Scene, palette: &Palette, columns: &Columns) {
        if self.trace.cycle().is_none() {
            return;
        }
        let top = self.y(self.trace.round()).max(0.0);
        let bottom = self.y(self.trace.last_frame()).min(self.size[1] + 9.0);
        if top >= bottom {
            return;
        }
        // A narrow diagram has little room beside its numbers.
        let numbers_left = columns.left - PADDING - text_width(&self.trace.last_frame().to_string(), FONT);
        let tip = (numbers_left - 1.0).min(18.0);
        let x = (tip - 9.0).max(1.5);
        let arrow = vec![
            [[tip - 1.0, bottom], [x, bottom]],
            [[x, bottom], [x, top]],
            [[x, top], [tip, top]],
            [[tip - 4.0, top - 3.5], [tip, top]],
            [[tip - 4.0, top + 3.5], [tip, top]],
        ];
        scene.lines(arrow, Stroke::solid(palette.ink, 1.3));
    }
}
