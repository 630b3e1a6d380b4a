//! The controls for the run that are needed only now and then.

use suig_session::{Edit, PlayAction, Playback, Position};
use suig_sim::limits;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::player::line::{LineHandle, ZoomButtons};
use crate::ui::player::transport::SpeedMenu;
use crate::ui::widgets::{Checkbox, Icon, IconButton, NumberField, Popover};

#[derive(PartialEq, Properties)]
pub struct RunMenuProps {
    pub playback: Playback,
    /// The frame on show.
    pub frame: u32,
    pub line: LineHandle,
    /// How many robots a random start has.
    pub random_robots: u32,
    pub on_random_robots: Callback<u32>,
    pub dispatch: Dispatch,
}

#[component]
pub fn RunMenu(
    RunMenuProps { playback, frame, line, random_robots, on_random_robots, dispatch }: &RunMenuProps,
) -> Html {
    let seek = |frame| dispatch.on_click(PlayAction::Seek(Position::frame(frame)));
    html! {
        <Popover label="Speed, zoom and more">
            <div class="field">
                <span>{ "Go to" }</span>
                <IconButton icon={Icon::First} label="Go to the start" onclick={seek(0)} />
                <IconButton icon={Icon::Last} label="Go to the end" onclick={seek(u32::MAX)} />
            </div>
            <div class="field"><span>{ "Zoom" }</span><ZoomButtons handle={line} /></div>
            <label class="field">
                <span>{ "Speed" }</span>
                <SpeedMenu percent={playback.speed_percent} on_change={dispatch.with(PlayAction::SetSpeed)} />
            </label>
            <label class="field">
                <span>{ "Robots in a random start" }</span>
                <NumberField label="Robots in a random start" value={*random_robots}
                    range={2..=limits::ROBOTS as u32} on_change={on_random_robots} />
            </label>
            <Checkbox label="Step by phases: Look, Compute, Move" checked={playback.by_phase}
                on_change={dispatch.with(PlayAction::StepByPhase)} />
            <button class="icon-first" disabled={*frame == 0} onclick={dispatch.on_click(Edit::StartFrom(*frame))}>
                { "Start from here" }
            </button>
            <button class="icon-trash" onclick={dispatch.on_click(Edit::Clear)}>{ "Clear the line" }</button>
        </Popover>
    }
}
