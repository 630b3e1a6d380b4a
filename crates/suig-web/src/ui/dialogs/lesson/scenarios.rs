//! A lesson's scenarios as a list, in which each can be opened, moved, updated and removed.

use suig_link::Link;
use suig_session::snippet::start_text;
use suig_session::{Challenge, LessonAction, OpenAction, Origin, ScreenAction};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::{prose, with_math};
use crate::ui::widgets::{Icon, IconButton};

#[derive(PartialEq, Properties)]
pub struct ScenariosProps {
    pub origin: Origin,
    pub is_changed: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Scenarios(ScenariosProps { origin, is_changed, dispatch }: &ScenariosProps) -> Html {
    let place = origin.last_place();
    let list = use_node_ref();
    let count = place.lesson.scenarios().len();
    let edit = |edit| dispatch.on_click(edit);
    // The focus goes with the scenario, so that pressing the same key again moves it further.
    let move_button = |icon: Icon, label: String, from: usize, to: Option<usize>| {
        let list = list.clone();
        let to_row = to.unwrap_or(from);
        let onclick = dispatch.with(move |_| {
            focus(&list, &format!("li:nth-child({}) .{icon}", to_row + 1));
            LessonAction::Swap(from, to_row)
        });
        html! { <IconButton {icon} {label} disabled={to.is_none()} {onclick} /> }
    };
    let row = |(index, link): (usize, &Link)| {
        let number = index + 1;
        let is_on_show = origin.place().is_some() && index == place.index;
        let open = {
            let dispatch = dispatch.clone();
            move |_| {
                dispatch.send(OpenAction::Scenario(index));
                dispatch.send(ScreenAction::ShowDialog(None));
            }
        };
        html! {
            <li aria-current={is_on_show.then_some("true")}>
                <button class="entry" onclick={open}>
                    <span class="number">{ number }</span>
                    <span class="name">{ with_math(&link.title()) }</span>
                    <span class="muted">{ prose(&summary(link)) }</span>
                </button>
                if index == place.index && (*is_changed || origin.place().is_none() && !place.is_builtin()) {
                    <button title="Put the scenario on show in its place" onclick={edit(LessonAction::Update(index))}>
                        { "Update" }
                    </button>
                }
                { move_button(Icon::Up, format!("Move scenario {number} up"), index, index.checked_sub(1)) }
                { move_button(Icon::Down, format!("Move scenario {number} down"), index, (number < count).then_some(number)) }
                <IconButton icon={Icon::Close} label={format!("Remove scenario {number}")} disabled={count == 1}
                    onclick={edit(LessonAction::Remove(index))} />
            </li>
        }
    };
    html! {
        <>
            <ol class="scenarios" ref={&list}>{ for place.lesson.scenarios().iter().enumerate().map(row) }</ol>
            for bad_line in place.lesson.bad_lines() {
                <p class="warning">
                    { prose(&bad_line.to_string()) }
                    <button class="link" onclick={edit(LessonAction::RemoveLine(bad_line.line))}>{ "Remove it" }</button>
                </p>
            }
        </>
    }
}

/// Tells apart scenarios that have no titles of their own.
fn summary(link: &Link) -> String {
    let challenge = match Challenge::of(&link.framing) {
        Challenge::Nothing => "",
        Challenge::Predict => "to predict · ",
        Challenge::Break | Challenge::Write => "exercise · ",
    };
    format!("{challenge}φ = {} · {}", link.scenario.phi, start_text(&link.scenario))
}

fn focus(list: &NodeRef, selector: &str) {
    if let Some(button) = list.cast::<Element>().and_then(|list| list.query_selector(selector).ok()?) {
        let _ = button.unchecked_into::<HtmlElement>().focus();
    }
}
