//! A presenter's keys, and the full screen.

use gloo::utils::document;
use suig_session::{OpenAction, PlayAction};
use yew::prelude::*;

use super::{Target, use_event};
use crate::browser::host;
use crate::browser::messages::{post_event, post_key};
use crate::store::{Dispatch, Store};

/// A presenter's keys. Each has its name, the code by which reveal.js knows it, and whether it goes forward.
const KEYS: [(&str, u32, bool); 7] = [
    ("PageUp", 33, false),
    ("ArrowLeft", 37, false),
    ("ArrowUp", 38, false),
    ("PageDown", 34, true),
    ("ArrowRight", 39, true),
    ("ArrowDown", 40, true),
    (" ", 32, true),
];

/// Steps within the run, and past its ends changes the slide. Says whether `key` is one that does so.
pub fn press(key: &str, store: &Store) -> bool {
    let Some(&(_, code, forward)) = KEYS.iter().find(|(name, ..)| *name == key) else { return false };
    let session = store.latest();
    if session.screen.presentation().step && session.can_step(forward) {
        store.dispatch.send(PlayAction::Step(if forward { 1 } else { -1 }));
    } else if session.screen.mode.is_show()
        || session.screen.presentation().step && session.neighboring_slide(forward).is_some()
    {
        store.dispatch.send(OpenAction::ChangeSlide { forward });
    } else {
        post_key(key, code);
    }
    true
}

/// A deck has come to this embed, from the slide before or `backward` from the one after.
pub fn enter(backward: bool, store: &Store) {
    let session = store.latest();
    if session.screen.presentation().step {
        store.dispatch.send(OpenAction::Enter { backward });
    }
    post_event("entered", &[("step", session.screen.presentation().step.into())]);
}

/// Fills the screen during a slide show. Where the browser refuses, the show fills the window.
#[hook]
pub fn use_full_screen(is_presenting: bool, dispatch: Dispatch) {
    use_effect_with(is_presenting, |&is_presenting| host::fill_screen(is_presenting));
    let on_change = move |_| {
        if document().fullscreen_element().is_none() {
            dispatch.send(OpenAction::StopPresenting);
        }
    };
    use_event(Target::Document, "fullscreenchange", on_change.into());
}
