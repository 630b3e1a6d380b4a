//! Chooses sizes that suit a page or a slide, and lays out the line or the diagram at those sizes.

use suig_sim::{Phase, Robot, Round, Trace};

use crate::diagram::rule_labels_width;
use crate::line::in_stack_order;
use crate::{Anchor, Camera, Diagram, LineFigure, Palette, Scene, Within};

/// The most height of all the rows of a diagram together.
const MOST_ROWS_HEIGHT: f64 = 1260.0;
const MOST_ROW_HEIGHT: f64 = 34.0;

impl Scene {
    /// The line at `frame`, or at the last frame if that is earlier, under the number of its round.
    pub fn of_frame(trace: &Trace, frame: u32, palette: &Palette) -> Self {
        let frame = frame.min(trace.last_frame());
        let line = line_scenes(trace, &[frame], None, LineSize::LARGE, palette).remove(0);
        line.on_paper(palette).under_caption(&format!("round {frame}"), palette)
    }

    /// The line after `phase` of the round that follows `frame`.
    #[doc(hidden)]
    pub fn of_phase(trace: &Trace, frame: u32, phase: Phase, palette: &Palette) -> Self {
        let line = line_scenes(trace, &[frame], Some(phase), LineSize::LARGE, palette).remove(0);
        line.on_paper(palette).under_caption(&format!("round {}, after {phase}", frame + 1), palette)
    }

    /// The space-time diagram of the whole run. A long run gets thinner rows.
    pub fn of_run(trace: &Trace, palette: &Palette) -> Self {
        let rows = f64::from(trace.last_frame() + 1);
        let row_height = (MOST_ROWS_HEIGHT / rows).min(MOST_ROW_HEIGHT);
        let nodes = f64::from(trace.extent().end() - trace.extent().start() + 1);
        let labels_width = rule_labels_width(&trace.scenario().algorithm);
        let width = (nodes * 60.0 + 80.0 + labels_width).within(480.0, 920.0);
        let size = [width, Diagram::HEADER + rows * row_height + 8.0];
        Diagram::new(trace, size, row_height).scene(palette).on_paper(palette)
    }

    /// The scene with a line of text in its top left corner.
    #[must_use]
    pub fn captioned(mut self, caption: String, palette: &Palette) -> Self {
        self.text([14.0, 18.0], caption, 15.0, Anchor::Start, palette.muted);
        self
    }

    /// The scene with the palette's background behind it.
    #[must_use]
    pub fn on_paper(self, palette: &Palette) -> Self {
        let mut scene = Self::new(self.size);
        scene.centered_box(self.size.map(|side| side / 2.0), self.size, 0.0, Some(palette.paper), None);
        scene.shapes.extend(self.shapes);
        scene
    }
}

/// How large the line is printed.
#[derive(Clone, Copy)]
pub(crate) struct LineSize {
    /// The pixels from one node to the next, where there is room.
    pitch: f64,
    /// The height of the figure without its discs.
    height: f64,
    /// The height that is added for each disc of the tallest stack.
    per_disc: f64,
}

impl LineSize {
    pub const LARGE: Self = Self { pitch: 72.0, height: 150.0, per_disc: 60.0 };
    pub const SMALL: Self = Self { pitch: 44.0, height: 78.0, per_disc: 22.0 };
}

/// The line at each of `frames`, all of one size and with their nodes in the same places. Each may be shown
/// `after` a phase of the next round.
pub(crate) fn line_scenes(
    trace: &Trace,
    frames: &[u32],
    after: Option<Phase>,
    LineSize { pitch, height, per_disc }: LineSize,
    palette: &Palette,
) -> Vec<Scene> {
    let rounds: Vec<Round> = frames.iter().map(|&frame| trace.round_after(frame)).collect();
    let nodes = Camera::nodes_to_fit(trace, rounds.iter().map(|round| &round.before[..]));
    let tallest = rounds.iter().map(tallest_stack).max().unwrap_or(1);
    let width = (f64::from(nodes.end() - nodes.start() + 3) * pitch).within(5.0 * pitch, 960.0);
    let size = [width, height + per_disc * tallest as f64];
    let camera = Camera::fitting(nodes, size);
    let scene = |round| {
        let mut figure = LineFigure::new(trace.scenario(), round, size, camera);
        figure.shows_looks = after.is_some();
        figure.phases_done = after.map_or(0.0, |phase| f64::from(phase as u8 + 1));
        figure.scene(palette)
    };
    rounds.iter().map(scene).collect()
}

/// The most discs on one node in the frame before `round`.
fn tallest_stack(round: &Round) -> usize {
    let mut discs: Vec<Robot> = in_stack_order(&round.before).map(|robot| round.before[robot]).collect();
    discs.dedup();
    discs.chunk_by(|a, b| a.node == b.node).map(|stack| stack.len()).max().unwrap_or(1)
}
