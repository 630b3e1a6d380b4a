//! The two bounded checks: of all starts up to a span, and of the start on the line. Each waits for a click.

use suig_check::{Goal, Scheduler};
use suig_session::{Phrase, Piece, phrase};
use suig_sim::limits;
use yew::prelude::*;

use super::by_span::BySpan;
use crate::hooks::checks::{CheckForm, Checks, Scope};
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::answer::{Answer, AnswerBox};
use crate::ui::widgets::{NumberField, Select};

const SCHEDULERS: [Scheduler; 2] = [Scheduler::Fsync, Scheduler::FairSsync];

#[derive(PartialEq, Properties)]
pub struct UpToSpanProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn UpToSpan(UpToSpanProps { checks, dispatch }: &UpToSpanProps) -> Html {
    let form = checks.form;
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
                    <NumberField label="Largest span M" value={form.max_span} range={2..=limits::SPAN}
                        on_change={checks.set_form.reform(move |max_span| CheckForm { max_span, ..form })} />
                </label>
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checks.on_click(Checks::cancel)}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={checks.on_click(Checks::check_all_starts)}>{ "Check" }</button>
                }
                if checks.all_starts.reply().is_some_and(|reply| reply.is_cut_short) {
                    <button
                        onclick={checks.set_form.reform(move |_| CheckForm { scope: Scope::EveryLength, ..form })}>
                        { "Prove it for every length" }
                    </button>
                }
            </div>
            <AnswerBox {answer} {invitation} {dispatch} />
            if let Some(reply) = checks.all_starts.reply() {
                <BySpan rows={reply.spans.iter().copied().filter(|row| row.starts > 0).collect::<Vec<_>>()} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ThisStartProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn ThisStart(ThisStartProps { checks, dispatch }: &ThisStartProps) -> Html {
    let form = checks.form;
    let answer = Answer::new(&checks.this_start.status, |finding| finding);
    let invitation =
        Phrase::from("Tries every schedule for the robots now on the line, and loads the one that it finds.");
    let on_scheduler =
        checks.set_form.reform(move |index: usize| CheckForm { scheduler: SCHEDULERS[index], ..form });
    html! {
        <>
            <div class="row">
                <Select label="Scheduler to try" selected={usize::from(form.scheduler == Scheduler::FairSsync)}
                    on_change={on_scheduler}>
                    <option>{ "FSYNC" }</option>
                    <option>{ "fair SSYNC" }</option>
                </Select>
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checks.on_click(Checks::cancel)}>{ "Cancel" }</button>
                } else {
                    <button class="primary" onclick={checks.on_click(|checks| checks.find_schedule(Goal::Break))}>
                        { "Find a schedule that breaks it" }
                    </button>
                    <button onclick={checks.on_click(|checks| checks.find_schedule(Goal::Slowest))}>
                        { "Find the slowest schedule" }
                    </button>
                }
            </div>
            <AnswerBox {answer} {invitation} {dispatch} />
        </>
    }
}
