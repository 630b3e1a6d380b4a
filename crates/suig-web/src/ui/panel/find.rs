//! The Find tab, which asks the search whether any table solves a problem.

use suig_check::{Crashes, Verdict};
use suig_link::Link;
use suig_protocol::{Find, FindAnswer};
use suig_session::find_form::{CLASSES, FindForm, STARTS, TIME_LIMITS};
use suig_session::{Action, Phrase};
use suig_sim::Scenario;
use yew::prelude::*;

use super::answer::{Answer, AnswerBox};
use crate::browser::scrolling::scroll_to;
use crate::hooks::finder::search;
use crate::hooks::job::JobHandle;
use crate::store::{Dispatch, Store};
use crate::ui::notation::prose;
use crate::ui::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct FindPanelProps {
    pub form: FindForm,
    pub job: JobHandle<Find>,
    pub store: Store,
}

#[component]
pub fn FindPanel(FindPanelProps { form, job, store }: &FindPanelProps) -> Html {
    let dispatch = &store.dispatch;
    let answer = Answer::new(&job.status, |reply| &reply.finding);
    let is_working = matches!(answer, Some(Answer::Working(_)));
    let onclick = {
        let job = job.clone();
        let store = store.clone();
        move |_| if is_working { job.cancel() } else { search(&job, store.clone()) }
    };
    html! {
        <div class="panel">
            <div class="find-form">
                // A change to the form would end the search, so the form is locked until Cancel.
                <fieldset disabled={is_working}>
                    <Fields form={*form} {dispatch} />
                </fieldset>
                <button class={(!is_working).then_some("primary")} {onclick}>
                    { if is_working { "Cancel" } else { "Search" } }
                </button>
            </div>
            <AnswerBox {answer} invitation={Phrase::from(form.invitation())} {dispatch} />
            if let Some(FindAnswer { finding, table, starts, .. }) = job.reply() {
                if let Some(link) = table {
                    <div class="row">
                        <button onclick={dispatch.on_click(Action::OpenFound(link.clone()))}>
                            if finding.verdict == Verdict::Holds {
                                { "Open the table" }
                            } else {
                                { "Open the best table" }
                            }
                        </button>
                    </div>
                }
                if !starts.is_empty() {
                    <p class="footnote">{ "Click a start to try it under the table that is on the line." }</p>
                    <div class="starts">
                        for nodes in starts {
                            <StartButton nodes={nodes.clone()} phi={form.phi} {store} />
                        }
                    </div>
                }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FieldsProps {
    form: FindForm,
    dispatch: Dispatch,
}

#[component]
fn Fields(FieldsProps { form, dispatch }: &FieldsProps) -> Html {
    let form = *form;
    let fill = dispatch.with(Action::FillFindForm);
    let one_to = |most: u32| (1..=most).map(|number| number.to_string()).collect::<Vec<_>>();
    let crash_models: Vec<String> = Crashes::ALL.iter().map(Crashes::to_string).collect();
    html! {
        <>
            <Field label="Colours" options={one_to(Find::MOST_COLORS)} selected={form.colors as usize - 1}
                on_change={fill.reform(move |index| FindForm { colors: index as u32 + 1, ..form })} />
            <Field label="Sight φ" options={one_to(Find::MOST_PHI)} selected={form.phi as usize - 1}
                on_change={fill.reform(move |index| FindForm { phi: index as u32 + 1, ..form })} />
            <Field label="Starts" options={labels(&STARTS)} selected={form.starts}
                on_change={fill.reform(move |starts| FindForm { starts, ..form })} />
            <Field label="Crashes" options={crash_models} selected={form.crashes as usize}
                on_change={fill.reform(move |index: usize| FindForm { crashes: Crashes::ALL[index], ..form })} />
            <Field label="Tables" options={labels(&CLASSES)} selected={form.class}
                on_change={fill.reform(move |class| FindForm { class, ..form })} />
            <Field label="For up to" options={labels(&TIME_LIMITS)} selected={form.time_limit}
                on_change={fill.reform(move |time_limit| FindForm { time_limit, ..form })} />
        </>
    }
}

fn labels<T>(choices: &[(&str, T)]) -> Vec<String> {
    choices.iter().map(|(label, _)| (*label).into()).collect()
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    label: &'static str,
    options: Vec<String>,
    selected: usize,
    on_change: Callback<usize>,
}

#[component]
fn Field(FieldProps { label, options, selected, on_change }: &FieldProps) -> Html {
    html! {
        <label>
            <span>{ prose(label) }</span>
            <Select label={*label} selected={*selected} {on_change}>
                for option in options {
                    <option>{ option.clone() }</option>
                }
            </Select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct StartButtonProps {
    nodes: Vec<i32>,
    phi: u32,
    store: Store,
}

/// A start as a row of dots. A click puts that start on the line, under the table that is there.
#[component]
fn StartButton(StartButtonProps { nodes, phi, store }: &StartButtonProps) -> Html {
    let last = nodes[nodes.len() - 1];
    let dots: String = (0..=last).map(|node| if nodes.contains(&node) { '●' } else { '·' }).collect();
    let label = format!("Open the start {}", nodes.iter().map(i32::to_string).collect::<Vec<_>>().join(", "));
    let onclick = {
        let nodes = nodes.clone();
        let phi = *phi;
        let store = store.clone();
        move |_| {
            let scenario = Scenario::new(store.latest().scenario().algorithm.clone(), phi, nodes.clone());
            store.dispatch.send(Action::LoadRun(Link::new(scenario).to_string()));
            scroll_to("run-pane");
        }
    };
    html! { <button aria-label={label.clone()} title={label} {onclick}>{ dots }</button> }
}
