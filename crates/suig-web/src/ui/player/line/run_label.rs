//! The label over each of two lines that are compared.

use std::rc::Rc;

use suig_check::Crashes;
use suig_session::narration::Ending;
use suig_session::{Agreement, FinishedRun, Position};
use suig_sim::{Scenario, ScenarioError};
use yew::prelude::*;

use crate::ui::notation::prose;

#[derive(PartialEq, Properties)]
pub struct RunLabelProps {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub position: Position,
    pub crashes: Crashes,
    /// How the run compares with the first one. Only the second line has this.
    #[prop_or_default]
    pub agreement: Option<Agreement>,
}

/// Names the run's table, and gives its verdict once the timeline has come to the run's end.
#[component]
pub fn RunLabel(RunLabelProps { scenario, finished, position, crashes, agreement }: &RunLabelProps) -> Html {
    let ended = finished.as_deref().filter(|finished| position.frame >= finished.trace.last_frame());
    html! {
        <p class="run-label">
            <b>{ scenario.algorithm.title() }</b>
            if let Some(FinishedRun { trace, verdict, .. }) = ended {
                <span class={Ending::of(trace, *crashes).judged_as.key()}>{ prose(verdict) }</span>
            } else if finished.is_none() {
                if let Err(ScenarioError::UnknownColor(_, letter)) = scenario.validate() {
                    <span class="warning">{ format!("No run: this table lacks the start’s colour {letter}.") }</span>
                }
            }
            if let Some(Agreement::DiffersIn(round)) = *agreement {
                <span class={classes!("difference", (position.round() >= round).then_some("reached"))}>
                    { format!("differs from round {round}") }
                </span>
            } else if *agreement == Some(Agreement::Throughout) {
                <span class="agreement">{ "the same in every round" }</span>
            }
        </p>
    }
}
