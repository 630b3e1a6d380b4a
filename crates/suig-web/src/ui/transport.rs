//! Playing, stepping and scrubbing, and the verdict.

use suig_link::Presentation;
use suig_sim::Outcome;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Ui;
use super::widgets::{button, group, icon_button, list, live, nothing, select, toggle};
use crate::browser::scroll_to;
use suig_session::{Action, Edit, Playback, Position, narration};

pub fn view(ui: &Ui) -> Html {
    let (position, last) = (ui.position(), ui.last_frame());
    let (can_go_back, can_go_on) = (position > Position::default(), position.frame < last);
    let unit = if ui.playback.by_phase { "phase" } else { "round" };
    let seek = |frame| ui.on_click(Action::Seek(Position::frame(frame)));
    let (icon, label) =
        if ui.playback.playing { ("pause primary", "Pause") } else { ("play primary", "Play") };
    let keys = vec![
        icon_button("first", "Go to the start", can_go_back, seek(0)),
        icon_button("previous", &format!("Back one {unit}"), can_go_back, ui.on_click(Action::Step(-1))),
        icon_button(icon, label, last > 0, ui.on_click(Action::TogglePlay)),
        icon_button("next", &format!("Forward one {unit}"), can_go_on, ui.on_click(Action::Step(1))),
        icon_button("last", "Go to the end", can_go_on, seek(last)),
    ];
    let counter = format!("round {} of {last}", position.frame);
    // Room for the longest count, so that nothing shifts while it runs.
    let room = format!("min-width:{}ch", 9 + 2 * last.to_string().len());
    let mut parts = vec![
        group("div", "keys", keys),
        timeline(ui, &counter),
        html! { <span class="counter" style={room}>{ counter }</span> },
    ];
    if !ui.presentation.embed {
        let by_phase = ui.playback.by_phase;
        let phases = toggle("", "Phases".into(), None, by_phase, ui.on_click(Action::StepByPhase(!by_phase)));
        parts.push(group(
            "div",
            "pace",
            vec![speed_menu(ui.playback.speed_percent, ui.on(Action::SetSpeed)), phases],
        ));
    }
    group("div", "transport", parts)
}

pub fn speed_menu(percent: u32, picked: Callback<u32>) -> Html {
    let mut speeds = Playback::SPEEDS.to_vec();
    let chosen = speeds.partition_point(|&speed| speed < percent);
    if !speeds.contains(&percent) {
        speeds.insert(chosen, percent);
    }
    let names = speeds.iter().map(|&speed| Presentation::speed_text(speed) + "×").collect();
    select("Speed", names, chosen, picked.reform(move |index: usize| speeds[index]))
}

fn timeline(ui: &Ui, spoken: &str) -> Html {
    let (last, by_phase) = (ui.last_frame(), ui.playback.by_phase);
    let phases_per_notch = if by_phase { 1 } else { 3 };
    let oninput = ui.on(move |event: InputEvent| {
        let notch = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64;
        Action::Seek(Position::from_phases(notch * phases_per_notch))
    });
    let thousandths = |phases: u64| (phases * 1000 / (3 * u64::from(last.max(1)))).min(1000);
    let mut marked = [false; 101];
    let crashes = ui.scenario().crashes.iter().filter(|_| last > 0).filter_map(|crash| {
        let at = thousandths(3 * u64::from(crash.round));
        let title = format!("r{} crashes before {} in round {}", crash.robot + 1, crash.phase, crash.round);
        (!std::mem::replace(&mut marked[at as usize / 10], true))
            .then(|| html! { <span class="crash-mark" style={format!("--at:{at}")} {title} /> })
    });
    html! {
        <div class="timeline" style={format!("--done:{}", thousandths(ui.position().phases()))}>
            // A new maximum must be in place before the value, which the browser would otherwise clamp.
            <input type="range" key={format!("{last}{by_phase}")} aria-label="Round" aria-valuetext={spoken.to_owned()}
                max={(3 * u64::from(last) / phases_per_notch).to_string()} {oninput}
                value={(ui.position().phases() / phases_per_notch).to_string()} />
            <div key="marks">{ list(crashes.collect()) }</div>
        </div>
    }
}

pub fn status(ui: &Ui) -> Html {
    let outcome = ui.trace().filter(|_| ui.is_at_end()).map(|trace| trace.outcome());
    let mut parts =
        vec![html! { <p role="status" class={outcome.map(Outcome::key)}>{ narration::status(ui) }</p> }];
    if !ui.presentation.embed {
        let is_stuck = outcome == Some(Outcome::Stuck);
        let explain = ui.on(|_| {
            scroll_to("right");
            Action::Explain
        });
        parts.push(if is_stuck { button("primary", "Why?", explain) } else { nothing() });
        parts.push(other_table(ui).unwrap_or_default());
    }
    // During play, the status alone is as much as a voice can keep up with.
    parts.push(live(
        "for-ears",
        if ui.playback.playing { nothing() } else { narration::frame_in_words(ui).into() },
    ));
    group("div", "verdict", parts)
}

/// The way between Algorithm 2 as printed and repaired, where crashes could tell them apart.
fn other_table(ui: &Ui) -> Option<Html> {
    let sibling = ui.sibling_table().filter(|_| !ui.scenario().crashes.is_empty())?;
    let label = if sibling.id() == Some("alg2") {
        "Same schedule, table as printed"
    } else {
        "Same schedule, repaired table"
    };
    Some(button("link aside", label, ui.on_click_edit(Edit::SetAlgorithm(sibling.clone()))))
}
