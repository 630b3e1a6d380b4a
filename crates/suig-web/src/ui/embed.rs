//! The page inside somebody else's.

use std::rc::Rc;

use suig_figure::Palette;
use suig_session::narration;
use web_sys::Element;
use yew::prelude::*;

use super::diagram::SpaceTime;
use super::notice::NoticeBar;
use super::selection::selection_bar;
use super::stage::{Picture, Stage};
use super::status::StatusLine;
use super::transport::Transport;
use crate::browser::{address, parent};
use crate::store::{Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct EmbedProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn Embed(EmbedProps { session, store, palette }: &EmbedProps) -> Html {
    let (dispatch, playback, position) = (&store.dispatch, session.playback, session.position());
    let status = Rc::new(narration::status(session));
    let href =
        address::url(&session.link(if playback.playing { session.opening_frame } else { position.frame }));

    html! {
        <main class="embed" onclick={hand_back_the_focus}>
            <h1 class="for-ears">{ "SUIG Playground" }</h1>
            <div class="figures">
                <Stage picture={Picture::new(session, &status, *palette)} {store}>
                    { selection_bar(session, dispatch) }
                </Stage>
                if session.presentation.diagram {
                    <SpaceTime finished={session.run.finished.clone()} row={position.round()} palette={*palette}
                        fills_frame=true {dispatch} />
                }
            </div>
            <div class="bar">
                <Transport scenario={session.scenario()} {playback} {position} last_frame={session.last_frame()}
                    {dispatch} />
                <StatusLine words={status} round={session.run.round.clone()} is_playing={playback.playing}
                    outcome={session.trace().filter(|_| session.is_at_end()).map(|trace| trace.outcome())}
                    {dispatch} />
                <a class="open icon-open" {href} target="_blank" rel="noopener" title="Open in playground">
                    <span>{ "Open in playground" }</span>
                </a>
            </div>
            <NoticeBar notice={session.notice.clone()} {dispatch} />
        </main>
    }
}

/// After a click, a presenter's keys must reach the slides again.
fn hand_back_the_focus(event: MouseEvent) {
    let needs_focus = event.target_unchecked_into::<Element>().matches("select, option, input[type=number]");
    if event.detail() > 0 && needs_focus != Ok(true) {
        let _ = parent().map(|parent| parent.focus());
    }
}
