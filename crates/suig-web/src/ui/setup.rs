//! φ, the start as text, and whether they suit the table.

use std::rc::Rc;

use suig_link::read_start;
use suig_sim::{Measures, limits};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Ui;
use super::widgets::{button, element, group, icon_button, list, live, number, text, with_code};
use suig_session::advice::advise;
use suig_session::{Action, Edit, Gesture};

#[component]
pub fn Setup(ui: &Ui) -> Html {
    // The field keeps what was typed for as long as it has focus or is wrong.
    let typed = use_state(|| None::<(String, u32)>);
    let derived = use_memo((ui.revision, ui.run.warnings.len()), |_| {
        let nodes: Vec<String> = ui.scenario().robots.iter().map(i32::to_string).collect();
        (AttrValue::from(Rc::<str>::from(nodes.join(", "))), measures(ui), fitness(ui))
    });
    let (start, measures, fitness) = (*derived).clone();
    let algorithm = ui.scenario().algorithm.clone();
    let current = typed.as_ref().and_then(|(text, revision)| match read_start(text, &algorithm) {
        Ok(robots) if robots == ui.scenario().robots => Some((text, None)),
        // An edit elsewhere replaces a text that was refused.
        _ if *revision != ui.revision => None,
        Ok(_) => Some((text, None)),
        Err(_) if suig_link::is_link(text) => Some((text, None)),
        Err(error) => Some((text, Some(format!("In the start: {error}.")))),
    });
    let error = current.as_ref().and_then(|(_, error)| error.clone());

    let (send, set_typed, revision) = (ui.send.clone(), typed.setter(), ui.revision);
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        match read_start(&text, &algorithm) {
            Ok(robots) => send.emit(Action::Gesture(Gesture::TypingStart, Edit::SetStart(robots))),
            Err(_) if suig_link::is_link(&text) => send.emit(Action::Open(text.clone())),
            Err(_) => {}
        }
        set_typed.set(Some((text, revision)));
    };
    let field = html! {
        <input type="text" aria-label="Start" placeholder="0, 1, 3  or  WW.W" spellcheck="false" autocomplete="off"
            aria-invalid={error.is_some().to_string()} {oninput} onblur={ui.on(|_| Action::EndGesture)}
            value={current.map_or(start, |(text, _)| text.clone().into())} />
    };

    let phi = ui.scenario().phi;
    let set_phi = |phi| ui.on_click_edit(Edit::SetPhi(phi));
    let sight = vec![
        text("var", "phi", "φ"),
        icon_button("minus", "Lower φ", phi > 1, set_phi(phi - 1)),
        number("φ, how far robots see", phi, [1, limits::PHI], ui.on(|phi| Action::Edit(Edit::SetPhi(phi)))),
        icon_button("plus", "Raise φ", phi < limits::PHI, set_phi(phi + 1)),
    ];
    let random = ui.on(|_| Action::Edit(Edit::RandomStart { seed: (js_sys::Math::random() * 9e15) as u64 }));
    let tools = vec![
        icon_button("dice", "Random start", true, random),
        icon_button(
            "trash",
            "Clear the line",
            !ui.scenario().robots.is_empty(),
            ui.on_click_edit(Edit::Clear),
        ),
        icon_button("undo", "Undo", ui.can_undo(), ui.on_click(Action::Undo)),
        icon_button("redo", "Redo", ui.can_redo(), ui.on_click(Action::Redo)),
    ];
    let parts = vec![
        group("div", "stepper", sight),
        group("label", "field start", vec![text("span", "", "Start"), field]),
        group("div", "tools", tools),
        measures,
        live("fitness", error.map_or(fitness, |error| element("p", "warning", with_code(&error)))),
    ];
    group("div", "setup", parts)
}

fn measures(ui: &Ui) -> Html {
    let Measures { span, occupied, gap, .. } = Measures::of(&ui.scenario().robots);
    let measure = |name: &'static str, meaning: &'static str, value: u32| {
        html! { <span title={meaning}><var>{ name }</var>{ format!(" {value} ") }</span> }
    };
    let measures = vec![
        measure("M", "The nodes from the first robot to the last", span),
        measure("O", "The occupied nodes", occupied),
        measure("H", "The widest distance between neighbouring occupied nodes", gap),
    ];
    group("p", "measures", measures)
}

fn fitness(ui: &Ui) -> Html {
    match advise(ui.scenario(), &ui.run.warnings, &ui.builtins) {
        _ if ui.scenario().robots.len() < 2 => text("p", "warning", "Gathering takes two or more robots."),
        None if ui.scenario().algorithm.assumptions().is_empty() => {
            text("p", "fine", "This table assumes nothing")
        }
        None => text("p", "fine", "Within this algorithm’s assumptions"),
        Some(advice) => {
            let mends =
                advice.mends.into_iter().map(|(label, edit)| button("link", &label, ui.on_click_edit(edit)));
            element("p", "warning", list([advice.problem.into()].into_iter().chain(mends).collect()))
        }
    }
}
