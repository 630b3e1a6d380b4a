//! The crashes as a list, which also has those outside the grid's robots and rounds.

use std::rc::Rc;

use suig_session::Edit;
use suig_session::adversary::CrashMoment;
use suig_sim::{Crash, Scenario, limits};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::robot_name;
use crate::ui::player::selection::CrashMomentMenu;
use crate::ui::widgets::{Icon, IconButton, NumberField};

/// Later crashes are left out of the list, except for the selected robot's.
const MOST_ROWS: usize = 60;

#[derive(PartialEq, Properties)]
pub struct CrashListProps {
    pub scenario: Rc<Scenario>,
    pub selected: Option<usize>,
    pub dispatch: Dispatch,
}

#[component]
pub fn CrashList(CrashListProps { scenario, selected, dispatch }: &CrashListProps) -> Html {
    let crashes = &scenario.crashes;
    let is_listed = |(index, crash): &(usize, &Crash)| *index < MOST_ROWS || Some(crash.robot) == *selected;
    html! {
        <details>
            <summary>{ format!("All crashes ({})", crashes.len()) }</summary>
            <ul class="crashes">
                for (_, &crash) in crashes.iter().enumerate().filter(is_listed) {
                    <CrashRow {crash} {dispatch} />
                }
            </ul>
            if crashes.len() > MOST_ROWS {
                <p class="muted">{ format!("These are the first {MOST_ROWS}. Select a robot to see its crash.") }</p>
            }
            if crashes.len() > 1 {
                <button class="link" onclick={dispatch.on_click(Edit::ClearCrashes)}>{ "Remove all" }</button>
            }
        </details>
    }
}

#[derive(PartialEq, Properties)]
struct CrashRowProps {
    crash: Crash,
    dispatch: Dispatch,
}

#[component]
fn CrashRow(CrashRowProps { crash, dispatch }: &CrashRowProps) -> Html {
    let Crash { robot, round, phase, .. } = *crash;
    let change = dispatch.with(move |(round, phase)| Edit::Crash { robots: vec![robot], round, phase });
    html! {
        <li class="row">
            { robot_name(robot) }
            <label class="field">
                <span>{ "round" }</span>
                <NumberField label="Round of the crash" value={round} range={1..=limits::ROUNDS}
                    on_change={change.reform(move |round| (round, phase))} />
            </label>
            <CrashMomentMenu moment={CrashMoment::before(phase)}
                on_change={change.reform(move |moment: CrashMoment| (round, moment.phase()))} />
            <IconButton icon={Icon::Trash} class="aside" label={format!("Remove the crash of r{}", robot + 1)}
                onclick={dispatch.on_click(Edit::RemoveCrash(robot))} />
        </li>
    }
}
