//! The space-time diagram: the line from left to right, and a row for each frame.

mod columns;
mod paths;
mod towers;

use std::ops::RangeInclusive;

use suig_sim::{Robot, Trace};

use self::columns::Columns;
pub(crate) use self::columns::rule_labels_width;
use self::towers::Towers;
use crate::camera::node_label;
use crate::scene::{shortened, text_width};
use crate::{Anchor, Camera, Palette, Point, Scene, Stroke};

const FONT: f64 = 12.0;
/// Between the columns and the words on either side.
const PADDING: f64 = 14.0;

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
    /// That of a line of the same width, for the columns to stand under its nodes. Without it they fit the run.
    pub camera: Option<Camera>,
}

struct Row {
    frame: u32,
    y: f64,
    robots: Vec<Robot>,
    /// The indices of the rules fired in the round that led here.
    rules: Vec<usize>,
}

impl<'a> Diagram<'a> {
    /// The height of the band of node numbers above the rows.
    pub const HEADER: f64 = 26.0;

    /// The top of the diagram, in a figure of this size.
    pub fn new(trace: &'a Trace, size: Point, row_height: f64) -> Self {
        Self { trace, size, row_height, scroll: 0.0, current: None, camera: None }
    }

    /// The frame whose row is at height `y`.
    pub fn frame_at(&self, y: f64) -> u32 {
        (((y - Self::HEADER + self.scroll) / self.row_height) as u32).min(self.trace.last_frame())
    }

    fn y(&self, frame: u32) -> f64 {
        Self::HEADER - self.scroll + (f64::from(frame) + 0.5) * self.row_height
    }

    /// The rows in view and one more on either side. Rows thinner than 3 pixels are sampled.
    fn rows(&self) -> Vec<Row> {
        let first = self.frame_at(Self::HEADER).saturating_sub(1);
        let last = (self.frame_at(self.size[1]) + 1).min(self.trace.last_frame());
        let stride = (3.0 / self.row_height).ceil() as u32;
        let mut rows =
            vec![Row { frame: first, y: self.y(first), robots: self.trace.frame(first), rules: Vec::new() }];
        let mut rounds = self.trace.rounds_after(first);
        let mut frame = first;
        while frame < last {
            let step = stride.clamp(1, last - frame);
            frame += step;
            let round = if stride > 32 {
                Some(self.trace.round_after(frame - 1))
            } else {
                rounds.nth(step as usize - 1)
            };
            let Some(round) = round else { break };
            let mut fired = vec![false; self.trace.scenario().algorithm.rules().len()];
            for decision in round.acts.iter().filter_map(|act| act.computed()) {
                fired[decision.rule()] = true;
            }
            let rules = (0..fired.len()).filter(|&rule| fired[rule]).collect();
            rows.push(Row { frame, y: self.y(frame), robots: round.after, rules });
        }
        rows
    }

    /// Lays it out.
    pub fn scene(&self, palette: &Palette) -> Scene {
        let [width, height] = self.size;
        let rows = self.rows();
        let nodes = Camera::nodes_to_fit(self.trace, rows.iter().map(|row| &row.robots[..]));
        let columns = self.columns(&nodes);
        let radius = (columns.camera.pitch * 0.4).min(self.row_height * 0.33);
        let lights = palette.lights(self.trace.scenario().algorithm.colors());
        let widest_number = [nodes.start(), nodes.end()].map(|&node| text_width(&node_label(node), FONT));
        let numbered = columns.numbered(&nodes, widest_number[0].max(widest_number[1]) + 12.0);

        let mut scene = Scene::new(self.size);
        if let Some(frame) = self.current {
            let center = [width / 2.0, self.y(frame)];
            let size = [width - 8.0, self.row_height];
            scene.centered_box(center, size, 6.0, Some(palette.faint.faded(0.36)), None);
        }
        let bottom = (self.y(self.trace.last_frame()) + self.row_height / 2.0).min(height);
        let guides =
            numbered.iter().map(|&node| [[columns.x(node), Self::HEADER], [columns.x(node), bottom]]);
        scene.lines(guides.collect(), Stroke::solid(palette.faint.faded(0.4), 1.0));
        paths::draw(&mut scene, &rows, &columns, &lights, radius);
        let towers =
            Towers { columns: &columns, palette, lights: &lights, radius, row_height: self.row_height };
        for (index, row) in
            rows.iter().enumerate().filter(|(_, row)| row.y > Self::HEADER - self.row_height / 2.0)
        {
            towers
                .draw(&mut scene, [&rows[index.saturating_sub(1)], row, rows.get(index + 1).unwrap_or(row)]);
            if let Some(text) = self.rule_labels(row, &columns) {
                scene.text([columns.right + PADDING, row.y], text, FONT, Anchor::Start, palette.muted);
            }
        }
        let frames = rows[0].frame as i32..=rows[rows.len() - 1].frame as i32;
        self.draw_frame_numbers(&mut scene, palette, frames, columns.left);
        self.draw_header(&mut scene, palette, &columns, &numbered);
        scene
    }

    /// How many characters of rule labels a row holds, if any.
    fn label_length(&self, columns: &Columns) -> Option<usize> {
        Some(((self.size[0] - columns.right - PADDING - 4.0) / (FONT * 0.56)) as usize).filter(|&it| it >= 6)
    }

    fn rule_labels(&self, row: &Row, columns: &Columns) -> Option<String> {
        let table = self.trace.scenario().algorithm.rules();
        let most = self.label_length(columns)?;
        let each = (most / row.rules.len().max(1)).max(6);
        let labels: Vec<String> = row.rules.iter().map(|&rule| shortened(&table[rule].label, each)).collect();
        Some(shortened(&labels.join(", "), most))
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
        if self.label_length(columns).is_some() {
            heading(columns.right + PADDING, "rules fired".into(), Anchor::Start);
        }
    }

    fn draw_frame_numbers(
        &self,
        scene: &mut Scene,
        palette: &Palette,
        frames: RangeInclusive<i32>,
        left: f64,
    ) {
        for frame in Camera::new(0.0, self.row_height).numbered(frames, 15.0).map(|frame| frame as u32) {
            let color = if self.current == Some(frame) { palette.ink } else { palette.muted };
            scene.text([left - PADDING, self.y(frame)], frame.to_string(), FONT, Anchor::End, color);
        }
        if self.trace.cycle().is_some() {
            let top = self.y(self.trace.round()).max(0.0);
            let bottom = self.y(self.trace.last_frame());
            let bottom = bottom.min(self.size[1] + 9.0);
            // A narrow diagram has little room beside its numbers.
            let room = left - PADDING - text_width(&self.trace.last_frame().to_string(), FONT);
            let tip = (room - 1.0).min(18.0);
            let x = (tip - 9.0).max(1.5);
            let return_arrow = vec![
                [[tip - 1.0, bottom], [x, bottom]],
                [[x, bottom], [x, top]],
                [[x, top], [tip, top]],
                [[tip - 4.0, top - 3.5], [tip, top]],
                [[tip - 4.0, top + 3.5], [tip, top]],
            ];
            scene
                .lines(if top < bottom { return_arrow } else { Vec::new() }, Stroke::solid(palette.ink, 1.3));
        }
    }
}
