//! What can be done to the selected robot, right under the line.

use suig_sim::{Movement, Phase, Turn};
use yew::prelude::*;

use crate::state::narration::robot_in_words;
use crate::state::{Action, Edit};
use crate::ui::Ui;
use crate::ui::widgets::{button, element, group, icon_button, number, select, text, toggle};

const HINT: &str =
    "Click a node to add a robot. Drag a robot to move it, or click it to inspect or crash it.";

pub fn phase_menu(phase: Phase, picked: Callback<Phase>) -> Html {
    let names = Phase::ALL.iter().map(|phase| format!("before {phase}")).collect();
    select("Phase of the crash", names, phase as usize, picked.reform(|index: usize| Phase::ALL[index]))
}

#[component]
pub fn Selection(ui: &Ui) -> Html {
    let (phase, wanted) = (use_state_eq(|| Phase::Look), use_state_eq(|| (0, 1)));
    let Some(robot) = ui.selected else { return element("div", "selection", text("p", "hint", HINT)) };
    let (round, act) = (&ui.run.round, ui.run.round.acts[robot]);
    let me = round.before[robot];
    let mut parts =
        vec![text("strong", "", &format!("r{}", robot + 1)), text("span", "who", &robot_in_words(&me))];

    if let Some(crash) =
        ui.scenario().crashes.iter().find(|crash| crash.robot == robot && crash.round <= round.number)
    {
        let label = format!("Undo its crash in round {}", crash.round);
        parts.push(button("", &label, ui.on_click_edit(Edit::RemoveCrash(robot))));
    } else {
        // The selected robot goes first, then its like, then the rest of the tower.
        let spared =
            (0..round.before.len()).filter(|&other| other != robot && round.acts[other].crash.is_none());
        let mates =
            spared.filter(|&other| round.before[other].node == me.node && !round.before[other].crashed);
        let (alike, unlike): (Vec<usize>, Vec<usize>) = mates.partition(|&other| round.before[other] == me);
        let mut robots = [vec![robot], alike, unlike].concat();
        let height = robots.len() as u32;
        let count = if wanted.0 == robot { wanted.1.clamp(1, height) } else { 1 };
        robots.truncate(count as usize);

        let mut crash = Vec::new();
        if height > 1 {
            let (set_count, set_all) = (wanted.setter(), wanted.setter());
            crash.push(number(
                "Robots to crash",
                count,
                [1, height],
                (move |count| set_count.set((robot, count))).into(),
            ));
            crash.push(text("span", "", &format!("of {height}")));
            crash.push(button("link", "all", (move |_| set_all.set((robot, height))).into()));
        }
        let set_phase = phase.setter();
        let edit = Edit::Crash { robots, round: round.number, phase: *phase };
        crash.insert(0, button("icon-close", "Crash", ui.on_click_edit(edit)));
        crash.push(text("span", "", &format!("in round {}", round.number)));
        crash.push(phase_menu(*phase, (move |phase| set_phase.set(phase)).into()));
        parts.push(group("div", "crash-form", crash));
    }
    let turn = Turn::new(robot, round.number);
    if ui.ssync && !me.crashed {
        parts.push(toggle("", "Idle".into(), None, act.idle, ui.on_click_edit(Edit::ToggleIdle(turn))));
    }
    if act.enabled.is_some_and(|decision| decision.movement == Movement::Tie) {
        parts.push(toggle(
            "",
            "Tie goes left".into(),
            None,
            act.tie_left,
            ui.on_click_edit(Edit::ToggleLeft(turn)),
        ));
    }
    parts.push(icon_button(
        "trash",
        &format!("Remove r{}", robot + 1),
        true,
        ui.on_click(Action::RemoveSelected),
    ));
    group("div", "selection", parts)
}
