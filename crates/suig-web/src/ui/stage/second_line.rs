//! The second line, when two tables are compared.

use std::rc::Rc;

use suig_figure::{Camera, LineFigure};
use suig_session::FinishedRun;
use suig_sim::Round;
use yew::prelude::*;

use super::picture::Picture;
use crate::browser::surface::Surface;

/// The second line is painted with the first line's camera, and at the same instant.
pub struct SecondLine {
    canvas: NodeRef,
    /// The round that was last painted, and its run.
    round: Option<(Rc<FinishedRun>, Round)>,
}

impl SecondLine {
    pub fn new(canvas: NodeRef) -> Self {
        Self { canvas, round: None }
    }

    pub fn paint(&mut self, picture: &Picture, camera: Camera, frame: u32, phases_done: f64) -> Option<()> {
        let surface = Surface::new(self.canvas.cast()?)?;
        let size = surface.size()?;
        let Some(finished) = &picture.second_run.as_ref()?.finished else {
            surface.show(&suig_figure::Scene::new(size));
            return None;
        };
        let trace = &finished.trace;
        let last = finished.trace.last_frame();
        self.round.take_if(|(run, round)| run != finished || round.number != frame.min(last) + 1);
        let (_, round) =
            self.round.get_or_insert_with(|| (finished.clone(), trace.round_after(frame.min(last))));
        let mut figure = LineFigure::new(trace.scenario(), round, size, camera);
        figure.phases_done = if frame < last { phases_done } else { 0.0 };
        figure.shows_looks = picture.playback.by_phase;
        figure.shows_sight = true;
        figure.named = &picture.named;
        surface.show(&figure.scene(&picture.palette));
        Some(())
    }
}
