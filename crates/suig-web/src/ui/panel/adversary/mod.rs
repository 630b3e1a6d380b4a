//! The Adversary tab, where the user chooses the crashes, the idle robots and the ties, or lets the checker do so.

mod crash_list;
mod grid;

use std::rc::Rc;

use suig_check::{Goal, Scheduler};
use suig_protocol::CheckThisStart;
use suig_session::{CheckForm, Edit, JobAction, ScheduleAnswer, ScreenAction, Setting, Status};
use suig_sim::{Scenario, limits};
use yew::prelude::*;

use self::crash_list::CrashList;
use self::grid::Grid;
use super::answer::{AnswerBox, RunLink};
use super::check::CrashModelMenu;
use crate::store::{Dispatch, Snapshot};
use crate::ui::widgets::{Checkbox, Entries, NumberField, Select};

const SCHEDULERS: [(Scheduler, &str); 2] =
    [(Scheduler::Fsync, "under FSYNC"), (Scheduler::FairSsync, "under fair SSYNC")];

#[derive(PartialEq, Properties)]
pub struct AdversaryPanelProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn AdversaryPanel(AdversaryPanelProps { session, dispatch }: &AdversaryPanelProps) -> Html {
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
                <Search {session} {dispatch} />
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
    session: Snapshot,
    dispatch: Dispatch,
}

/// Lets the checker try every schedule for the robots on the line, and loads the one that it finds.
#[component]
fn Search(SearchProps { session, dispatch }: &SearchProps) -> Html {
    let form = session.screen.check_form;
    let answer = session.schedule_answer();
    let on_scheduler =
        dispatch.with(move |scheduler| ScreenAction::FillCheckForm(CheckForm { scheduler, ..form }));
    let search = |goal| {
        let session = session.clone();
        dispatch.with(move |_| JobAction::ask(session.schedule_question(goal)))
    };
    let running = session
        .jobs
        .all::<CheckThisStart>()
        .next_back()
        .filter(|_| matches!(answer, ScheduleAnswer::Verdict(Status::Working(_))));
    html! {
        <div class="stacked">
            <div class="row">
                if let Some((job, _)) = running {
                    <button onclick={dispatch.on_click(JobAction::cancel(job.clone()))}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={search(Goal::Break)}>
                        { "Break this start" }
                    </button>
                    <button onclick={search(Goal::Slowest)}>
                        { "Slowest run" }
                    </button>
                }
                <Select label="Scheduler to try" entries={Entries::new(SCHEDULERS, form.scheduler, on_scheduler)} />
            </div>
            if session.permissions().may_change(Setting::CrashModel) {
                <CrashModelMenu crashes={session.document().crash_model()} {dispatch} />
            }
            { match answer {
                ScheduleAnswer::Verdict(answer) => html! { <AnswerBox subject="This start" {answer} {dispatch} /> },
                ScheduleAnswer::Offer(link) => html! {
                    <p aria-live="polite">
                        { "The search found another schedule than the one on the line. " }
                        <RunLink {link} {dispatch}>{ "Play it" }</RunLink>
                    </p>
                },
            } }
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
