//! Figures at sizes that suit a page or a slide.

use suig_sim::{Round, Trace};

use crate::diagram::rule_labels_width;
use crate::line::in_stack_order;
use crate::{Anchor, Camera, Diagram, LineFigure, Palette, Scene, Within};

impl Scene {
    /// The line at `frame`, or at the last frame if that is earlier, under the number of its round.
    pub fn of_frame(trace: &Trace, frame: u32, palette: &Palette) -> Self {
        let frame = frame.min(trace.last_frame());
        let line = lines(trace, &[frame], LineSize::LARGE, palette).remove(0);
        line.on_paper(palette).under_caption(&format!("round {frame}"), palette)
    }

    /// The space-time diagram of the whole run. A long run gets thinner rows.
    pub fn of_run(trace: &Trace, palette: &Palette) -> Self {
        let rows = f64::from(trace.last_frame() + 1);
        let row_height = (1260.0 / rows).min(34.0);
        let width = (f64::from(trace.extent().end() - trace.extent().start() + 1) * 60.0
            + 80.0
            + rule_labels_width(&trace.scenario().algorithm))
        .within(480.0, 920.0);
        let size = [width, Diagram::HEADER + rows * row_height + 8.0];
        Diagram::new(trace, size, row_height).scene(palette).on_paper(palette)
    }

    /// The same scene with a line of text in its top left corner.
    #[must_use]
    pub fn captioned(mut self, caption: String, palette: &Palette) -> Self {
        self.text([14.0, 18.0], caption, 15.0, Anchor::Start, palette.muted);
        self
    }

    /// The same scene with the palette's background behind it.
    #[must_use]
    pub fn on_paper(self, palette: &Palette) -> Self {
        let mut scene = Self::new(self.size);
        scene.centered_box(self.size.map(|side| side / 2.0), self.size, 0.0, Some(palette.paper), None);
        scene.shapes.extend(self.shapes);
        scene
    }
}

#[derive(Clone, Copy)]
pub(crate) struct LineSize {
    /// From node to node, where there is room.
    pitch: f64,
    height: f64,
    /// More height for each disc of the tallest stack.
    per_disc: f64,
}

impl LineSize {
    pub const LARGE: Self = Self { pitch: 72.0, height: 150.0, per_disc: 60.0 };
    pub const SMALL: Self = Self { pitch: 44.0, height: 78.0, per_disc: 22.0 };
}

/// The line at each of `frames`, all of one size and with their nodes in the same places.
pub(crate) fn lines(
    trace: &Trace,
    frames: &[u32],
    LineSize { pitch, height, per_disc }: LineSize,
    palette: &Palette,
) -> Vec<Scene> {
    let rounds: Vec<Round> = frames.iter().map(|&frame| trace.round_after(frame)).collect();
    let nodes = Camera::nodes_to_fit(trace, rounds.iter().map(|round| &round.before[..]));
    let tallest = rounds.iter().map(tallest_stack).max().unwrap_or(1);
    let width = (f64::from(nodes.end() - nodes.start() + 3) * pitch).within(5.0 * pitch, 960.0);
    let size = [width, height + per_disc * tallest as f64];
    let camera = Camera::fitting(nodes, size);
    rounds.iter().map(|round| LineFigure::new(trace.scenario(), round, size, camera).scene(palette)).collect()
}

fn tallest_stack(round: &Round) -> usize {
    let discs = in_stack_order(&round.before).filter(|(_, first)| *first);
    let nodes: Vec<i32> = discs.map(|(robot, _)| round.before[robot].node).collect();
    nodes.chunk_by(|a, b| a == b).map(<[i32]>::len).max().unwrap_or(1)
}
