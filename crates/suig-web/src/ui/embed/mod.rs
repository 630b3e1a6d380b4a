//! The reduced page that is embedded in another page, and that Present shows as a slide.

mod fired;
mod printed;

use std::rc::Rc;

use suig_figure::Palette;
use suig_session::{Action, Comparison, narration};
use web_sys::Element;
use yew::prelude::*;

use self::fired::FiredRules;
use self::printed::Printed;
use super::cases::CasePane;
use super::diagram::SpaceTime;
use super::notation::prose;
use super::notice::NoticeBar;
use super::scenario_heading::title_and_note;
use super::selection::SelectionBar;
use super::stage::{Picture, Stage, ZoomButtons, use_stage_handle};
use super::status::StatusLine;
use super::transport::Transport;
use super::widgets::{Icon, IconButton};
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
    let dispatch = &store.dispatch;
    let stage = use_stage_handle();
    let playback = session.playback;
    let position = session.position();
    let status = Rc::new(narration::status(session));
    let href =
        address::url(&session.link(if playback.playing { session.opening_frame } else { position.frame }));
    let shows_cases = session.presentation.diagram && session.cases.is_shown;
    let runs = [Some(&session.run), session.comparison.as_ref().map(|comparison| &comparison.run)];

    html! {
        <main class={classes!("embed", session.slide_show.is_some().then_some("presenting"))} onclick={hand_back_the_focus}>
            <h1 class="visually-hidden">{ "SUIG Playground" }</h1>
            <Heading {session} />
            <div class={classes!("figures", shows_cases.then_some("with-cases"))}>
                <Stage handle={&stage} picture={Picture::new(session, &status, *palette)} {store}>
                    if session.can_crash() {
                        <div class="under">
                            <SelectionBar {session} {dispatch} />
                            if session.is_editable() {
                                <ZoomButtons handle={&stage} />
                            }
                        </div>
                    }
                </Stage>
                if shows_cases {
                    <CasePane {session} palette={*palette} {dispatch} />
                } else if session.presentation.diagram {
                    <SpaceTime finished={session.run.finished.clone()} row={position.round()} palette={*palette}
                        fills_frame=true {dispatch} />
                }
            </div>
            // In a slide show that compares two runs, the second line takes the room of the rules.
            if session.presentation.fired && (session.slide_show.is_none() || session.comparison.is_none()) {
                <FiredRules algorithm={session.scenario().algorithm.clone()} round={&session.run.round} />
            }
            <div class="bar">
                <Transport scenario={session.scenario()} {playback} {position} last_frame={session.last_frame()}
                    difference={session.comparison.as_ref().and_then(Comparison::first_difference)}
                    has_end_buttons=true {dispatch} />
                <StatusLine words={status} round={session.run.round.clone()} is_playing={playback.playing}
                    outcome={session.ended_trace().map(|trace| trace.outcome())}
                    {dispatch} />
                if let Some(show) = &session.slide_show {
                    <div class="open">
                        { format!("slide {} of {}", show.slide + 1, show.slides()) }
                        <IconButton icon={Icon::Close} label="Stop presenting"
                            onclick={dispatch.on_click(Action::StopPresenting)} />
                    </div>
                } else {
                    <a class="open icon-open" {href} target="_blank" rel="noopener" title="Open in playground">
                        <span>{ "Open in playground" }</span>
                    </a>
                }
            </div>
            <div class="printed">
                for finished in runs.into_iter().flatten().filter_map(|run| run.finished.clone()) {
                    <Printed {finished} is_named={session.comparison.is_some()} />
                }
            </div>
            <NoticeBar notice={session.notice.clone()} {dispatch} />
        </main>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    session: Snapshot,
}

/// The title, the table's name and the note. An example's title and note appear only in a slide show, because
/// a slide in somebody's deck has words of its own.
#[component]
fn Heading(HeadingProps { session }: &HeadingProps) -> Html {
    let document = &session.document;
    let is_example = session.slide_show.is_some() && session.tour.is_on_show;
    let [title, note] = title_and_note(document, session.tour);
    let has_title = !document.framing.title.is_empty() || is_example;
    let has_note = !document.framing.note.is_empty() || (is_example && !document.has_title_or_note());
    html! {
        if has_title || has_note || session.presentation.name {
            <header>
                if has_title {
                    <h2>{ title }</h2>
                }
                if session.presentation.name {
                    <p class="table-name">
                        // When two runs are compared, each line has its own label.
                        if session.comparison.is_none() {
                            { document.scenario.algorithm.title() }{ " · " }
                        }
                        { prose(&format!("φ = {}", document.scenario.phi)) }
                    </p>
                }
                if has_note {
                    <p class="own-note">{ note }</p>
                }
            </header>
        }
    }
}

/// After a click, a presenter's keys must reach the slides again.
fn hand_back_the_focus(event: MouseEvent) {
    let needs_focus = event.target_unchecked_into::<Element>().matches("select, option, input[type=number]");
    if event.detail() > 0 && needs_focus != Ok(true) {
        let _ = parent().map(|parent| parent.focus());
    }
}
