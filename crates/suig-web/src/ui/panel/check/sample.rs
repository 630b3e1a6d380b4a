//! The switch for the chart's random runs, and what they came to.

use suig_protocol::SampledTable;
use suig_session::{CheckForm, JobAction, ScreenAction};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::panel::answer::RunLink;
use crate::ui::panel::checks::Checks;
use crate::ui::widgets::{Checkbox, unanswered};

#[derive(PartialEq, Properties)]
pub struct SampleSwitchProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn SampleSwitch(SampleSwitchProps { checks, dispatch }: &SampleSwitchProps) -> Html {
    let form = checks.form;
    let on_change = {
        let (job, dispatch) = (checks.questions.sample.clone(), dispatch.clone());
        let has_reply = checks.sample.reply().is_some();
        move |shows_sample| {
            dispatch.send(ScreenAction::FillCheckForm(CheckForm { shows_sample, ..form }));
            if !has_reply {
                dispatch.send(if shows_sample {
                    JobAction::ask(job.clone())
                } else {
                    JobAction::cancel(job.clone())
                });
            }
        }
    };
    let tables = checks.sampled_tables();
    let outcome = |SampledTable { summary, failing_run }: &SampledTable| {
        html! {
            <p>
                if tables.len() > 1 {
                    <bdi>{ summary.table.clone() }</bdi>{ ": " }
                }
                { summary.in_words() }
                if let Some(link) = failing_run {
                    { " " }<RunLink link={link.clone()} {dispatch}>{ "Play one that fails" }</RunLink>
                }
            </p>
        }
    };
    html! {
        <div class="sample-switch">
            <Checkbox label="Show random runs in the chart" checked={form.shows_sample} {on_change} />
            <div class="footnote" aria-live="polite">
                if form.shows_sample {
                    { unanswered(&checks.sample, "The worker") }
                    { for tables.iter().map(outcome) }
                }
            </div>
        </div>
    }
}
