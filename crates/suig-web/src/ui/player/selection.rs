//! What can be done to the selected robot, right under the line.

use strum::VariantArray;
use suig_session::adversary::{Choice, CrashMoment, has_tie};
use suig_session::narration::{color_name, robot_in_words};
use suig_session::{Edit, EditAction, Panel, Position};
use suig_sim::{Phase, Robot, Round, Turn};
use yew::prelude::*;

use super::legend::Legend;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::{robot_name, words};
use crate::ui::widgets::{Entries, NumberField, Select};

#[derive(PartialEq, Properties)]
pub struct SelectionBarProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn SelectionBar(SelectionBarProps { session, dispatch }: &SelectionBarProps) -> Html {
    let round = &session.player.run.round;
    let phases_done = session.player.position().phases_done;
    // The moment of a new crash follows the phase on show, until the user chooses another.
    let moment = use_state_eq(|| CrashMoment::BeforeLightChanges);
    let set_moment = moment.setter();
    use_effect_with(phases_done, move |&done| {
        set_moment.set(CrashMoment::before(Phase::ALL[usize::from(done)]))
    });
    // The number of robots to crash is kept with the robot that was selected when it was chosen.
    let chosen_count = use_state_eq(|| (0, 1));
    let Some(robot) = session.screen.selected else {
        let rest = if session.screen.is_editable() {
            " a node to add a robot, or a robot to crash it."
        } else {
            " a robot to crash it."
        };
        return html! {
            <>
                <p class="hint">
                    <span class="with-mouse">{ "Click" }</span><span class="with-touch">{ "Tap" }</span>{ rest }
                </p>
                <Legend />
            </>
        };
    };

    let scenario = session.scenario();
    let crash = scenario.crashes.iter().find(|crash| crash.robot == robot && crash.round <= round.number);
    let crashed_when = match crash {
        Some(crash) => Some(format!("in round {}", crash.round)),
        None => round.before[robot].crashed.then(|| "before the start".into()),
    };
    let colors = scenario.algorithm.colors();
    let can_recolor =
        session.screen.is_editable() && colors.len() > 1 && session.player.position() == Position::default();
    let on_show = match phases_done.checked_sub(1) {
        Some(last_done) => round.after_phase(Phase::ALL[usize::from(last_done)])[robot],
        None => round.before[robot],
    };
    let mut to_crash = tower(round, robot);
    let height = to_crash.len() as u32;
    let (chosen_for, count) = *chosen_count;
    let wanted = if chosen_for == robot { count.clamp(1, height) } else { 1 };
    to_crash.truncate(wanted as usize);
    let set_count = Callback::from(chosen_count.setter()).reform(move |count| (robot, count));
    let crash_now = Edit::Crash { robots: to_crash, round: round.number, phase: moment.phase() };

    let mut toggles = Vec::new();
    if session.screen.is_editable() && crashed_when.is_none() {
        let plays_ssync = session.screen.panel == Panel::Adversary || !scenario.idle.is_empty();
        toggles.extend(plays_ssync.then_some((Choice::Idle, "Idle")));
        toggles.extend(has_tie(round, robot).then_some((Choice::TieGoesLeft, "Tie goes left")));
    }
    let made = Choice::made(round, robot);
    let toggle = |choice| {
        let choice = if made == Some(choice) { Choice::Acts } else { choice };
        dispatch.on_click(Edit::Choose(Turn::new(robot, round.number), choice))
    };

    html! {
        <div class="selection">
            <strong>{ robot_name(robot) }</strong>
            if can_recolor {
                <Select label="Colour at the start" entries={Entries::new(colors.iter().map(|&color| (color, color_name(color))),
                    on_show.color, dispatch.with(move |color| Edit::SetColor(robot, color)))} />
            } else {
                <span class="who">{ words(&robot_in_words(&on_show)) }</span>
            }
            if let Some(when) = crashed_when {
                <button onclick={dispatch.on_click(Edit::RemoveCrash(robot))}>
                    { format!("Undo its crash {when}") }
                </button>
            } else {
                <button class="primary icon-close" onclick={dispatch.on_click(crash_now)}>{ "Crash" }</button>
                if height > 1 {
                    <NumberField label="Robots to crash" value={wanted} range={1..=height} on_change={&set_count} />
                    <button onclick={set_count.reform(|_| u32::MAX)}>{ format!("All {height}") }</button>
                }
                <span class="when">{ format!("in round {},", round.number) }</span>
                <CrashMomentMenu moment={*moment} on_change={Callback::from(moment.setter())} />
            }
            for (choice, label) in toggles {
                <button aria-pressed={(made == Some(choice)).to_string()} onclick={toggle(choice)}>{ label }</button>
            }
            if session.screen.is_editable() {
                <button class="bare icon-trash aside" aria-label="Remove" title="Remove the robot"
                    onclick={dispatch.on_click(EditAction::RemoveSelected)} />
            }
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
pub struct CrashMomentMenuProps {
    pub moment: CrashMoment,
    pub on_change: Callback<CrashMoment>,
}

#[component]
pub fn CrashMomentMenu(CrashMomentMenuProps { moment, on_change }: &CrashMomentMenuProps) -> Html {
    html! { <Select label="Moment of the crash" entries={Entries::of(CrashMoment::VARIANTS, *moment, on_change.clone())} /> }
}
