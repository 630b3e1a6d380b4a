//! Playing, stepping and scrubbing.

use std::collections::BTreeMap;
use std::rc::Rc;

use suig_link::Presentation;
use suig_session::{PlayAction, Playback, Position};
use suig_sim::Scenario;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::widgets::{Entries, Icon, IconButton, Select};

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub scenario: Rc<Scenario>,
    pub playback: Playback,
    pub position: Position,
    pub last_frame: u32,
    /// Whether the timeline and the number of rounds wait until the run has been played.
    pub is_outcome_hidden: bool,
    /// The first round in which two runs that are compared differ.
    pub difference: Option<u32>,
    pub dispatch: Dispatch,
    /// Whether there are buttons for the first and the last frame.
    #[prop_or_default]
    pub has_end_buttons: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { playback, position, last_frame, is_outcome_hidden, ref dispatch, .. } = *props;
    let is_at_start = position == Position::default();
    let is_at_end = position.frame >= last_frame && !is_outcome_hidden;
    let unit = if playback.by_phase { "phase" } else { "round" };
    let seek = |frame| dispatch.on_click(PlayAction::Seek(Position::frame(frame)));
    let (icon, label) = if playback.playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let last = if is_outcome_hidden { "?".into() } else { last_frame.to_string() };
    let counter = format!("round {} of {last}", position.round());
    // The counter has room for its longest text, so that nothing shifts during play.
    let room = format!("min-width:{}ch", 8 + 2 * last_frame.to_string().len());
    html! {
        <div class="transport">
            <div class="keys">
                if props.has_end_buttons {
                    <IconButton icon={Icon::First} label="Go to the start" disabled={is_at_start} onclick={seek(0)} />
                }
                <IconButton icon={Icon::Previous} label={format!("Back one {unit}")} disabled={is_at_start}
                    onclick={dispatch.on_click(PlayAction::Step(-1))} />
                <IconButton {icon} {label} class="primary" disabled={last_frame == 0 && is_at_end}
                    onclick={dispatch.on_click(PlayAction::TogglePlay)} />
                <IconButton icon={Icon::Next} label={format!("Forward one {unit}")} disabled={is_at_end}
                    onclick={dispatch.on_click(PlayAction::Step(1))} />
                if props.has_end_buttons {
                    <IconButton icon={Icon::Last} label="Go to the end" disabled={is_at_end}
                        onclick={seek(last_frame)} />
                }
            </div>
            if is_outcome_hidden {
                <div class="timeline hidden-timeline" />
            } else {
                <Timeline scenario={&props.scenario} {position} {last_frame} by_phase={playback.by_phase}
                    difference={props.difference} spoken={counter.clone()} {dispatch} />
            }
            <span class="counter" style={room}>{ counter }</span>
            { props.children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TimelineProps {
    scenario: Rc<Scenario>,
    position: Position,
    last_frame: u32,
    by_phase: bool,
    difference: Option<u32>,
    /// The position, as a screen reader says it.
    spoken: String,
    dispatch: Dispatch,
}

#[component]
fn Timeline(
    TimelineProps { scenario, position, last_frame, by_phase, difference, spoken, dispatch }: &TimelineProps,
) -> Html {
    let phases = 3 * u64::from(*last_frame);
    let done = position.phases();
    let phases_per_notch = if *by_phase { 1 } else { 3 };
    let oninput = dispatch.with(move |event: InputEvent| {
        let notch = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64;
        PlayAction::Seek(Position::from_phases(notch * phases_per_notch))
    });
    let thousandths = |done: u64| (done * 1000 / phases.max(1)).min(1000);
    // Closer marks could not be told apart, so each hundredth of the timeline shows only its first crash.
    let mut marks = BTreeMap::new();
    if phases > 0 {
        // The timeline has no place for a crash after the run's end.
        for crash in scenario.crashes.iter().filter(|crash| crash.round <= *last_frame) {
            let at = thousandths(3 * u64::from(crash.round));
            marks.entry(at / 10).or_insert((crash, at));
        }
    }
    html! {
        <div class="timeline" style={format!("--done:{}", thousandths(done))}>
            // A new maximum must be in place before the value, which the browser would otherwise clamp.
            <input type="range" key={format!("{phases}/{phases_per_notch}")} aria-label="Round"
                aria-valuetext={spoken.to_owned()} max={(phases / phases_per_notch).to_string()}
                value={(done / phases_per_notch).to_string()} {oninput} />
            <div key="marks">
                for (crash, at) in marks.into_values() {
                    <span class="crash-mark" style={format!("--at:{at}")}
                        title={format!("A crash before {} in round {}", crash.phase, crash.round)} />
                }
                if let Some(round) = *difference {
                    <span class="difference-mark" style={format!("--at:{}", thousandths(3 * u64::from(round)))}
                        title={format!("The two runs first differ in round {round}")} />
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SpeedMenuProps {
    pub percent: u32,
    pub on_change: Callback<u32>,
}

#[component]
pub fn SpeedMenu(SpeedMenuProps { percent, on_change }: &SpeedMenuProps) -> Html {
    let mut speeds = Playback::SPEEDS.to_vec();
    if let Err(place) = speeds.binary_search(percent) {
        speeds.insert(place, *percent);
    }
    let entries = speeds.into_iter().map(|speed| (speed, Presentation::speed_text(speed) + "×"));
    html! { <Select label="Speed" entries={Entries::new(entries, *percent, on_change.clone())} /> }
}
