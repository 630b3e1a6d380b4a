//! Playing the adversary: who is idle, where ties go, and what repeats.

use std::ops::Range;

use suig_sim::{Movement, Round, Turn, limits};
use yew::prelude::*;

use crate::ui::Ui;
use crate::ui::widgets::{
    button, captioned, checkbox, element, group, icon_button, nothing, number, segmented, text, toggle,
};
use suig_session::{Action, Edit, Forms, Position};

const ROUNDS_SHOWN: u32 = 8;
const ROBOTS_SHOWN: usize = 8;

pub fn view(ui: &Ui) -> Html {
    let about = if ui.ssync {
        "Click a cell to leave that robot idle in that round."
    } else {
        "Every robot acts in every round. Switch to SSYNC to choose who is idle."
    };
    let mode = segmented(&["FSYNC", "SSYNC"], ui.ssync.into(), ui.on(|mode| Action::SetSsync(mode == 1)));
    let count = ui.scenario().robots.len();
    let first = ui.forms.scheduler_from.min(count.saturating_sub(1) / ROBOTS_SHOWN * ROBOTS_SHOWN);
    let robots = first..count.min(first + ROBOTS_SHOWN);
    let turn_to = |scheduler_from| ui.on_click(Action::Fill(Forms { scheduler_from, ..ui.forms }));
    let pager = vec![
        icon_button("previous", "Earlier robots", first > 0, turn_to(first.saturating_sub(ROBOTS_SHOWN))),
        icon_button("next", "Later robots", robots.end < count, turn_to(robots.end)),
    ];
    let pager = if count > ROBOTS_SHOWN { group("span", "aside", pager) } else { nothing() };
    let ties = "A tie is a rule that matches both ways round and moves. Its arrow shows where the robot goes; click to turn it.";
    let parts = vec![
        group("div", "row", vec![mode, text("span", "muted", about), pager]),
        grid(ui, robots),
        repeat(ui),
        text("p", "footnote", ties),
    ];
    group("div", "panel", parts)
}

/// The rounds around the current one. It goes on past the last frame, where a choice may still matter.
fn grid(ui: &Ui, robots: Range<usize>) -> Html {
    let Some(trace) = ui.trace() else { return nothing() };
    let from = ui.position().frame.saturating_sub(1) / (ROUNDS_SHOWN - 2) * (ROUNDS_SHOWN - 2);
    let names = robots.clone().map(|robot| text("th", "", &format!("r{}", robot + 1)));
    let head = group("tr", "", [text("th", "", "round")].into_iter().chain(names).collect());
    let rows = trace.rounds_after(from).take(ROUNDS_SHOWN as usize).map(|round| {
        let repeats = ui.scenario().repeat.as_ref().is_some_and(|rounds| round.number >= *rounds.start());
        let label = format!("{}{}", if repeats { "↻ " } else { "" }, round.number);
        let seek = ui.on_click(Action::Seek(Position::frame(round.number - 1)));
        let cells = robots.clone().map(|robot| element("td", "", cell(ui, &round, robot)));
        let class = if round.number == ui.run.round.number { "current" } else { "" };
        group(
            "tr",
            class,
            [element("th", "", button("link", &label, seek))].into_iter().chain(cells).collect(),
        )
    });
    element(
        "div",
        "scrolls",
        group("table", "schedule", vec![element("thead", "", head), group("tbody", "", rows.collect())]),
    )
}

fn cell(ui: &Ui, round: &Round, robot: usize) -> Html {
    let (act, turn) = (round.acts[robot], Turn::new(robot, round.number));
    if round.before[robot].crashed {
        return text("span", "muted", "crashed");
    }
    if act.crash.is_some() && act.computed().is_none() && !act.idle {
        return text("span", "", "crashes");
    }
    let rule = act.enabled.map_or("·", |decision| &ui.scenario().algorithm.rules()[decision.rule()].label);
    let shown =
        &format!("{}{}", if act.idle { "idle" } else { rule }, if act.crash.is_some() { " ✕" } else { "" });
    let label = |what: &str| Some(format!("r{} in round {}: {what}", robot + 1, round.number));
    let activation = if ui.ssync {
        toggle(
            "turn",
            shown.to_owned().into(),
            label(&format!("{rule}, idle")),
            act.idle,
            ui.on_click_edit(Edit::ToggleIdle(turn)),
        )
    } else {
        text("span", "turn", shown)
    };
    let is_tie =
        act.crash.is_none() && act.computed().is_some_and(|decision| decision.movement == Movement::Tie);
    let arrow = if act.tie_left { "←" } else { "→" };
    let tie = is_tie.then(|| {
        toggle(
            "tie",
            arrow.into(),
            label("tie goes left"),
            act.tie_left,
            ui.on_click_edit(Edit::ToggleLeft(turn)),
        )
    });
    group("span", "choices", vec![activation, tie.unwrap_or_default()])
}

fn repeat(ui: &Ui) -> Html {
    let scenario = ui.scenario();
    let used = || scenario.idle.iter().chain(&scenario.left).map(|turn| turn.round);
    let suggested =
        used().min().unwrap_or(1)..=used().max().unwrap_or(1) + u32::from(used().min() == used().max());
    let set = |rounds| Action::Edit(Edit::SetRepeat(rounds));
    let mut parts = vec![checkbox(
        "Repeat for ever",
        scenario.repeat.is_some(),
        ui.on(move |on: bool| set(on.then(|| suggested.clone()))),
    )];
    if let Some((first, last)) = scenario.repeat.clone().map(|rounds| rounds.into_inner()) {
        let range = [1, limits::ROUNDS];
        parts.push(captioned(
            "rounds",
            number("First of the repeated rounds", first, range, ui.on(move |first| set(Some(first..=last)))),
        ));
        parts.push(captioned(
            "to",
            number("Last round to repeat", last, range, ui.on(move |last| set(Some(first..=last)))),
        ));
    }
    group("div", "row", parts)
}
