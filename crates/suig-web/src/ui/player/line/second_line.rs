//! When two tables are compared, a second line of robots shows the other table's run.

use std::rc::Rc;

use suig_figure::{Camera, LineFigure, Scene};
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

    /// Paints the instant `phases_done` phases after `frame`. While the canvas is hidden, nothing is painted.
    pub fn paint(&mut self, picture: &Picture, camera: Camera, frame: u32, phases_done: f64) {
        let Some(surface) = self.canvas.cast().and_then(Surface::new) else { return };
        let Some(size) = surface.size() else { return };
        let Some(finished) = picture.second_run.as_ref().and_then(|run| run.finished.as_ref()) else {
            // The canvas stays blank until the run is computed.
            return surface.show(&Scene::new(size));
        };
        // A run that is shorter than the first waits on its last frame.
        let last = finished.trace.last_frame();
        let round = self.round_after(frame.min(last), finished);
        let mut figure = LineFigure::new(finished.trace.scenario(), round, size, camera);
        figure.phases_done = if frame < last { phases_done } else { 0.0 };
        figure.shows_looks = picture.playback.by_phase;
        figure.shows_sight = true;
        figure.shows_coming_crashes = true;
        figure.named = &picture.named;
        surface.show(&figure.scene(&picture.palette));
    }

    /// Replays the round after `frame`, unless it is the one that was painted last.
    fn round_after(&mut self, frame: u32, finished: &Rc<FinishedRun>) -> &Round {
        self.round.take_if(|(run, round)| run != finished || round.number != frame + 1);
        &self.round.get_or_insert_with(|| (finished.clone(), finished.trace.round_after(frame))).1
    }
}
