//! A button that opens a small panel of further controls.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::Icon;
use crate::hooks::{Target, use_event};

#[derive(PartialEq, Properties)]
pub struct PopoverProps {
    pub label: &'static str,
    pub children: Html,
}

/// The panel stays open while its controls are used. Escape closes it, and so does a press or the focus elsewhere.
#[component]
pub fn Popover(PopoverProps { label, children }: &PopoverProps) -> Html {
    let is_open = use_state_eq(|| false);
    let root = use_node_ref();
    let button = use_node_ref();
    let close_if_outside = Callback::from({
        let root = root.clone();
        let set_open = is_open.setter();
        move |event: Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            if root.get().is_some_and(|root| !root.contains(target.as_ref())) {
                set_open.set(false);
            }
        }
    });
    use_event(Target::Document, "pointerdown", close_if_outside.clone());
    use_event(Target::Document, "focusin", close_if_outside);
    use_event(Target::Document, "keydown", {
        let is_open = is_open.clone();
        let button = button.clone();
        Callback::from(move |event: Event| {
            if *is_open && event.dyn_ref::<KeyboardEvent>().is_some_and(|press| press.key() == "Escape") {
                is_open.set(false);
                let _ = button.cast::<HtmlElement>().map(|button| button.focus());
            }
        })
    });
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="popover" ref={root}>
            <button class={classes!("bare", Icon::More.to_string())} ref={button} aria-label={*label} title={*label}
                aria-expanded={is_open.to_string()} onclick={toggle} />
            <div class="popover-controls" hidden={!*is_open}>{ children.clone() }</div>
        </div>
    }
}
