//! The second line, when two tables are compared.

use std::rc::Rc;

use suig_figure::{Camera, LineFigure};
use suig_session::{Agreement, FinishedRun};
use suig_sim::{Round, Scenario};
use yew::prelude::*;

use super::picture::{Picture, SecondRun};
use crate::browser::surface::Surface;
use crate::ui::notation::prose;

/// It is painted with the first line's camera, and at its instant.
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

/// A run's table, and its verdict once the timeline has come to its end.
pub fn run_label(
    scenario: &Scenario,
    finished: Option<&FinishedRun>,
    picture: &Picture,
    remark: Html,
) -> Html {
    let ended = finished.filter(|it| picture.position.frame >= it.trace.last_frame());
    html! {
        <p class="run-label">
            <b>{ scenario.algorithm.title() }</b>
            if let Some(FinishedRun { trace, verdict, .. }) = ended {
                <span class={trace.outcome().key()}>{ prose(verdict) }</span>
            }
            { remark }
        </p>
    }
}

pub fn second_label(SecondRun { scenario, finished, agreement }: &SecondRun, picture: &Picture) -> Html {
    let remark = match *agreement {
        Agreement::DiffersIn(round) => html! {
            <span class={classes!("difference", (picture.position.round() >= round).then_some("reached"))}>
                { format!("differs from round {round}") }
            </span>
        },
        Agreement::Throughout => html! { <span class="agreement">{ "the same in every round" }</span> },
        Agreement::UpTo(_) => Html::default(),
    };
    run_label(scenario, finished.as_deref(), picture, remark)
}
