//! The list of crashes.

use suig_sim::{Crash, Phase, limits};
use yew::prelude::*;

use crate::ui::Ui;
use crate::ui::stage::phase_menu;
use crate::ui::widgets::{button, captioned, group, icon_button, nothing, number, text};
use suig_session::{Action, Edit, Position};

/// More rows would slow playback down. The selected robot's crash is always listed.
const MOST_ROWS: usize = 60;

const PHASES: &str = "A crash names the first phase that the robot never performs. Before Look or Compute, it stays \
    as it is. Before Move, its light changes and it stays. The others see it for ever, and cannot tell.";

pub fn view(ui: &Ui) -> Html {
    let crashes = &ui.scenario().crashes;
    let listed = crashes
        .iter()
        .enumerate()
        .filter(|(index, crash)| *index < MOST_ROWS || Some(crash.robot) == ui.selected);
    let is_spared = |robot: &usize| crashes.binary_search_by_key(robot, |crash| crash.robot).is_err();
    let victim = ui.selected.into_iter().chain(0..ui.scenario().robots.len()).find(is_spared);
    let add = victim.map(|robot| {
        let edit = Edit::Crash { robots: vec![robot], round: ui.run.round.number, phase: Phase::Look };
        button("icon-plus", "Add a crash", ui.on_click_edit(edit))
    });
    let clear = (crashes.len() > 1).then(|| button("", "Remove all", ui.on_click_edit(Edit::ClearCrashes)));
    let remark = match crashes.len() {
        0 => text("p", "", "No robot crashes. Go to any round, select a robot on the line, and crash it."),
        count if count > MOST_ROWS => {
            text("p", "muted", &format!("The first {MOST_ROWS} of {count}. Select a robot to see its crash."))
        }
        _ => nothing(),
    };
    let parts = vec![
        remark,
        group("ul", "crashes", listed.map(|(_, &crash)| row(ui, crash)).collect()),
        group("div", "row", vec![add.unwrap_or_default(), clear.unwrap_or_default()]),
        text("p", "footnote", PHASES),
    ];
    group("div", "panel", parts)
}

fn row(ui: &Ui, crash: Crash) -> Html {
    let Crash { robot, round, phase, .. } = crash;
    let change = move |to| Action::Edit(Edit::ChangeCrash { of: robot, to });
    let robots = ui.scenario().robots.len() as u32;
    let on_robot = ui.on(move |number: u32| change(Crash::new(number.max(1) as usize - 1, round, phase)));
    let on_round = ui.on(move |round| change(Crash::new(robot, round, phase)));
    let show = match ui.trace() {
        Some(trace) if round > trace.last_frame() + 1 => text("span", "muted", "after the last frame"),
        _ => button("link", "Show", ui.on_click(Action::Seek(Position::frame(round - 1)))),
    };
    let cells = vec![
        captioned("Robot", number("Robot", robot as u32 + 1, [1, robots], on_robot)),
        captioned("round", number("Round of the crash", round, [1, limits::ROUNDS], on_round)),
        phase_menu(phase, ui.on(move |phase: usize| change(Crash::new(robot, round, Phase::ALL[phase])))),
        show,
        icon_button(
            "trash aside",
            &format!("Remove the crash of r{}", robot + 1),
            true,
            ui.on_click_edit(Edit::RemoveCrash(robot)),
        ),
    ];
    group("li", "row", cells)
}
