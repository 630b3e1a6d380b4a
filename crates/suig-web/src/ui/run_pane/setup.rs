//! The row that sets φ and the start.

use std::rc::Rc;

use suig_session::{Edit, EditAction, Phrase};
use suig_sim::{Measures, Scenario, limits};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::words;
use crate::ui::widgets::{Icon, IconButton, NumberField};

#[derive(PartialEq, Properties)]
pub struct SetupProps {
    pub scenario: Rc<Scenario>,
    /// The text in the start's field.
    pub start: String,
    /// Why that text is not the scenario's start.
    pub refusal: Option<Phrase>,
    /// That text as a list of nodes, if it is a picture.
    pub reading: Option<String>,
    pub is_phi_fixed: bool,
    /// How many robots a random start has.
    pub random_robots: u32,
    pub dispatch: Dispatch,
}

#[component]
pub fn Setup(
    SetupProps { scenario, start, refusal, reading, is_phi_fixed, random_robots, dispatch }: &SetupProps,
) -> Html {
    let Measures { span, occupied, gap, .. } = Measures::of(&scenario.robots);
    let oninput = dispatch.with(|event: InputEvent| {
        EditAction::TypeStart(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let robots = *random_robots as usize;
    let draw = move |_| Edit::RandomStart { robots, seed: (js_sys::Math::random() * 9e15) as u64 };
    html! {
        <div class="setup">
            if *is_phi_fixed {
                <p class="stepper fixed">
                    <span class="muted">{ "Sight" }</span><var translate="no">{ "φ" }</var>
                    { format!("= {}", scenario.phi) }
                </p>
            } else {
                <PhiStepper phi={scenario.phi} on_change={dispatch.with(Edit::SetPhi)} />
            }
            <div class="start">
                <label class="field">
                    <span>{ "Start" }</span>
                    <input type="text" aria-label="Start" placeholder="0, 1, 3   0..9   WW.W   b B R" spellcheck="false"
                        autocomplete="off" autocapitalize="off" autocorrect="off"
                        translate="no" aria-invalid={refusal.is_some().to_string()}
                        value={start.clone()} {oninput} onblur={dispatch.with(|_| EditAction::EndGesture)}
                        onchange={dispatch.with(|_| EditAction::EndGesture)} />
                </label>
                <IconButton icon={Icon::Dice} label="Random start" onclick={dispatch.with(draw)} />
            </div>
            <p class="measures">
                for (meaning, name, value) in [("span", "M", span), ("occupied", "O", occupied), ("widest gap", "H", gap)] {
                    <span>
                        <span class="muted">{ meaning }{ " " }</span>
                        <var translate="no">{ name }</var>{ format!(" {value} ") }
                    </span>
                }
            </p>
            <div class="start-refusal" aria-live="polite">
                if let Some(refusal) = refusal {
                    <p class="warning">{ words(refusal) }</p>
                } else if let Some(reading) = reading.as_ref().filter(|reading| !reading.is_empty()) {
                    <p class="reading muted">{ "Read as " }<code translate="no">{ reading }</code></p>
                }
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
            <span class="muted">{ "Sight" }</span>
            <var translate="no">{ "φ" }</var>
            <IconButton icon={Icon::Minus} label="Lower φ" disabled={phi == 1}
                onclick={on_change.reform(move |_| phi - 1)} />
            <NumberField label="φ, how far robots see" value={phi} range={1..=limits::PHI} {on_change} />
            <IconButton icon={Icon::Plus} label="Raise φ" disabled={phi == limits::PHI}
                onclick={on_change.reform(move |_| phi + 1)} />
        </div>
    }
}
