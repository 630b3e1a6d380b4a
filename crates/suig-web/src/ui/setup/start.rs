//! The field in which the start is typed, and the button for a random start.

use std::rc::Rc;

use suig_link::{StartError, is_link, read_start};
use suig_session::{Action, Edit, Gesture, snippet};
use suig_sim::{Scenario, limits};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::widgets::{Icon, IconButton, NumberField};

pub struct StartText {
    pub text: String,
    pub error: Option<StartError>,
    pub oninput: Callback<InputEvent>,
}

/// The text of the start's field. What the user typed stays as long as it describes the current start. Text that
/// cannot be read stays until the scenario changes.
#[hook]
pub fn use_start_text(scenario: &Rc<Scenario>, dispatch: &Dispatch) -> StartText {
    let typed = use_state(|| None::<(String, Rc<Scenario>)>);
    let kept = typed.as_ref().and_then(|(text, typed_into)| match read_start(text, &scenario.algorithm) {
        Ok(robots) if robots == scenario.robots => Some((text.clone(), None)),
        _ if !Rc::ptr_eq(typed_into, scenario) => None,
        read => Some((text.clone(), read.err().filter(|_| !is_link(text)))),
    });
    let (text, error) = kept.unwrap_or_else(|| (snippet::start_text(&scenario.robots), None));

    let scenario = scenario.clone();
    let dispatch = dispatch.clone();
    let oninput = Callback::from(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        match read_start(&text, &scenario.algorithm) {
            Ok(robots) => dispatch.send(Action::Gesture(Gesture::TypingStart, Edit::SetStart(robots))),
            Err(_) if is_link(&text) => dispatch.send(Action::Open(text.clone())),
            Err(_) => {}
        }
        typed.set(Some((text, scenario.clone())));
    });
    StartText { text, error, oninput }
}

#[derive(PartialEq, Properties)]
pub struct RandomStartProps {
    pub dispatch: Dispatch,
}

#[component]
pub fn RandomStart(RandomStartProps { dispatch }: &RandomStartProps) -> Html {
    let size = use_state_eq(|| 7);
    let robots = *size as usize;
    let draw =
        move |_| Action::Edit(Edit::RandomStart { robots, seed: (js_sys::Math::random() * 9e15) as u64 });
    html! {
        <div class="random" title="A random start, and its number of robots">
            <IconButton icon={Icon::Dice} label="Random start" onclick={dispatch.with(draw)} />
            <NumberField label="Robots in a random start" value={*size} range={2..=limits::ROBOTS as u32}
                on_change={Callback::from(size.setter())} />
            <span class="muted">{ "at random" }</span>
        </div>
    }
}
