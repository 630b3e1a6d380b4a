//! The space-time diagram: the line from left to right, and a row for each frame.

use std::ops::RangeInclusive;

use suig_sim::{Robot, Trace};

use crate::camera::node_label;
use crate::glyph::{Glyph, LETTERED_RADIUS};
use crate::line::in_stack_order;
use crate::scene::{shortened, text_width};
use crate::{Anchor, Camera, Light, Palette, Point, Scene, Stroke, Within};

const FONT: f64 = 12.0;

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
}

struct Row {
    frame: u32,
    y: f64,
    robots: Vec<Robot>,
    /// The indices of the rules fired in the round that led here.
    rules: Vec<usize>,
}

/// Where the nodes lie between the frame numbers and the rule labels.
struct Columns {
    camera: Camera,
    left: f64,
    width: f64,
}

impl Columns {
    fn x(&self, node: i32) -> f64 {
        self.left + self.camera.x(node, self.width)
    }
}

impl<'a> Diagram<'a> {
    /// The height of the band of node numbers above the rows.
    pub const HEADER: f64 = 26.0;

    /// The top of the diagram, in a figure of this size.
    pub fn new(trace: &'a Trace, size: Point, row_height: f64) -> Self {
        Self { trace, size, row_height, scroll: 0.0, current: None }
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
            round
                .acts
                .iter()
                .filter_map(|act| act.computed())
                .for_each(|decision| fired[decision.rule()] = true);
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
        let left = text_width(&self.trace.last_frame().to_string(), FONT).max(34.0) + 22.0;
        let (count, for_labels) =
            (f64::from(nodes.end() - nodes.start()), (width * 0.36).min(label_room(self.trace)));
        // The rules give way where a few nodes need the room for their towers.
        let is_cramped = count < 16.0 && width - left - for_labels < 28.0 * (count + 1.0);
        let labelled = width >= 440.0 && self.row_height >= 14.0 && !is_cramped;
        let right = if labelled { for_labels } else { 8.0 };
        let room = (width - left - right).max(1.0);
        let pitch = (room / (count + 1.0))
            .min((room - 16.0).max(1.0) / count.max(1.0))
            .min(self.row_height.max(26.0) * 3.0);
        let columns = Columns {
            camera: Camera::new(f64::from(*nodes.start()) + count / 2.0, pitch),
            left,
            width: room,
        };
        let radius = (pitch * 0.4).min(self.row_height * 0.33);
        let lights = palette.lights(self.trace.scenario().algorithm.colors());

        let mut scene = Scene::new(self.size);
        if let Some(frame) = self.current {
            let size = [width - 8.0, self.row_height];
            scene.centered_box(
                [width / 2.0, self.y(frame)],
                size,
                6.0,
                Some(palette.faint.faded(0.36)),
                None,
            );
        }
        let number_room = text_width(&node_label(*nodes.start()).max(node_label(*nodes.end())), FONT) + 22.0;
        let numbered: Vec<i32> = columns.camera.numbered(nodes.clone(), number_room).collect();
        let bottom = (self.y(self.trace.last_frame()) + self.row_height / 2.0).min(height);
        let guides =
            numbered.iter().map(|&node| [[columns.x(node), Self::HEADER], [columns.x(node), bottom]]);
        scene.lines(guides.collect(), Stroke::solid(palette.faint.faded(0.4), 1.0));
        draw_paths(&mut scene, &rows, &columns, &lights, radius);
        for (index, row) in
            rows.iter().enumerate().filter(|(_, row)| row.y > Self::HEADER - self.row_height / 2.0)
        {
            self.draw_robots(
                &mut scene,
                &rows[index.saturating_sub(1)..=index],
                &columns,
                (palette, &lights),
                radius,
            );
            if labelled {
                let table = self.trace.scenario().algorithm.rules();
                let most = ((right - 22.0) / (FONT * 0.56)) as usize;
                let each = (most / row.rules.len().max(1)).max(6);
                let labels: Vec<String> =
                    row.rules.iter().map(|&rule| shortened(&table[rule].label, each)).collect();
                let text = shortened(&labels.join(", "), most);
                scene.text([width - right + 18.0, row.y], text, FONT, Anchor::Start, palette.muted);
            }
        }
        let frames = rows[0].frame as i32..=rows[rows.len() - 1].frame as i32;
        self.draw_frame_numbers(&mut scene, palette, frames, left);

        scene.centered_box(
            [width / 2.0, Self::HEADER / 2.0],
            [width, Self::HEADER],
            0.0,
            Some(palette.paper),
            None,
        );
        let mut heading =
            |x, text: String, anchor| scene.text([x, Self::HEADER / 2.0], text, FONT, anchor, palette.muted);
        heading(left - 14.0, "round".into(), Anchor::End);
        numbered.iter().for_each(|&node| heading(columns.x(node), node_label(node), Anchor::Middle));
        if labelled {
            heading(width - right + 18.0, "rules fired".into(), Anchor::Start);
        }
        scene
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
            scene.text([left - 14.0, self.y(frame)], frame.to_string(), FONT, Anchor::End, color);
        }
        if self.trace.cycle().is_some() {
            let (top, bottom) = (self.y(self.trace.round()).max(0.0), self.y(self.trace.last_frame()));
            let (x, bottom) = (9.0, bottom.min(self.size[1] + 9.0));
            let return_arrow = vec![
                [[x + 8.0, bottom], [x, bottom]],
                [[x, bottom], [x, top]],
                [[x, top], [x + 9.0, top]],
                [[x + 5.0, top - 3.5], [x + 9.0, top]],
                [[x + 5.0, top + 3.5], [x + 9.0, top]],
            ];
            scene
                .lines(if top < bottom { return_arrow } else { Vec::new() }, Stroke::solid(palette.ink, 1.3));
        }
    }

    /// Draws the last of `rows`. Without room for discs, only new crashes are marked.
    fn draw_robots(
        &self,
        scene: &mut Scene,
        rows: &[Row],
        columns: &Columns,
        inks: (&Palette, &[Light]),
        radius: f64,
    ) {
        let (earlier, row) = (&rows[0], &rows[rows.len() - 1]);
        let discs: Vec<Robot> = if radius >= LETTERED_RADIUS {
            in_stack_order(&row.robots)
                .filter(|(_, first)| *first)
                .map(|(robot, _)| row.robots[robot])
                .collect()
        } else {
            let crashing =
                row.robots.iter().zip(&earlier.robots).filter(|(now, before)| now.crashed != before.crashed);
            crashing.map(|(robot, _)| *robot).collect()
        };
        for stack in discs.chunk_by(|a, b| a.node == b.node) {
            let gaps = (stack.len() - 1) as f64;
            // The discs of a tower shrink to share its column, and overlap only to keep their letters.
            let column = columns.camera.pitch * 0.9;
            let radius = radius.min((column / 2.0 / (gaps + 1.0)).max(LETTERED_RADIUS));
            let step = (radius * 2.1).min((column - radius * 1.8).max(0.0) / gaps.max(1.0));
            if stack.len() > 1 && radius >= LETTERED_RADIUS {
                let (size, edge) = (
                    [step * gaps + 2.0 * radius + 3.0, 2.0 * radius + 5.0],
                    Stroke::solid(inks.0.faint, 1.0),
                );
                scene.centered_box(
                    [columns.x(stack[0].node), row.y],
                    size,
                    size[1] / 2.0,
                    Some(inks.0.paper),
                    Some(edge),
                );
            }
            for (place, robot) in stack.iter().enumerate() {
                let center = [columns.x(robot.node) + step * (place as f64 - gaps / 2.0), row.y];
                let (light, letter) = (inks.1[robot.color.index()], robot.color.letter());
                let crashed = f64::from(robot.crashed);
                Glyph { center, radius: radius.max(3.0), light, letter, enabled: 0.0, crashed }
                    .draw(scene, inks.0);
            }
        }
    }
}

