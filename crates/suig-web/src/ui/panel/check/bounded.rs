//! The two bounded checks, which wait for a click.

use suig_check::{Goal, Scheduler};
use suig_session::{Piece, phrase};
use suig_sim::limits;
use yew::prelude::*;

use super::by_span::BySpan;
use crate::hooks::checks::{CheckForm, Checks, Scope};
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::answer::{Answer, answered};
use crate::ui::widgets::{NumberField, Select};

const SCHEDULERS: [Scheduler; 2] = [Scheduler::Fsync, Scheduler::FairSsync];

pub fn up_to_span(checks: &Checks, dispatch: &Dispatch) -> Html {
    let answer = Answer::new(&checks.all_starts.status, |reply| &reply.finding);
    let invitation = phrase![
        "Tries “",
        Piece::Text(checks.scenario.algorithm.title()),
        format!("” at φ = {} on every start with 1 ≤ H ≤ φ up to this span, ", checks.scenario.phi),
        "and counts those that fail. It also finds the rules that never fire.",
    ];
    html! {
        <>
            <div class="row">
                <label class="field">
                    <span>{ prose("M ≤") }</span>
                    <NumberField label="Largest span M" value={checks.form.max_span} range={2..=limits::SPAN}
                        on_change={checks.on(|it, max_span| it.fill(CheckForm { max_span, ..it.form }))} />
                </label>
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checks.on(|it, _| it.cancel())}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={checks.on(|it, _| it.check_all())}>{ "Check" }</button>
                }
                if checks.all_starts.reply().is_some_and(|reply| reply.is_cut_short) {
                    <button
                        onclick={checks.on(|it, _| it.fill(CheckForm { scope: Scope::EveryLength, ..it.form }))}>
                        { "Prove it for every length" }
                    </button>
                }
            </div>
            { answered(answer, &invitation, dispatch) }
            if let Some(reply) = checks.all_starts.reply() {
                <BySpan rows={reply.spans.iter().copied().filter(|row| row.starts > 0).collect::<Vec<_>>()} />
            }
        </>
    }
}

pub fn this_start(checks: &Checks, dispatch: &Dispatch) -> Html {
    let answer = Answer::new(&checks.this_start.status, |finding| finding);
    let invitation =
        "Tries every schedule for the robots now on the line, and loads the one that it finds.".into();
    html! {
        <>
            <div class="row">
                <Select label="Scheduler to try" selected={usize::from(checks.form.scheduler == Scheduler::FairSsync)}
                    on_change={checks.on(|it, index: usize| it.fill(CheckForm { scheduler: SCHEDULERS[index], ..it.form }))}>
                    <option>{ "FSYNC" }</option>
                    <option>{ "fair SSYNC" }</option>
                </Select>
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checks.on(|it, _| it.cancel())}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={checks.on(|it, _| it.search_this(Goal::Break))}>
                        { "Find a schedule that breaks it" }
                    </button>
                    <button onclick={checks.on(|it, _| it.search_this(Goal::Slowest))}>
                        { "Find the slowest schedule" }
                    </button>
                }
            </div>
            { answered(answer, &invitation, dispatch) }
        </>
    }
}
