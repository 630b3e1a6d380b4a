//! Asking the checker.

mod answer;
mod by_span;

use suig_check::Crashes;
use suig_session::{Piece, phrase};
use suig_sim::limits;
use yew::prelude::*;

pub use self::answer::{Answer, AnswerLine};
use self::by_span::BySpan;
use crate::hooks::checker::{CheckForm, Checker};
use crate::hooks::job::Status;
use crate::store::Dispatch;
use crate::ui::notation::{prose, words};
use crate::ui::widgets::{NumberField, Segmented, Select};

#[derive(PartialEq, Properties)]
pub struct CheckPanelProps {
    pub checker: Checker,
    /// Whether the editor's text does not parse.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn CheckPanel(CheckPanelProps { checker, is_broken, dispatch }: &CheckPanelProps) -> Html {
    if *is_broken {
        return html! {
            <div class="panel">
                <p class="warning">{ "The editor’s text has an error. Once it is mended, it can be checked." }</p>
            </div>
        };
    }
    let is_this_start = checker.form.this_start;
    let answer =
        if is_this_start { Answer::about_this_start(checker) } else { Answer::about_all_starts(checker) };
    html! {
        <div class="panel">
            { question(checker) }
            <div class="row">
                if matches!(answer, Some(Answer::Working(_))) {
                    <button onclick={checker.on(|it, _| it.cancel())}>{ "Cancel" }</button>
                } else if is_this_start {
                    <button class="primary" onclick={checker.on(|it, _| it.search_this(false))}>
                        { "Find a schedule that breaks it" }
                    </button>
                    <button onclick={checker.on(|it, _| it.search_this(true))}>
                        { "Find the slowest schedule" }
                    </button>
                } else {
                    <button class="primary" onclick={checker.on(|it, _| it.check_all())}>{ "Check" }</button>
                }
            </div>
            <div class="answer" aria-live="polite">
                if let Some(answer) = &answer {
                    <AnswerLine answer={answer.clone()} {dispatch} />
                } else {
                    <p class="muted">{ invitation(checker) }</p>
                }
            </div>
            if let Some(Answer::Working(progress)) = &answer {
                <progress aria-label="Progress" max="100"
                    value={progress.percent.map(|percent| percent.to_string())} />
            } else if let Some(Answer::Found(finding)) = &answer {
                <p class="footnote">{ prose(&finding.coverage) }</p>
            }
            if let (false, Status::Done(all_starts)) = (is_this_start, &*checker.all_starts.status) {
                <BySpan rows={all_starts.spans.iter().copied().filter(|row| row.starts > 0).collect::<Vec<_>>()} />
            }
        </div>
    }
}

fn question(checker: &Checker) -> Html {
    let form = checker.form;
    let on_crashes =
        checker.on(|it, index: usize| it.fill(CheckForm { crashes: Crashes::ALL[index], ..it.form }));
    html! {
        <div class="row">
            <Segmented labels={["All starts", "This start"]} is_second={form.this_start}
                on_change={checker.on(|it, this_start| it.fill(CheckForm { this_start, ..it.form }))} />
            if form.this_start {
                <Select label="Scheduler to try" selected={usize::from(form.ssync)}
                    on_change={checker.on(|it, index| it.fill(CheckForm { ssync: index == 1, ..it.form }))}>
                    <option>{ "FSYNC" }</option>
                    <option>{ "fair SSYNC" }</option>
                </Select>
            } else {
                <label class="field">
                    <span>{ prose("M ≤") }</span>
                    <NumberField label="Largest span M" value={form.max_span} range={2..=limits::SPAN}
                        on_change={checker.on(|it, max_span| it.fill(CheckForm { max_span, ..it.form }))} />
                </label>
            }
            <Select label="Crashes to try" selected={form.crashes as usize}
                on_change={on_crashes}>
                for crashes in Crashes::ALL {
                    <option>{ crashes.to_string() }</option>
                }
            </Select>
        </div>
    }
}

fn invitation(Checker { form, scenario, .. }: &Checker) -> Html {
    if form.this_start {
        return "Tries every schedule for the robots now on the line, and loads the one that it finds."
            .into();
    }
    words(&phrase![
        "Tries “",
        Piece::Text(scenario.algorithm.title()),
        format!("” at φ = {} on every start up to this span, ", scenario.phi),
        "with towers of any height, every crash and every tie. ",
        "If one defeats it, you get a small counterexample to replay.",
    ])
}