/// The width that the rules of a round take, if they are two with long labels or three with short ones.
pub(crate) fn label_room(trace: &Trace) -> f64 {
    let widths = trace.scenario().algorithm.rules().iter().map(|rule| text_width(&rule.label, FONT));
    2.0 * widths.fold(40.0, f64::max) + 46.0
}

/// A stretch of a path has the colour that the robot moves in. Where discs are too small for
/// letters, dashes tell the colours apart.
fn draw_paths(scene: &mut Scene, rows: &[Row], columns: &Columns, lights: &[Light], radius: f64) {
    let mut by_color: Vec<Vec<[Point; 2]>> = vec![Vec::new(); lights.len()];
    let snap = |x: f64| if columns.camera.pitch < 2.0 { x.round() } else { x };
    for (robot, _) in in_stack_order(&rows[0].robots) {
        let mut start = 0;
        for end in 1..rows.len() {
            let course = |row: usize| {
                let (from, to) = (rows[row - 1].robots[robot], rows[row].robots[robot]);
                (to.node - from.node, to.color)
            };
            if end + 1 < rows.len() && course(end + 1) == course(end) {
                continue;
            }
            let point = |row: usize| [snap(columns.x(rows[row].robots[robot].node)), rows[row].y];
            let (segment, segments) = ([point(start), point(end)], &mut by_color[course(end).1.index()]);
            // The robots of a tower follow each other here, and share their paths.
            if !segments.iter().rev().take(rows.len()).any(|drawn| *drawn == segment) {
                segments.push(segment);
            }
            start = end;
        }
    }
    for (index, segments) in by_color.into_iter().enumerate() {
        let width = (radius * 0.3).within(if index == 0 { 1.0 } else { 2.0 }, 3.0);
        let stroke = Stroke::solid(lights[index].path, width);
        let is_dashed = index > 1 && radius < LETTERED_RADIUS;
        scene
            .lines(segments, if is_dashed { stroke.dashed((index * index - 3) as f64, 4.5) } else { stroke });
    }
}
