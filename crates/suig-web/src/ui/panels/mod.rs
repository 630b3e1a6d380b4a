//! The two tabbed cards under the line.

mod check;
mod check_results;
mod crashes;
mod editor;
mod robot;
mod rules;
mod scheduler;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::Ui;
use super::diagram::SpaceTime;
use super::widgets::{group, list, nothing};
use suig_session::{Action, Panel};

const PANELS: [Panel; 5] = [Panel::Rules, Panel::Robot, Panel::Crashes, Panel::Scheduler, Panel::Check];

pub fn view(ui: &Ui) -> Html {
    let left = if ui.editing_rules {
        html! { <editor::Editor ..ui.clone() /> }
    } else {
        html! { <SpaceTime ..ui.clone() /> }
    };
    let left_tabs = ["Space-time diagram".into(), "Rule editor".into()];

    let shown = match ui.panel {
        Panel::Rules => rules::view(ui),
        Panel::Robot => robot::view(ui),
        Panel::Crashes => crashes::view(ui),
        Panel::Scheduler => scheduler::view(ui),
        Panel::Check => nothing(),
    };
    // A check carries on while another tab is shown.
    let right = list(vec![shown, html! { <check::Check ..ui.clone() /> }]);
    let crashes = match ui.scenario().crashes.len() {
        0 => "Crashes".into(),
        count => format!("Crashes ({count})"),
    };
    let right_tabs = ["Rules".into(), "Robot".into(), crashes, "Scheduler".into(), "Check".into()];

    let cards = vec![
        card("left", &left_tabs, ui.editing_rules.into(), ui.on(|tab| Action::EditRules(tab == 1)), left),
        card(
            "right",
            &right_tabs,
            ui.panel as usize,
            ui.on(|tab: usize| Action::ShowPanel(PANELS[tab])),
            right,
        ),
    ];
    group("div", "panels", cards)
}

fn card(side: &'static str, tabs: &[String], chosen: usize, picked: Callback<usize>, content: Html) -> Html {
    let (count, id) = (tabs.len(), move |index: usize| format!("{side}-tab-{index}"));
    let tab = |(index, label): (usize, &String)| {
        html! {
            <button type="button" role="tab" id={id(index)} aria-selected={(index == chosen).to_string()}
                aria-controls={side} tabindex={if index == chosen { "0" } else { "-1" }}
                onclick={picked.reform(move |_| index)}>{ label.clone() }</button>
        }
    };
    let buttons = list(tabs.iter().enumerate().map(tab).collect());
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowLeft" => (chosen + count - 1) % count,
            "ArrowRight" => (chosen + 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        };
        event.prevent_default();
        picked.emit(next);
        let _ =
            document().get_element_by_id(&id(next)).map(|tab| tab.unchecked_into::<HtmlElement>().focus());
    };
    html! {
        <div class="card">
            <div role="tablist" {onkeydown}>{ buttons }</div>
            <div role="tabpanel" id={side} aria-labelledby={id(chosen)} tabindex={(side == "right").then_some("0")}>
                { content }
            </div>
        </div>
    }
}
