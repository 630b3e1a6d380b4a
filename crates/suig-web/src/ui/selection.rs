//! What can be done to the selected robot, right under the line.

use suig_session::narration::robot_in_words;
use suig_session::{Action, Edit};
use suig_sim::{Movement, Phase, Robot, Round, Turn};
use yew::prelude::*;

use super::notation::{robot_name, words};
use super::widgets::{NumberField, Select};
use crate::store::{Dispatch, Snapshot};

#[derive(PartialEq, Properties)]
pub struct SelectionBarProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn SelectionBar(SelectionBarProps { session, dispatch }: &SelectionBarProps) -> Html {
    let round = &session.run.round;
    let phases_done = session.position().phases_done;
    // The phase of a new crash follows the phase on show, until the user chooses another.
    let phase = use_state_eq(|| Phase::Look);
    let set_phase = phase.setter();
    use_effect_with(phases_done, move |&done| set_phase.set(Phase::ALL[usize::from(done)]));
    // The number of robots to crash is kept with the robot that was selected when it was chosen.
    let chosen_count = use_state_eq(|| (0, 1));
    let Some(robot) = session.selected else {
        return html! {
            <p class="hint">
                <span class="with-mouse">
                    { "Click a node to add a robot. Drag a robot, or click to inspect it." }
                </span>
                <span class="with-touch">
                    { "Tap a node to add a robot. Drag a robot, or tap to inspect it." }
                </span>
            </p>
        };
    };
    let crash =
        session.scenario().crashes.iter().find(|crash| crash.robot == robot && crash.round <= round.number);
    let me = round.before[robot];
    let act = round.acts[robot];
    let turn = Turn::new(robot, round.number);
    let on_show =
        phases_done.checked_sub(1).map_or(me, |done| round.after_phase(Phase::ALL[usize::from(done)])[robot]);
    let mut to_crash = tower(round, robot);
    let height = to_crash.len() as u32;
    let (chosen_for, count) = *chosen_count;
    let wanted = if chosen_for == robot { count.clamp(1, height) } else { 1 };
    to_crash.truncate(wanted as usize);
    let set_count = Callback::from(chosen_count.setter()).reform(move |count| (robot, count));
    let crash_now = Edit::Crash { robots: to_crash, round: round.number, phase: *phase };

    html! {
        <div class="selection">
            <strong>{ robot_name(robot) }</strong>
            <span class="who">{ words(&robot_in_words(&on_show)) }</span>
            if let Some(crash) = crash {
                <button onclick={dispatch.edit_on_click(Edit::RemoveCrash(robot))}>
                    { format!("Undo its crash in round {}", crash.round) }
                </button>
            } else {
                <button class="icon-close" onclick={dispatch.edit_on_click(crash_now)}>{ "Crash" }</button>
                if height > 1 {
                    <NumberField label="Robots to crash" value={wanted} range={1..=height} on_change={&set_count} />
                    <button onclick={set_count.reform(|_| u32::MAX)}>{ "All" }</button>
                    <span>{ format!("of {height},") }</span>
                }
                <span>{ format!("in round {}", round.number) }</span>
                <PhaseMenu phase={*phase} on_change={Callback::from(phase.setter())} />
            }
            if session.ssync && !me.crashed {
                <button aria-pressed={act.idle.to_string()}
                    onclick={dispatch.edit_on_click(Edit::ToggleIdle(turn))}>
                    { "Idle" }
                </button>
            }
            if act.enabled.is_some_and(|decision| decision.movement == Movement::Tie) {
                <button aria-pressed={act.tie_left.to_string()}
                    onclick={dispatch.edit_on_click(Edit::ToggleLeft(turn))}>
                    { "Tie goes left" }
                </button>
            }
            <button class="icon-trash remove" title="Remove" onclick={dispatch.on_click(Action::RemoveSelected)}>
                { "Remove" }
            </button>
        </div>
    }
}

/// The robots that could crash with `robot`: itself first, then those of its colour, then the rest of its tower.
fn tower(round: &Round, robot: usize) -> Vec<usize> {
    let me = round.before[robot];
    let has_no_crash = |&other: &usize| {
        let Robot { node, crashed, .. } = round.before[other];
        other != robot && node == me.node && !crashed && round.acts[other].crash.is_none()
    };
    let mut others: Vec<usize> = (0..round.before.len()).filter(has_no_crash).collect();
    others.sort_by_key(|&other| round.before[other].color != me.color);
    [vec![robot], others].concat()
}

#[derive(PartialEq, Properties)]
pub struct PhaseMenuProps {
    pub phase: Phase,
    pub on_change: Callback<Phase>,
}

#[component]
pub fn PhaseMenu(PhaseMenuProps { phase, on_change }: &PhaseMenuProps) -> Html {
    html! {
        <Select label="Phase of the crash" selected={*phase as usize}
            on_change={on_change.reform(|index: usize| Phase::ALL[index])}>
            for phase in Phase::ALL {
                <option>{ format!("before {phase}") }</option>
            }
        </Select>
    }
}
