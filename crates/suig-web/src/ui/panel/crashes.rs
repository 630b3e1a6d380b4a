//! The list of crashes.

use std::rc::Rc;

use suig_session::{Action, Edit, FinishedRun, Position};
use suig_sim::{Crash, Phase, Scenario, limits};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::selection::PhaseMenu;
use crate::ui::widgets::{Icon, IconButton, NumberField};

/// Later crashes are left out of the list, except for the selected robot's.
const MOST_ROWS: usize = 60;

#[derive(PartialEq, Properties)]
pub struct CrashesPanelProps {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    /// The round in which a new crash happens.
    pub round: u32,
    pub selected: Option<usize>,
    pub dispatch: Dispatch,
}

#[component]
pub fn CrashesPanel(
    CrashesPanelProps { scenario, finished, round, selected, dispatch }: &CrashesPanelProps,
) -> Html {
    let crashes = &scenario.crashes;
    let robots = scenario.robots.len();
    let listed = crashes
        .iter()
        .enumerate()
        .filter(|(index, crash)| *index < MOST_ROWS || Some(crash.robot) == *selected);
    let has_no_crash = |robot: &usize| crashes.binary_search_by_key(robot, |crash| crash.robot).is_err();
    let to_crash = selected.iter().copied().chain(0..robots).find(has_no_crash);
    let add = to_crash.map(|robot| Edit::Crash { robots: vec![robot], round: *round, phase: Phase::Look });
    let last_round = finished.as_ref().map_or(u32::MAX, |finished| finished.trace.last_frame() + 1);
    html! {
        <div class="panel">
            if crashes.is_empty() {
                <p>{ "No robot crashes. Go to any round, select a robot on the line, and crash it." }</p>
            } else if crashes.len() > MOST_ROWS {
                <p class="muted">
                    { format!("The first {MOST_ROWS} of {}. Select a robot to see its crash.", crashes.len()) }
                </p>
            }
            <ul class="crashes">
                for (_, &crash) in listed {
                    <CrashRow {crash} robots={robots as u32} is_in_run={crash.round <= last_round} {dispatch} />
                }
            </ul>
            <div class="row">
                if let Some(add) = add {
                    <button class="icon-plus"
                        onclick={dispatch.edit_on_click(add)}>
                        { "Add a crash" }
                    </button>
                }
                if crashes.len() > 1 {
                    <button onclick={dispatch.edit_on_click(Edit::ClearCrashes)}>{ "Remove all" }</button>
                }
            </div>
            <p class="footnote">
                { "A crash names the first phase that the robot never performs. Before Look or Compute, it stays as \
                   it is. Before Move, its light changes and it stays. The others see it for ever, and cannot tell." }
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CrashRowProps {
    crash: Crash,
    robots: u32,
    is_in_run: bool,
    dispatch: Dispatch,
}

#[component]
fn CrashRow(CrashRowProps { crash, robots, is_in_run, dispatch }: &CrashRowProps) -> Html {
    let Crash { robot, round, phase, .. } = *crash;
    let change = dispatch.with(move |to| Action::Edit(Edit::ChangeCrash { of: robot, to }));
    let on_robot = change.reform(move |number: u32| Crash::new(number.max(1) as usize - 1, round, phase));
    html! {
        <li class="row">
            <label class="field">
                <var class="robot" translate="no">{ "r" }</var>
                <NumberField label="Robot" value={robot as u32 + 1} range={1..=*robots}
                    on_change={on_robot} />
            </label>
            <label class="field">
                <span>{ "round" }</span>
                <NumberField label="Round of the crash" value={round} range={1..=limits::ROUNDS}
                    on_change={change.reform(move |round| Crash::new(robot, round, phase))} />
            </label>
            <PhaseMenu {phase} on_change={change.reform(move |phase| Crash::new(robot, round, phase))} />
            if *is_in_run {
                <button class="link" onclick={dispatch.on_click(Action::Seek(Position::frame(round - 1)))}>
                    { "Show" }
                </button>
            } else {
                <span class="muted">{ "after the end" }</span>
            }
            <IconButton icon={Icon::Trash} class="aside" label={format!("Remove the crash of r{}", robot + 1)}
                onclick={dispatch.edit_on_click(Edit::RemoveCrash(robot))} />
        </li>
    }
}
