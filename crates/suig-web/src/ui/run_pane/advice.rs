//! Says when the scenario is not one that the table is meant for, and offers fixes.

use std::rc::Rc;

use suig_check::Crashes;
use suig_session::FinishedRun;
use suig_session::advice::advise;
use suig_sim::Scenario;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::words;

#[derive(PartialEq, Properties)]
pub struct ScenarioAdviceProps {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub crashes: Crashes,
    /// Whether the editor's text does not parse, so that the table in the menu is not the one that runs.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn ScenarioAdvice(
    ScenarioAdviceProps { scenario, finished, crashes, is_broken, dispatch }: &ScenarioAdviceProps,
) -> Html {
    let warnings = finished.as_ref().map_or(&[][..], |finished| &finished.warnings);
    // With fewer than two robots there is no run, and the status says so.
    let advice = (scenario.robots.len() > 1).then(|| advise(scenario, warnings, *crashes)).flatten();
    html! {
        if *is_broken {
            <p class="warning">
                { "Your table has an error, so what runs is the last good one: " }
                { format!("“{}”.", scenario.algorithm.title()) }
            </p>
        } else if let Some(advice) = advice {
            <p class="warning">
                { words(&advice.problem) }
                for (label, action) in advice.fixes {
                    <button class="link" onclick={dispatch.on_click(action)}><span>{ words(&label) }</span></button>
                }
            </p>
        }
    }
}
