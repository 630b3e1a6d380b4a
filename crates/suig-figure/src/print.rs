//! Figures at sizes that suit a page or a slide.

use suig_sim::Trace;

use crate::diagram::label_room;
use crate::line::in_stack_order;
use crate::{Anchor, Camera, Diagram, LineFigure, Palette, Scene, Within};

impl Scene {
    /// The line at `frame`, or at the last frame if that is earlier.
    pub fn of_frame(trace: &Trace, frame: u32, palette: &Palette) -> Self {
        let round = trace.round_after(frame.min(trace.last_frame()));
        let nodes = Camera::nodes_to_fit(trace, [&round.before[..]].into_iter());
        let discs = in_stack_order(&round.before)
            .filter(|(_, first)| *first)
            .map(|(robot, _)| round.before[robot].node);
        let tallest = discs.collect::<Vec<_>>().chunk_by(|a, b| a == b).map(<[i32]>::len).max().unwrap_or(1);
        let size = [
            (f64::from(nodes.end() - nodes.start() + 3) * 72.0).within(360.0, 960.0),
            150.0 + 60.0 * tallest as f64,
        ];
        LineFigure::new(trace.scenario(), &round, size, Camera::fitting(nodes, size))
            .scene(palette)
            .on_paper(palette)
    }

    /// The space-time diagram of the whole run. A long run gets thinner rows.
    pub fn of_run(trace: &Trace, palette: &Palette) -> Self {
        let rows = f64::from(trace.last_frame() + 1);
        let row_height = (1260.0 / rows).min(34.0);
        let width = (f64::from(trace.extent().end() - trace.extent().start() + 1) * 60.0
            + 80.0
            + label_room(&trace.scenario().algorithm))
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
