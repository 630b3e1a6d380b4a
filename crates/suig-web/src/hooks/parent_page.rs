//! Exchanges messages with the page that embeds this one, and plays only while somebody can see the run.

use std::cell::Cell;
use std::rc::Rc;

use gloo::utils::window;
use suig_session::{OpenAction, PlayAction, Position, Session};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::{presenter, use_delay};
use crate::browser::messages::{self, ParentMessage, post_event};
use crate::browser::visibility::Visibility;
use crate::browser::{host, listen, parent};
use crate::store::{Dispatch, Store};

const LOOP_PAUSE_MILLISECONDS: u32 = 2000;

#[derive(Clone, Copy, PartialEq)]
struct Viewing {
    is_watching: bool,
    /// How often a deck has come to this slide.
    visits: u32,
}

#[hook]
pub fn use_parent_page(session: &Rc<Session>, store: &Store) {
    let viewing = use_messages(store.clone());
    let dispatch = &store.dispatch;
    use_autoplay(session.clone(), dispatch.clone(), viewing);
    use_looping(session, dispatch.clone(), viewing);
    use_reports(session.clone());
}

#[hook]
fn use_messages(store: Store) -> Viewing {
    let is_watching = use_state_eq(|| false);
    let visits = use_state_eq(|| 0);
    let set_watching = is_watching.setter();
    let set_visits = visits.setter();
    use_effect_with((), move |()| {
        let visibility = Visibility::watch(set_watching.into());
        let count = Cell::new(0);
        let is_on_slide = Cell::new(false);
        let on_message = move |event: &Event| match messages::read(event.unchecked_ref()) {
            Some(Ok(ParentMessage::Act(action))) => store.dispatch.send(action),
            Some(Ok(ParentMessage::SeekInLesson { index, frame })) => {
                if store.latest().document().origin.last_place().index != index {
                    store.dispatch.send(OpenAction::Scenario(index));
                }
                store.dispatch.send(PlayAction::Seek(Position::frame(frame)));
            }
            Some(Ok(ParentMessage::Enter { backward })) => presenter::enter(backward, &store),
            Some(Ok(ParentMessage::Key(key))) => _ = presenter::press(&key, &store),
            Some(Ok(ParentMessage::Slide { shown })) => {
                visibility.set_slide_shown(shown);
                if !is_on_slide.replace(shown) && shown {
                    count.set(count.get() + 1);
                    set_visits.set(count.get());
                }
            }
            Some(Err(message)) => post_event("error", &[("message", message.into())]),
            None => {}
        };
        post_event("ready", &[]);
        for event in host::take_early_messages().iter() {
            on_message(event.unchecked_ref());
        }
        let listener = listen(&window(), "message", on_message);
        move || drop(listener)
    });
    Viewing { is_watching: *is_watching, visits: *visits }
}

fn play_from(frame: u32, dispatch: &Dispatch) {
    dispatch.send(PlayAction::Seek(Position::frame(frame)));
    dispatch.send(PlayAction::Play);
}

#[hook]
fn use_autoplay(session: Rc<Session>, dispatch: Dispatch, viewing: Viewing) {
    // The opening and the visit that autoplay last served.
    let served = use_mut_ref(|| None);
    let was_playing = use_mut_ref(|| false);
    use_effect_with((viewing, session.player.opening), move |&(viewing, opening)| {
        let occasion = Some((opening, viewing.visits));
        if !viewing.is_watching {
            if session.player.playback.playing {
                was_playing.replace(true);
                dispatch.send(PlayAction::Pause);
            }
        } else if session.screen.presentation().autoplay
            && !session.screen.keep_address
            && served.replace(occasion) != occasion
        {
            was_playing.replace(false);
            play_from(session.player.opening_frame, &dispatch);
        } else if was_playing.replace(false) {
            dispatch.send(PlayAction::Play);
        }
    });
}

#[hook]
fn use_looping(session: &Session, dispatch: Dispatch, viewing: Viewing) {
    let has_more = session.player.last_frame() > 0
        || session.neighboring_slide(true).or(session.neighboring_slide(false)).is_some();
    let is_due = session.screen.presentation().looping
        && session.player.playback.played_out
        && viewing.is_watching
        && has_more;
    let cause = is_due.then_some(session.player.opening);
    use_delay(cause, LOOP_PAUSE_MILLISECONDS, dispatch.with(|()| OpenAction::Loop));
}

#[hook]
fn use_reports(session: Rc<Session>) {
    let at = session.document().origin.place().map(|place| place.index + 1);
    let shown = (
        session.player.run.finished.clone(),
        session.player.position().frame,
        session.player.last_frame(),
        at,
    );
    use_effect_with(shown, |(finished, frame, last, at)| {
        let Some(finished) = finished.as_ref().filter(|_| parent().is_some()) else { return };
        let trace = &finished.trace;
        let mut fields = vec![("round", (*frame).into()), ("last", (*last).into())];
        fields.extend(at.map(|at| ("at", at.into())));
        post_event("round", &fields);
        if frame == last {
            let outcome = trace.outcome().key().into();
            let verdict = finished.verdict.as_str().into();
            post_event(
                "outcome",
                &[("outcome", outcome), ("round", trace.round().into()), ("verdict", verdict)],
            );
        }
    });
}
