//! The Find tab, which asks the search whether any table solves a problem.

use suig_check::{Crashes, Verdict};
use suig_link::Link;
use suig_protocol::{Find, FindAnswer, ResultFile};
use suig_session::find_form::{CLASSES, FindForm, MenuEntry, STARTS, TIME_LIMITS};
use suig_session::{EditAction, JobAction, OpenAction, Phrase, ScreenAction};
use suig_sim::Scenario;
use yew::prelude::*;

use super::answer::AnswerBox;
use super::save_result::SaveResult;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::prose;
use crate::ui::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct FindPanelProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn FindPanel(FindPanelProps { session, dispatch }: &FindPanelProps) -> Html {
    let form = session.screen.find_form;
    let status = session.search_answer();
    let answer = status.map(|reply| reply.finding.clone());
    let is_working = answer.is_working();
    let onclick = dispatch.on_click(if is_working {
        JobAction::cancel(form.job())
    } else {
        JobAction::ask(form.job())
    });
    html! {
        <div class="panel">
            <div class="find-form">
                // A change to the form would hide the search, so the form is locked until Cancel.
                <fieldset disabled={is_working}>
                    <Question {form} {dispatch} />
                </fieldset>
                <button class={(!is_working).then_some("primary")} {onclick}>
                    { if is_working { "Cancel" } else { "Search" } }
                </button>
            </div>
            <AnswerBox subject="This question" {answer} invitation={Phrase::from(form.invitation())} {dispatch} />
            if let Some(FindAnswer { finding, table, starts, .. }) = status.reply().map(|reply| &**reply) {
                if let Some(link) = table.as_ref().and_then(|link| link.parse::<Link>().ok()) {
                    <div class="row">
                        <button onclick={dispatch.on_click(OpenAction::Found(link.into()))}>
                            if finding.verdict == Verdict::Holds {
                                { "Open the table" }
                            } else {
                                { "Open the best table" }
                            }
                        </button>
                    </div>
                }
                if !starts.is_empty() {
                    <p class="footnote">{ "Each table fails from at least one of these starts, though it may gather from the others. Click one to try it." }</p>
                    <div class="starts">
                        for nodes in starts {
                            <StartButton nodes={nodes.clone()} phi={form.phi} table={session.scenario().algorithm.clone()} {dispatch} />
                        }
                    </div>
                    <SaveResult name="no table" phi={form.phi}
                        files={vec![("Proposition in LaTeX", ResultFile::NoTable(form.job(), starts.clone()))]} />
                }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionProps {
    form: FindForm,
    dispatch: Dispatch,
}

/// The question as a sentence, with a menu for each word that can be changed.
#[component]
fn Question(QuestionProps { form, dispatch }: &QuestionProps) -> Html {
    let form = *form;
    let fill = dispatch.with(ScreenAction::FillFindForm);
    let one_to = |most: u32| (1..=most).map(|number| number.to_string()).collect::<Vec<_>>();
    let labels =
        |entries: &[MenuEntry<&str>]| entries.iter().map(|entry| entry.label.to_owned()).collect::<Vec<_>>();
    let crash_models: Vec<String> = Crashes::ALL.iter().map(Crashes::to_string).collect();
    let time_limits: Vec<String> = TIME_LIMITS.iter().map(|(label, _)| (*label).into()).collect();
    html! {
        <>
            <p class="question">
                { "Is there a table with " }
                <Word label="Colours" options={one_to(Find::MOST_COLORS)} selected={form.colors as usize - 1}
                    on_change={fill.reform(move |index| FindForm { colors: index as u32 + 1, ..form })} />
                { prose(if form.colors == 1 { " colour and sight φ\u{a0}=\u{a0}" } else { " colours and sight φ\u{a0}=\u{a0}" }) }
                <Word label="Sight φ" options={one_to(Find::MOST_PHI)} selected={form.phi as usize - 1}
                    on_change={fill.reform(move |index| FindForm { phi: index as u32 + 1, ..form })} />
                { if form.crashes == Crashes::Anywhere { " that meets the weaker goal" } else { " that gathers" } }
                { " from every start with " }
                <Word label="Starts" options={labels(&STARTS)} selected={form.starts}
                    on_change={fill.reform(move |starts| FindForm { starts, ..form })} />
                { ", given " }
                <Word label="Crashes" options={crash_models} selected={form.crashes as usize}
                    on_change={fill.reform(move |index: usize| FindForm { crashes: Crashes::ALL[index], ..form })} />
                { "?" }
            </p>
            <p class="footnote">
                { "Look among " }
                <Word label="Tables" options={labels(&CLASSES)} selected={form.class}
                    on_change={fill.reform(move |class| FindForm { class, ..form })} />
                { " for up to " }
                <Word label="For up to" options={time_limits} selected={form.time_limit}
                    on_change={fill.reform(move |time_limit| FindForm { time_limit, ..form })} />
            </p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct WordProps {
    label: &'static str,
    options: Vec<String>,
    selected: usize,
    on_change: Callback<usize>,
}

/// The chosen option as text, under an invisible `<select>`, which would be as wide as its longest option.
#[component]
fn Word(WordProps { label, options, selected, on_change }: &WordProps) -> Html {
    html! {
        <span class="word">
            <span aria-hidden="true">{ prose(&options[*selected]) }</span>
            <Select label={*label} selected={*selected} {on_change}>
                for option in options {
                    <option>{ option.clone() }</option>
                }
            </Select>
        </span>
    }
}

#[derive(PartialEq, Properties)]
struct StartButtonProps {
    nodes: Vec<i32>,
    phi: u32,
    table: suig_sim::Algorithm,
    dispatch: Dispatch,
}

/// A start as a small figure. A click puts that start on the line, under the table that is there.
#[component]
fn StartButton(StartButtonProps { nodes, phi, table, dispatch }: &StartButtonProps) -> Html {
    let last = nodes[nodes.len() - 1];
    // The view box has ten units to a node.
    let width = 10 * (last + 1);
    let label = format!("Open the start {}", nodes.iter().map(i32::to_string).collect::<Vec<_>>().join(", "));
    let onclick =
        dispatch.on_click(EditAction::LoadRun(Scenario::new(table.clone(), *phi, nodes.clone()).into()));
    html! {
        <button aria-label={label.clone()} title={label} {onclick}>
            <svg viewBox={format!("-5 0 {width} 17")} width={(width * 6 / 5).to_string()}>
                <path d={format!("M-5 14h{width}")} />
                for node in 0..=last {
                    <rect x={(10 * node - 2).to_string()} y="12" width="4" height="4" />
                }
                for node in nodes {
                    <circle cx={(10 * node).to_string()} cy="5.5" r="4" />
                }
            </svg>
        </button>
    }
}
