//! Hooks that tie components to the browser.

pub mod address_bar;
pub mod focus;
pub mod job;
pub mod latex;
pub mod loaded;
pub mod opened_files;
pub mod parent_page;
pub mod presenter;
pub mod shortcuts;
pub mod workers;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use web_sys::EventTarget;
use yew::prelude::*;

use crate::browser::{listen, media_matches};

#[derive(Clone, PartialEq)]
pub enum Target {
    Window,
    Document,
    Node(NodeRef),
    Media(&'static str),
}

impl Target {
    fn find(&self) -> Option<EventTarget> {
        match self {
            Self::Window => Some(window().into()),
            Self::Document => Some(document().into()),
            Self::Node(node) => node.get().map(Into::into),
            Self::Media(query) => window().match_media(query).ok()?.map(Into::into),
        }
    }
}

/// Calls the latest render's `handler`, which may prevent the default, for as long as the component lives.
#[hook]
pub fn use_event(target: Target, event: &'static str, handler: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(handler);
    use_effect_with((target, event), move |(target, event)| {
        let listener =
            target.find().map(|it| listen(&it, event, move |event| latest.borrow().emit(event.clone())));
        move || drop(listener)
    });
}

#[hook]
pub fn use_media(query: &'static str) -> bool {
    let render = use_force_update();
    use_event(Target::Media(query), "change", Callback::from(move |_| render.force_update()));
    media_matches(query)
}

/// Calls `act` once `cause` has been the same `Some` for this long.
#[hook]
pub fn use_delay<Cause>(cause: Option<Cause>, milliseconds: u32, act: Callback<()>)
where
    Cause: PartialEq + 'static,
{
    use_effect_with(cause, move |cause| {
        let timer = cause.as_ref().map(|_| Timeout::new(milliseconds, move || act.emit(())));
        move || drop(timer)
    });
}
