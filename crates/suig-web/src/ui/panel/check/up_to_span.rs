//! The bounded check of all starts up to a span, which waits for a click.

use suig_protocol::Claim;
use suig_session::{CheckForm, JobAction, Phrase, ScreenAction};
use suig_sim::limits;
use yew::prelude::*;

use super::by_span::BySpan;
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::answer::AnswerBox;
use crate::ui::panel::checks::Checks;
use crate::ui::panel::save_result::{SaveResult, statement_files};
use crate::ui::widgets::NumberField;

const INVITATION: &str = "This tries each start with 1 ≤ H ≤ φ up to the span, counts those that fail, and finds the rules that never fire.";

#[derive(PartialEq, Properties)]
pub struct UpToSpanProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn UpToSpan(UpToSpanProps { checks, dispatch }: &UpToSpanProps) -> Html {
    let form = checks.form;
    let answer = checks.all_starts.map(|reply| reply.finding.clone());
    let set_form = dispatch.with(ScreenAction::FillCheckForm);
    let is_working = answer.is_working();
    let check_or_cancel = {
        let job = checks.questions.all_starts(form.max_span);
        let set_form = set_form.clone();
        dispatch.with(move |_| {
            set_form.emit(CheckForm { follows_edits: !is_working, ..form });
            if is_working { JobAction::cancel(job.clone()) } else { JobAction::ask(job.clone()) }
        })
    };
    // The form holds whether the section is open, so that it stays open across a change of tab.
    let toggle = set_form.reform(move |event: MouseEvent| {
        event.prevent_default();
        CheckForm { is_open: !form.is_open, ..form }
    });
    html! {
        <details class="up-to-span" open={form.is_open}>
            <summary onclick={toggle}>{ "Count the starts up to a span" }</summary>
            <div class="stacked">
                <div class="row">
                    <label class="field">
                        <span>{ prose("M ≤") }</span>
                        <NumberField label="Largest span M" value={form.max_span} range={2..=limits::SPAN}
                            on_change={set_form.reform(move |max_span| CheckForm { max_span, ..form })} />
                    </label>
                    <button onclick={check_or_cancel}>{ if is_working { "Cancel" } else { "Check" } }</button>
                </div>
                <AnswerBox subject="These starts" {answer} invitation={Phrase::from(INVITATION)} {dispatch} />
                if let Some(reply) = checks.all_starts.reply() {
                    if reply.is_cut_short {
                        <p>{ "The verdict at the top needs no span: it is about every length." }</p>
                    }
                    if reply.has_statement {
                        <SaveResult name={checks.scenario.algorithm.name().to_owned()} phi={checks.scenario.phi}
                            files={statement_files("Proposition in LaTeX", Claim::UpToSpan(checks.questions.all_starts(form.max_span)))} />
                    }
                    <BySpan rows={reply.spans.iter().copied().filter(|row| row.starts > 0).collect::<Vec<_>>()} />
                }
            </div>
        </details>
    }
}
