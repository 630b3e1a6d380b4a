//! The row that sets φ and the start, and says how the run ends and whether the start suits the table.

mod start;

use std::rc::Rc;

use suig_session::advice::advise;
use suig_session::{Action, Edit, FinishedRun, narration};
use suig_sim::{Algorithm, Measures, Scenario, limits};
use yew::prelude::*;

use self::start::{RandomStart, use_start_text};
use super::notation::{prose, words};
use super::widgets::{Icon, IconButton, NumberField};
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct SetupProps {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub builtins: Rc<[Algorithm]>,
    /// Whether the editor's text does not parse, so that the table in the menu is not the one that runs.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Setup(props: &SetupProps) -> Html {
    let SetupProps { scenario, finished, builtins, is_broken, dispatch } = props;
    let start = use_start_text(scenario, dispatch);
    let Measures { span, occupied, gap, .. } = Measures::of(&scenario.robots);
    html! {
        <div class="setup">
            <PhiStepper phi={scenario.phi} on_change={dispatch.with(|phi| Action::Edit(Edit::SetPhi(phi)))} />
            <label class="field start">
                <span>{ "Start" }</span>
                <input type="text" aria-label="Start" placeholder="0, 1, 3   0..9   WW.W" spellcheck="false"
                    autocomplete="off" translate="no" aria-invalid={start.error.is_some().to_string()}
                    value={start.text} oninput={start.oninput} onblur={dispatch.with(|_| Action::EndGesture)} />
            </label>
            <p class={classes!("outcome", finished.as_ref().map(|it| it.trace.outcome().key()))}>
                if let Some(finished) = finished {
                    { narration::outcome(&finished.trace) }
                } else if scenario.robots.len() > 1 {
                    { "computing…" }
                }
            </p>
            <div class="tools">
                <RandomStart {dispatch} />
                <IconButton icon={Icon::Trash} label="Clear the line" disabled={scenario.robots.is_empty()}
                    onclick={dispatch.edit_on_click(Edit::Clear)} />
            </div>
            <div class="fit">
                <p class="measures" translate="no">
                    for (name, value) in [("M", span), ("O", occupied), ("H", gap)] {
                        <span><var>{ name }</var>{ format!(" {value} ") }</span>
                    }
                </p>
                <div class="start-advice" aria-live="polite">
                    if let Some(error) = &start.error {
                        <p class="warning">{ prose(&format!("In the start: {error}.")) }</p>
                    } else {
                        <StartAdvice {scenario} finished={finished.clone()} {builtins} is_broken={*is_broken} {dispatch} />
                    }
                </div>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PhiStepperProps {
    phi: u32,
    on_change: Callback<u32>,
}

#[component]
fn PhiStepper(props: &PhiStepperProps) -> Html {
    let PhiStepperProps { phi, ref on_change } = *props;
    html! {
        <div class="stepper">
            <var translate="no" title="How far robots see">{ "φ" }</var>
            <IconButton icon={Icon::Minus} label="Lower φ" disabled={phi == 1}
                onclick={on_change.reform(move |_| phi - 1)} />
            <NumberField label="φ, how far robots see" value={phi} range={1..=limits::PHI} {on_change} />
            <IconButton icon={Icon::Plus} label="Raise φ" disabled={phi == limits::PHI}
                onclick={on_change.reform(move |_| phi + 1)} />
        </div>
    }
}

/// Says whether the start suits the table, and offers fixes if it does not.
#[component]
fn StartAdvice(SetupProps { scenario, finished, builtins, is_broken, dispatch }: &SetupProps) -> Html {
    let warnings = finished.as_ref().map_or(&[][..], |finished| &finished.warnings);
    html! {
        if *is_broken {
            <p class="warning">
                { "Your table has an error, so what runs is the last good one: " }
                { format!("“{}”.", scenario.algorithm.title()) }
            </p>
        } else if scenario.robots.len() < 2 {
            <p class="warning">{ "Gathering takes two or more robots." }</p>
        } else if let Some(advice) = advise(scenario, warnings, builtins) {
            <p class="warning">
                { words(&advice.problem) }
                for (label, action) in advice.fixes {
                    <button class="link" onclick={dispatch.on_click(action)}>{ words(&label) }</button>
                }
            </p>
        } else if scenario.algorithm.assumptions().is_empty() {
            <p class="fine">{ "This table assumes nothing" }</p>
        } else {
            <p class="fine">{ "Within this algorithm’s assumptions" }</p>
        }
    }
}
