//! The Scheduler tab, where the user chooses who is idle, where ties go, and which rounds repeat.

use std::ops::Range;
use std::rc::Rc;

use suig_session::{Action, Edit, FinishedRun, Position};
use suig_sim::{Act, Movement, Scenario, Turn, limits};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::robot_name;
use crate::ui::widgets::{Checkbox, Icon, IconButton, NumberField, Segmented};

const ROUNDS_SHOWN: u32 = 8;

#[derive(PartialEq, Properties)]
pub struct SchedulerPanelProps {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub frame: u32,
    /// The robots that have a column in the grid.
    pub robots: Range<usize>,
    pub ssync: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn SchedulerPanel(props: &SchedulerPanelProps) -> Html {
    let SchedulerPanelProps { scenario, finished, frame, robots, ssync, dispatch } = props;
    let turn_to = |robot| dispatch.on_click(Action::ScheduleFrom(robot));
    html! {
        <div class="panel">
            <div class="row">
                <Segmented labels={&["FSYNC", "SSYNC"][..]} selected={usize::from(*ssync)}
                    on_change={dispatch.with(|index| Action::SetSsync(index == 1))} />
                if robots.len() < scenario.robots.len() {
                    <span class="aside">
                        <IconButton icon={Icon::Previous} label="Earlier robots" disabled={robots.start == 0}
                            onclick={turn_to(robots.start.saturating_sub(1))} />
                        <IconButton icon={Icon::Next} label="Later robots"
                            disabled={robots.end == scenario.robots.len()}
                            onclick={turn_to(robots.end)} />
                    </span>
                }
            </div>
            <p class="muted">
                if *ssync {
                    { "Click a cell to leave that robot idle in that round." }
                } else {
                    { "Every robot acts in every round. Switch to SSYNC to choose who is idle." }
                }
            </p>
            if let Some(finished) = finished {
                <div class="scrolls">
                    <Grid {scenario} {finished} frame={*frame} robots={robots.clone()} ssync={*ssync} {dispatch} />
                </div>
            }
            <Repeat {scenario} {dispatch} />
            <p class="footnote">
                { "A tie is a rule that matches both ways round and moves. \
                   Its arrow shows where the robot goes; click to turn it." }
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct GridProps {
    scenario: Rc<Scenario>,
    finished: Rc<FinishedRun>,
    frame: u32,
    robots: Range<usize>,
    ssync: bool,
    dispatch: Dispatch,
}

/// A row for each round around the current one. The rows go on past the last frame, where a choice may
/// still matter.
#[component]
fn Grid(GridProps { scenario, finished, frame, robots, ssync, dispatch }: &GridProps) -> Html {
    // The grid turns a page at a time, and two pages share two rounds.
    let page = ROUNDS_SHOWN - 2;
    let from = frame.saturating_sub(1) / page * page;
    let repeats = |round: u32| scenario.repeat.as_ref().is_some_and(|rounds| round >= *rounds.start());
    html! {
        <table class="schedule">
            <thead>
                <tr>
                    <th>{ "round" }</th>
                    for robot in robots.clone() {
                        <th>{ robot_name(robot) }</th>
                    }
                </tr>
            </thead>
            <tbody>
                for round in finished.trace.rounds_after(from).take(ROUNDS_SHOWN as usize) {
                    <tr class={(round.number == frame + 1).then_some("current")}>
                        <th>
                            <button class="link"
                                onclick={dispatch.on_click(Action::Seek(Position::frame(round.number - 1)))}>
                                { format!("{}{}", if repeats(round.number) { "↻ " } else { "" }, round.number) }
                            </button>
                        </th>
                        for robot in robots.clone() {
                            <td>
                                <Cell {scenario} turn={Turn::new(robot, round.number)} act={round.acts[robot]}
                                    has_crashed={round.before[robot].crashed} ssync={*ssync} {dispatch} />
                            </td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
struct CellProps {
    scenario: Rc<Scenario>,
    turn: Turn,
    act: Act,
    /// Whether the robot crashed in an earlier round.
    has_crashed: bool,
    ssync: bool,
    dispatch: Dispatch,
}

#[component]
fn Cell(CellProps { scenario, turn, act, has_crashed, ssync, dispatch }: &CellProps) -> Html {
    let rule = act.enabled.map_or("·", |decision| &scenario.algorithm.rules()[decision.rule()].label);
    let shown =
        format!("{}{}", if act.idle { "idle" } else { rule }, if act.crash.is_some() { " ✕" } else { "" });
    let label = |what: &str| format!("r{} in round {}: {what}", turn.robot + 1, turn.round);
    html! {
        if *has_crashed {
            <span class="muted">{ "crashed" }</span>
        } else if act.crash.is_some() && act.computed().is_none() && !act.idle {
            { "crashes" }
        } else {
            <span class="choices" translate="no">
                if *ssync {
                    <button class="turn" aria-label={label(&format!("{rule}, idle"))}
                        aria-pressed={act.idle.to_string()}
                        onclick={dispatch.edit_on_click(Edit::ToggleIdle(*turn))}>{ shown }</button>
                } else {
                    <span>{ shown }</span>
                }
                if act.crash.is_none() && act.computed().is_some_and(|decision| decision.movement == Movement::Tie) {
                    <button aria-label={label("tie goes left")} aria-pressed={act.tie_left.to_string()}
                        onclick={dispatch.edit_on_click(Edit::ToggleLeft(*turn))}>
                        { if act.tie_left { "←" } else { "→" } }
                    </button>
                }
            </span>
        }
    }
}

#[derive(PartialEq, Properties)]
struct RepeatProps {
    scenario: Rc<Scenario>,
    dispatch: Dispatch,
}

#[component]
fn Repeat(RepeatProps { scenario, dispatch }: &RepeatProps) -> Html {
    // The suggestion covers every round that has a choice in it, and at least two rounds.
    let used = || scenario.idle.iter().chain(&scenario.left).map(|turn| turn.round);
    let first_used = used().min().unwrap_or(1);
    let suggested = first_used..=used().fold(first_used + 1, u32::max);
    let set = dispatch.with(|rounds| Action::Edit(Edit::SetRepeat(rounds)));
    html! {
        <div class="row">
            <Checkbox label="Repeat for ever" checked={scenario.repeat.is_some()}
                on_change={set.reform(move |on: bool| on.then(|| suggested.clone()))} />
            if let Some((first, last)) = scenario.repeat.clone().map(|rounds| rounds.into_inner()) {
                <label class="field">
                    <span>{ "rounds" }</span>
                    <NumberField label="First of the repeated rounds" value={first} range={1..=limits::ROUNDS}
                        on_change={set.reform(move |first| Some(first..=last))} />
                </label>
                <label class="field">
                    <span>{ "to" }</span>
                    <NumberField label="Last round to repeat" value={last} range={1..=limits::ROUNDS}
                        on_change={set.reform(move |last| Some(first..=last))} />
                </label>
            }
        </div>
    }
}
