//! What can be done to the selected robot, right under the line.

use std::rc::Rc;

use suig_session::narration::robot_in_words;
use suig_session::{Action, Edit, Session};
use suig_sim::{Crash, Movement, Phase, Round, Turn};
use yew::prelude::*;

use super::notation::{robot_name, words};
use super::widgets::{NumberField, Select};
use crate::store::Dispatch;

pub fn selection_bar(session: &Session, dispatch: &Dispatch) -> Html {
    let robot = session.selected;
    let round = &session.run.round;
    let phases_done = session.position().phases_done;
    let is_due = |crash: &&Crash| Some(crash.robot) == robot && crash.round <= round.number;
    let crash = session.scenario().crashes.iter().find(is_due).copied();
    html! {
        <Selection {robot} {round} {phases_done} {crash} ssync={session.ssync} {dispatch} />
    }
}

#[derive(PartialEq, Properties)]
struct SelectionProps {
    robot: Option<usize>,
    round: Rc<Round>,
    phases_done: u8,
    /// The robot's, if it is in this round or before.
    crash: Option<Crash>,
    ssync: bool,
    dispatch: Dispatch,
}

#[component]
fn Selection(props: &SelectionProps) -> Html {
    let SelectionProps { robot, round, phases_done, crash, ssync, dispatch } = props;
    // The phase follows the one on show until another is chosen. The count holds for one robot's tower.
    let phase = use_state_eq(|| Phase::Look);
    let count = use_state_eq(|| (0, 1));
    let set_phase = phase.setter();
    use_effect_with(*phases_done, move |&done| set_phase.set(Phase::ALL[usize::from(done)]));
    let Some(robot) = *robot else {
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
    let me = round.before[robot];
    let act = round.acts[robot];
    let turn = Turn::new(robot, round.number);
    let on_show =
        phases_done.checked_sub(1).map_or(me, |done| round.after_phase(Phase::ALL[usize::from(done)])[robot]);
    let mut to_crash = tower(round, robot);
    let height = to_crash.len() as u32;
    let wanted = if count.0 == robot { count.1.clamp(1, height) } else { 1 };
    to_crash.truncate(wanted as usize);
    let set_count = Callback::from(count.setter()).reform(move |count| (robot, count));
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
            if *ssync && !me.crashed {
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

/// The robots that could crash with `robot`: itself first, then its like, then the rest of its tower.
fn tower(round: &Round, robot: usize) -> Vec<usize> {
    let me = round.before[robot];
    let has_no_crash = |&other: &usize| {
        let it = round.before[other];
        other != robot && it.node == me.node && !it.crashed && round.acts[other].crash.is_none()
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
