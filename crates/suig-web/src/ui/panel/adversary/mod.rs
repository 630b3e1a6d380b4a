//! The Adversary tab, where the user chooses the crashes, the idle robots and the ties, or lets the checker do so.

mod crash_list;
mod grid;

use std::rc::Rc;

use suig_check::{Goal, Scheduler};
use suig_session::Edit;
use suig_sim::{Scenario, limits};
use yew::prelude::*;

use self::crash_list::CrashList;
use self::grid::Grid;
use super::answer::{Answer, AnswerBox};
use super::check::CrashModelMenu;
use crate::hooks::checks::{CheckForm, Checks};
use crate::store::{Dispatch, Snapshot};
use crate::ui::widgets::{Checkbox, NumberField, Select};

const SCHEDULERS: [Scheduler; 2] = [Scheduler::Fsync, Scheduler::FairSsync];

#[derive(PartialEq, Properties)]
pub struct AdversaryPanelProps {
    pub session: Snapshot,
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn AdversaryPanel(AdversaryPanelProps { session, checks, dispatch }: &AdversaryPanelProps) -> Html {
    let scenario = session.scenario();
    let invitation = if session.is_outcome_hidden() {
        "The schedule appears once the run has been played."
    } else if session.shows_table_verdict() {
        "Or do it yourself: click a cell to crash that robot, or to leave it idle."
    } else {
        "Click a cell to crash that robot, or to decide its tie."
    };
    html! {
        <div class="panel adversary">
            if session.shows_table_verdict() {
                <Search {checks} {dispatch} />
            }
            <div class="stacked by-hand">
                <p class="footnote">{ invitation }</p>
                if let Some(finished) = session.revealed_run() {
                    <Grid {scenario} {finished} frame={session.player.position().frame} robots={session.scheduled_robots()}
                        {dispatch} />
                }
                if !(scenario.idle.is_empty() && scenario.left.is_empty() && scenario.repeat.is_none()) {
                    <Repeat {scenario} {dispatch} />
                }
                if !scenario.crashes.is_empty() {
                    <CrashList {scenario} selected={session.screen.selected} {dispatch} />
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SearchProps {
    checks: Checks,
    dispatch: Dispatch,
}

/// Lets the checker try every schedule for the robots on the line, and loads the one that it finds.
#[component]
fn Search(SearchProps { checks, dispatch }: &SearchProps) -> Html {
    let form = checks.form;
    let answer = Answer::new(&checks.this_start.status, |finding| finding);
    let on_scheduler =
        checks.set_form.reform(move |index: usize| CheckForm { scheduler: SCHEDULERS[index], ..form });
    html! {
        <div class="stacked">
            <div class="row">
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checks.on_click(|checks| checks.this_start.cancel())}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={checks.on_click(|checks| checks.find_schedule(Goal::Break))}>
                        { "Break this start" }
                    </button>
                    <button onclick={checks.on_click(|checks| checks.find_schedule(Goal::Slowest))}>
                        { "Slowest run" }
                    </button>
                }
                <Select label="Scheduler to try" selected={usize::from(form.scheduler == Scheduler::FairSsync)}
                    on_change={on_scheduler}>
                    <option>{ "under FSYNC" }</option>
                    <option>{ "under fair SSYNC" }</option>
                </Select>
            </div>
            if !checks.is_exercise {
                <CrashModelMenu crashes={checks.crashes} {dispatch} />
            }
            <AnswerBox subject="This start" {answer} {dispatch} />
        </div>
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
    let set = dispatch.with(Edit::SetRepeat);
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
