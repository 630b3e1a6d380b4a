//! The left side: what to watch for, the start, the line, its controls, and the diagram under it.

use suig_figure::Palette;
use suig_session::{Comparison, narration};
use yew::prelude::*;

use super::diagram::SpaceTime;
use super::legend::Legend;
use super::notice::NoticeBar;
use super::scenario_heading::ScenarioHeading;
use super::selection::SelectionBar;
use super::setup::Setup;
use super::stage::{Picture, Stage};
use super::status::StatusLine;
use super::transport::{Pace, Transport};
use crate::store::{Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct RunPaneProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn RunPane(RunPaneProps { session, store, palette }: &RunPaneProps) -> Html {
    let line = use_state_eq(|| None);
    let status = use_memo(session.clone(), |session| narration::status(session));
    let dispatch = &store.dispatch;
    let scenario = session.scenario();
    let finished = &session.run.finished;
    let playback = session.playback;
    let position = session.position();
    let sibling = session
        .sibling_table()
        .filter(|_| !scenario.crashes.is_empty() && session.comparison.is_none())
        .cloned();

    html! {
        <section id="run-pane" aria-label="The run">
            <ScenarioHeading tour={session.tour} document={session.document.clone()} opening={session.opening} {dispatch} />
            <Setup {scenario} finished={finished.clone()} builtins={session.builtins.clone()}
                is_broken={session.document.unparsed_text.is_some()} {dispatch} />
            <Stage picture={Picture::new(session, &status, *palette)} {store}
                on_view={Callback::from(line.setter())}>
                <SelectionBar {session} {dispatch} />
            </Stage>
            <Transport {scenario} {playback} {position} last_frame={session.last_frame()} {dispatch}
                difference={session.comparison.as_ref().and_then(Comparison::first_difference)}>
                <Pace speed_percent={playback.speed_percent} by_phase={playback.by_phase} {dispatch} />
            </Transport>
            <StatusLine words={status} round={session.run.round.clone()} is_playing={playback.playing}
                outcome={session.ended_trace().map(|trace| trace.outcome())}
                can_explain=true {sibling} {dispatch} />
            // When two runs are compared, the second line takes the diagram's room.
            if session.comparison.is_none() {
                <SpaceTime finished={finished.clone()} row={position.round()} palette={*palette} line={*line}
                    {dispatch} />
            }
            <Legend />
            <NoticeBar notice={session.notice.clone()} {dispatch} />
        </section>
    }
}
