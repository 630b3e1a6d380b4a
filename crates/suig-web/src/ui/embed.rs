//! The page inside somebody else's: its look, and its manners toward the parent.

use std::cell::Cell;
use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, MessageEvent};
use yew::prelude::*;

use super::app::notice;
use super::diagram::SpaceTime;
use super::hooks::{Held, use_held, use_on_change};
use super::stage::Stage;
use super::widgets::{group, nothing, text};
use super::{Ui, transport};
use crate::browser::messages::{self, Request, post_event};
use crate::browser::presence::Presence;
use crate::browser::{address, host, listen, parent};
use suig_session::{Action, Position};

pub fn view(ui: &Ui) -> Html {
    // After a click, a presenter's keys must reach the slides again.
    let onclick = |event: MouseEvent| {
        let needs_focus =
            event.target_unchecked_into::<Element>().matches("select, option, input[type=number]");
        if event.detail() > 0 && needs_focus != Ok(true) {
            let _ = parent().map(|parent| parent.focus());
        }
    };
    let frame = if ui.playback.playing { ui.opening_frame } else { ui.position().frame };
    let href = address::url(&ui.link(frame));
    let open = html! {
        <a class="open icon-open" {href} target="_blank" rel="noopener" title="Open in playground">
            <span>{ "Open in playground" }</span>
        </a>
    };
    let diagram = if ui.presentation.diagram {
        html! { <SpaceTime ..ui.clone() /> }
    } else {
        nothing()
    };
    html! {
        <main class="embed" {onclick}>
            { text("h1", "for-ears", "SUIG Playground") }
            { notice(ui) }
            { group("div", "figures", vec![html! { <Stage ..ui.clone() /> }, diagram]) }
            { group("div", "bar", vec![transport::view(ui), transport::status(ui), open]) }
        </main>
    }
}

/// Takes the parent's messages, reports to it, and plays only while seen. Gives whether it is seen.
#[hook]
pub fn use_parent_page(ui: &Ui) -> bool {
    let seen = use_state_eq(|| false);
    let slide_starts = use_state(|| 0);
    let (send, set_seen, set_slide_starts) = (ui.send.clone(), seen.setter(), slide_starts.setter());
    let start = move || -> Held {
        let presence = Presence::watch(Box::new(move |seen| set_seen.set(seen)));
        let (starts, is_started) = (Cell::new(0), Cell::new(false));
        let on_message = move |event: &Event| match messages::read(event.unchecked_ref::<MessageEvent>()) {
            Some(Ok(Request::Act(action))) => send.emit(action),
            Some(Ok(Request::Slide { shown })) => {
                presence.set_slide_shown(shown);
                if !is_started.replace(shown) && shown {
                    starts.set(starts.get() + 1);
                    set_slide_starts.set(starts.get());
                }
            }
            Some(Err(message)) => post_event("error", &[("message", message.into())]),
            None => {}
        };
        post_event("ready", &[]);
        host::take_early_messages().iter().for_each(|event| on_message(event.unchecked_ref()));
        Box::new(listen(&window(), "message", Box::new(on_message)))
    };
    use_held(Vec::new(), Box::new(start));
    use_autoplay(ui, *seen, *slide_starts);
    use_reports(ui);
    *seen
}

#[hook]
fn use_autoplay(ui: &Ui, seen: bool, slide_starts: u32) {
    // The opening and the showing of the slide that autoplay last served.
    let served = use_memo((), |()| Cell::new(None));
    let was_playing = use_memo((), |()| Cell::new(false));
    let (ui, occasion) = (ui.clone(), (ui.openings, slide_starts));
    let follow = move || {
        if !seen {
            was_playing.set(was_playing.get() || ui.playback.playing);
            ui.playback.playing.then(|| ui.send.emit(Action::Pause));
        } else if ui.presentation.autoplay
            && !ui.keep_address
            && served.replace(Some(occasion)) != Some(occasion)
        {
            was_playing.set(false);
            ui.send.emit(Action::Seek(Position::frame(ui.opening_frame)));
            ui.send.emit(Action::Play);
        } else if was_playing.replace(false) {
            ui.send.emit(Action::Play);
        }
    };
    use_on_change(vec![seen.into(), occasion.0, occasion.1], Box::new(follow));
}

#[hook]
fn use_reports(ui: &Ui) {
    let session = Rc::clone(&ui.session);
    let report = move || {
        if let Some(trace) = session.trace().filter(|_| parent().is_some()) {
            post_event(
                "round",
                &[("round", session.position().frame.into()), ("last", trace.last_frame().into())],
            );
            if session.is_at_end() {
                let (outcome, verdict) = (trace.outcome().key().into(), (*session.run.verdict).into());
                post_event(
                    "outcome",
                    &[("outcome", outcome), ("round", trace.round().into()), ("verdict", verdict)],
                );
            }
        }
    };
    use_on_change(vec![ui.revision, ui.trace().is_some().into(), ui.position().frame], Box::new(report));
}
