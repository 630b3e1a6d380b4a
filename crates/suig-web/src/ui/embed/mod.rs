//! The reduced page that is embedded in another page, and that Present shows as a slide.

mod fired;
mod printed;

use std::rc::Rc;

use suig_figure::Palette;
use suig_session::{Comparison, OpenAction, Place, narration};
use web_sys::Element;
use yew::prelude::*;

use self::fired::FiredRules;
use self::printed::Printed;
use super::cases::CasePane;
use super::dialogs::Dialogs;
use super::notation::prose;
use super::notice::{NotKept, NoticeBar};
use super::panel::SidePanel;
use super::player::diagram::SpaceTime;
use super::player::line::{Line, Picture, ZoomButtons, use_line_handle};
use super::player::selection::SelectionBar;
use super::player::status::StatusLine;
use super::player::transport::Transport;
use super::run_pane::exercise_bar::ExerciseBar;
use super::run_pane::scenario_heading::{start_again_label, title_and_note};
use super::widgets::{Icon, IconButton};
use crate::browser::{address, parent};
use crate::store::{Dispatch, Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct EmbedProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn Embed(EmbedProps { session, store, palette }: &EmbedProps) -> Html {
    let dispatch = &store.dispatch;
    let line = use_line_handle();
    let playback = session.player.playback;
    let position = session.player.position();
    let status = Rc::new(narration::status(session));
    let href = address::url(&session.link_with_lesson(
        if playback.playing { session.player.opening_frame } else { position.frame },
        Default::default(),
    ));
    let shows_cases = session.screen.presentation().diagram
        && session.screen.cases.is_shown
        && session.shows_table_verdict();
    let is_outcome_hidden = session.is_outcome_hidden();
    let has_tabs = session.has_tabs_in_embed();
    let runs =
        [Some(&session.player.run), session.player.comparison.as_ref().map(|comparison| &comparison.run)];

    html! {
        <main class={classes!("embed", session.screen.mode.is_show().then_some("presenting"), has_tabs.then_some("with-tabs"))}
            onclick={(!has_tabs).then_some(hand_back_the_focus)}>
            <h1 class="visually-hidden">{ "SUIG Playground" }</h1>
            <Heading {session} />
            <ExerciseBar {session} {dispatch} />
            <div class={classes!("figures", shows_cases.then_some("with-cases"))}>
                <Line handle={&line} picture={Picture::new(session, &status, *palette)} {store}>
                    if session.screen.can_crash() {
                        <div class="under">
                            <SelectionBar {session} {dispatch} />
                            if session.screen.is_editable() {
                                <ZoomButtons handle={&line} />
                            }
                        </div>
                    }
                </Line>
                if shows_cases {
                    <CasePane {session} palette={*palette} {dispatch} />
                } else if session.screen.presentation().diagram {
                    <SpaceTime finished={session.revealed_run()} row={position.round()} palette={*palette}
                        fills_frame=true {dispatch} />
                }
            </div>
            // In a slide show that compares two runs, the second line takes the room of the rules.
            if session.screen.presentation().fired && (!session.screen.mode.is_show() || session.player.comparison.is_none()) {
                <FiredRules algorithm={session.scenario().algorithm.clone()} round={&session.player.run.round} />
            }
            <div class="bar">
                <Transport scenario={session.scenario()} {playback} {position} last_frame={session.player.last_frame()}
                    difference={session.player.comparison.as_ref().and_then(Comparison::first_difference)}
                    has_end_buttons=true {is_outcome_hidden} {dispatch} />
                <StatusLine words={status} round={session.player.run.round.clone()} is_playing={playback.playing}
                    outcome={session.reached_outcome()}
                    {dispatch} />
                <div class="open">
                    if session.screen.is_editable() && session.document().is_changed() {
                        <button class="link" onclick={dispatch.on_click(OpenAction::StartAgain)}>
                            { start_again_label(session.document()) }
                        </button>
                    }
                    if let Some(place) = session.document().origin.place().filter(|place| place.lesson.scenarios().len() > 1) {
                        <Slides place={place.clone()} {dispatch} />
                    }
                    if session.screen.mode.is_show() {
                        <IconButton icon={Icon::Close} label="Stop presenting"
                            onclick={dispatch.on_click(OpenAction::StopPresenting)} />
                    } else {
                        <a class="icon-open" {href} target="_blank" rel="noopener" title="Open in playground">
                            <span>{ "Open in playground" }</span>
                        </a>
                    }
                </div>
            </div>
            if !session.screen.mode.is_show() {
                <NotKept refusal={session.stored.refusal()} />
            }
            <div class="printed">
                for finished in runs.into_iter().flatten().filter_map(|run| run.finished.clone().filter(|_| !is_outcome_hidden)) {
                    <Printed {finished} is_named={session.player.comparison.is_some()} />
                }
            </div>
            if has_tabs {
                <SidePanel {session} {store} palette={*palette} />
                <Dialogs {session} {store} />
            }
            <NoticeBar notice={session.screen.notice.clone().filter(|_| session.screen.dialog.is_none())} {dispatch} />
        </main>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    session: Snapshot,
}

/// The title, the table's name and the note.
#[component]
fn Heading(HeadingProps { session }: &HeadingProps) -> Html {
    let document = session.document();
    let [title, note] = title_and_note(document, session.is_outcome_hidden());
    html! {
        if title.is_some() || note.is_some() || session.screen.presentation().name {
            <header>
                if let Some(title) = title {
                    <h2>{ title }</h2>
                }
                if session.screen.presentation().name {
                    <p class="table-name">
                        // When two runs are compared, each line has its own label.
                        if session.player.comparison.is_none() {
                            { document.scenario.algorithm.title() }{ " · " }
                        }
                        { prose(&format!("φ = {}", document.scenario.phi)) }
                    </p>
                }
                if let Some(note) = note {
                    <p class="own-note">{ note }</p>
                }
            </header>
        }
    }
}

#[derive(PartialEq, Properties)]
struct SlidesProps {
    place: Place,
    dispatch: Dispatch,
}

#[component]
fn Slides(SlidesProps { place, dispatch }: &SlidesProps) -> Html {
    let button = |icon, label: &'static str, forward| {
        let neighbor = place.neighbor(forward);
        let onclick = dispatch.on_click(OpenAction::Scenario(neighbor.unwrap_or(place.index)));
        html! { <IconButton {icon} {label} disabled={neighbor.is_none()} {onclick} /> }
    };
    html! {
        <div class="slides">
            { button(Icon::Previous, "Previous scenario", false) }
            { format!("{} / {}", place.index + 1, place.lesson.scenarios().len()) }
            { button(Icon::Next, "Next scenario", true) }
        </div>
    }
}

/// After a click, a presenter's keys must reach the slides again.
fn hand_back_the_focus(event: MouseEvent) {
    let needs_focus = event.target_unchecked_into::<Element>().matches("select, option, input[type=number]");
    if event.detail() > 0 && needs_focus != Ok(true) {
        let _ = parent().map(|parent| parent.focus());
    }
}
