//! Keeps the keyboard's place when the control that has the focus goes away.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::focus::focus;
use crate::browser::listen_first;

const CONTROLS: &str = "button:not([tabindex='-1'], :disabled), a[href]";

/// After each render, gives a lost focus to the first control in what is left of its surroundings.
#[hook]
pub fn use_kept_focus() {
    // The control that had the last key, and then each element around it. A pointer needs no such help.
    let around = use_mut_ref(Vec::<Element>::new);
    use_effect_with((), {
        let (for_keys, for_pointer) = (around.clone(), around.clone());
        move |()| {
            let on_key = move |_: &Event| {
                for_keys.replace(
                    std::iter::successors(document().active_element(), |it| it.parent_element()).collect(),
                );
            };
            let listeners = [
                listen_first("keydown", on_key),
                listen_first("pointerdown", move |_| for_pointer.borrow_mut().clear()),
            ];
            move || drop(listeners)
        }
    });
    use_effect(move || {
        let is_lost = document().active_element().is_none_or(|active| active.tag_name() == "BODY");
        if is_lost && around.borrow().first().is_some_and(|control| !control.is_connected()) {
            // Once the whole page has changed, as for Present, Space must not press some button of the new one.
            let left = around
                .take()
                .into_iter()
                .filter(|it| it.is_connected() && it.matches("main *, header *, dialog *") == Ok(true));
            left.filter_map(|it| it.query_selector(CONTROLS).ok()?)
                .next()
                .inspect(|it| focus(it.unchecked_ref()));
        }
    });
}
