//! The bounded check of all starts up to a span, which waits for a click.

use suig_session::Phrase;
use suig_sim::limits;
use yew::prelude::*;

use super::by_span::BySpan;
use crate::hooks::checks::{CheckForm, Checks};
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::answer::{Answer, AnswerBox};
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
    let answer = Answer::new(&checks.all_starts.status, |reply| &reply.finding);
    // The form holds whether the section is open, so that it stays open across a change of tab.
    let toggle = checks.set_form.reform(move |event: MouseEvent| {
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
                            on_change={checks.set_form.reform(move |max_span| CheckForm { max_span, ..form })} />
                    </label>
                    if matches!(answer, Some(Answer::Working(_))) {
                        <button onclick={checks.on_click(Checks::cancel_all_starts)}>{ "Cancel" }</button>
                    } else {
                        <button onclick={checks.on_click(Checks::check_all_starts)}>{ "Check" }</button>
                    }
                </div>
                <AnswerBox subject="These starts" {answer} invitation={Phrase::from(INVITATION)} {dispatch} />
                if let Some(reply) = checks.all_starts.reply() {
                    if reply.is_cut_short {
                        <p>{ "The verdict at the top needs no span: it is about every length." }</p>
                    }
                    <BySpan rows={reply.spans.iter().copied().filter(|row| row.starts > 0).collect::<Vec<_>>()} />
                }
            </div>
        </details>
    }
}
