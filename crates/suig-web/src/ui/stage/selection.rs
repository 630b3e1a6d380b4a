//! What can be done to the selected robot, right under the line.

use suig_sim::{Movement, Phase, Turn};
use yew::prelude::*;

use crate::browser::media_matches;
use crate::ui::Ui;
use crate::ui::widgets::{button, element, group, number, select, text, toggle};
use suig_session::narration::robot_in_words;
use suig_session::{Action, Edit};

fn hint() -> Html {
    let verb = if media_matches("(pointer: coarse)") { "Tap" } else { "Click" };
    text(
        "p",
        "hint",
        &format!("{verb} a node to add a robot. {verb} a robot to inspect or crash it, or drag it."),
    )
}

/// `picked` gets an index into [`Phase::ALL`].
pub fn phase_menu(phase: Phase, picked: Callback<usize>) -> Html {
    let names = Phase::ALL.iter().map(|phase| format!("before {phase}")).collect();
    select("Phase of the crash", names, phase as usize, picked)
}

pub fn view(ui: &Ui) -> Html {
    let Some(robot) = ui.selected else { return element("div", "selection", hint()) };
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
        parts.push(crash_form(ui, robot));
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
    parts.push(button("icon-trash remove", "Remove", ui.on_click(Action::RemoveSelected)));
    group("div", "selection", parts)
}

fn crash_form(ui: &Ui, robot: usize) -> Html {
    let (round, phase) = (&ui.run.round, ui.forms.crash_phase);
    let me = round.before[robot];
    // The selected robot goes first, then its like, then the rest of the tower.
    let mut robots = vec![robot];
    for alike in [true, false] {
        for (other, (it, act)) in round.before.iter().zip(&round.acts).enumerate() {
            let is_spared = other != robot && !it.crashed && act.crash.is_none();
            if is_spared && it.node == me.node && (it.color == me.color) == alike {
                robots.push(other);
            }
        }
    }
    let height = robots.len() as u32;
    let count = ui.forms.crash_count.clamp(1, height);
    robots.truncate(count as usize);

    let crash = Edit::Crash { robots, round: round.number, phase };
    let mut parts = vec![button("icon-close", "Crash", ui.on_click_edit(crash))];
    if height > 1 {
        parts.push(number(
            "Robots to crash",
            count,
            [1, height],
            ui.fill(|it, count| it.crash_count = count),
        ));
        parts.push(button("", "All", ui.fill(|it, _| it.crash_count = u32::MAX)));
        parts.push(text("span", "", &format!("of this tower’s {height},")));
    }
    parts.push(text("span", "", &format!("in round {}", round.number)));
    parts.push(phase_menu(phase, ui.fill(|it, index| it.crash_phase = Phase::ALL[index])));
    group("div", "crash-form", parts)
}
