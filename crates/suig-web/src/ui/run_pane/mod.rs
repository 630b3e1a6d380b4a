//! The left side: what to watch for, the start, the line with its controls, and the run's diagram or the cases.

mod advice;
pub mod exercise_bar;
mod run_menu;
pub mod scenario_heading;
mod setup;
mod title_form;

use suig_figure::Palette;
use suig_session::{Comparison, Setting, narration};
use yew::prelude::*;

use self::advice::ScenarioAdvice;
use self::exercise_bar::ExerciseBar;
use self::run_menu::RunMenu;
use self::scenario_heading::ScenarioHeading;
use self::setup::Setup;
use self::title_form::TitleForm;
use super::cases::{CasePane, PaneSwitch};
use super::notice::{NotKept, NoticeBar};
use super::player::diagram::SpaceTime;
use super::player::line::{Line, Picture, use_line_handle};
use super::player::selection::SelectionBar;
use super::player::status::{RunVerdict, StatusLine};
use super::player::transport::Transport;
use crate::store::{Snapshot, Store};

const USUAL_RANDOM_ROBOTS: u32 = 7;

#[derive(PartialEq, Properties)]
pub struct RunPaneProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn RunPane(RunPaneProps { session, store, palette }: &RunPaneProps) -> Html {
    let line = use_line_handle();
    let positions = use_state_eq(|| None);
    let random_robots = use_state_eq(|| USUAL_RANDOM_ROBOTS);
    let status = use_memo(session.clone(), |session| narration::status(session));
    let dispatch = &store.dispatch;
    let scenario = session.scenario();
    let playback = session.player.playback;
    let position = session.player.position();
    // While the typed start is refused, the run is of an earlier start, and gets no verdict.
    let is_outdated = session.start_refusal().is_some();
    let lacks_a_color =
        session.player.run.finished.is_none() && !session.player.is_computing() && scenario.robots.len() > 1;
    let finished = session.revealed_run();
    let is_outcome_hidden = session.is_outcome_hidden();
    let sibling = session
        .sibling_table()
        .filter(|_| !scenario.crashes.is_empty() && session.player.comparison.is_none());

    html! {
        <section id="run-pane" class={(is_outdated || lacks_a_color).then_some("outdated")} aria-label="The run">
            <div class="above-line">
                if let Some(words) = &session.editing.typed_words {
                    <TitleForm words={words.clone()} {dispatch} />
                } else {
                    <ScenarioHeading document={session.document().clone()} permissions={session.permissions()}
                        is_in_own_lesson={session.is_in_own_lesson()} is_outcome_hidden={session.is_outcome_hidden()}
                        {dispatch} />
                }
                <ExerciseBar {session} {dispatch} />
                <Setup {scenario} start={session.start_text()} refusal={session.start_refusal().cloned()}
                    reading={session.start_reading()}
                    is_phi_fixed={!session.permissions().may_change(Setting::Phi)} random_robots={*random_robots} {dispatch} />
            </div>
            <div class="notice-place">
                <NoticeBar notice={session.screen.notice.clone().filter(|_| session.screen.dialog.is_none())} {dispatch} />
            </div>
            <div class="player">
                <Line handle={&line} picture={Picture::new(session, &status, *palette)} {store}
                    on_view={Callback::from(positions.setter())}>
                    <div class="under"><SelectionBar {session} {dispatch} /></div>
                </Line>
                <Transport {scenario} {playback} {position} last_frame={session.player.last_frame()} {dispatch}
                    {is_outcome_hidden}
                    difference={session.player.comparison.as_ref().and_then(Comparison::first_difference)}>
                    <RunVerdict ending={session.ending()} />
                    <RunMenu {playback} frame={position.frame} {line} random_robots={*random_robots}
                        on_random_robots={Callback::from(random_robots.setter())} {dispatch} />
                </Transport>
                <StatusLine words={status} round={session.player.run.round.clone()} is_playing={playback.playing}
                    outcome={session.reached_outcome()}
                    can_explain=true {sibling} {dispatch} />
            </div>
            <div class="start-advice" aria-live="polite">
                // An exercise says itself why an attempt does not count.
                if !is_outdated && !is_outcome_hidden && session.permissions().may_get_help() {
                    <ScenarioAdvice {scenario} finished={finished.clone()} crashes={session.document().crash_model()}
                        is_broken={session.document().unparsed_text.is_some()} {dispatch} />
                }
            </div>
            <NotKept refusal={session.stored.refusal()} />
            <div class="lower-pane">
                if session.shows_table_verdict() {
                    <PaneSwitch view={session.screen.cases.clone()} {dispatch} />
                }
                if is_outcome_hidden {
                    <p class="hidden-diagram muted">{ "The diagram appears once the run has been played." }</p>
                } else if session.screen.cases.is_shown {
                    <CasePane {session} palette={*palette} {dispatch} />
                } else {
                    <SpaceTime {finished} row={position.round()} palette={*palette} line={*positions} {dispatch} />
                }
            </div>
        </section>
    }
}
