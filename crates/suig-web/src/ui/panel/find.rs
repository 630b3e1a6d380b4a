//! The Find tab, which asks the search whether any table solves a problem.

use std::rc::Rc;

use suig_check::{Crashes, Verdict};
use suig_link::Link;
use suig_protocol::{Find, FindAnswer, ResultFile};
use suig_session::find_form::{CLASSES, FindForm, MenuEntry, STARTS, TIME_LIMITS};
use suig_session::{JobAction, OpenAction, Phrase, ScreenAction, Status};
use yew::prelude::*;

use super::answer::AnswerBox;
use super::save_result::SaveResult;
use super::starts::Starts;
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
    let searches: Vec<_> = session.jobs.all::<Find>().collect();
    let onclick = dispatch.on_click(match searches.iter().rfind(|(job, _)| form.asks(job)) {
        Some((job, Status::Working(_))) => JobAction::cancel(Find::clone(job)),
        _ => JobAction::ask(form.job()),
    });
    let earlier: Vec<Html> = searches
        .iter()
        .rev()
        .filter_map(|(job, status)| earlier_search(job, status, form, dispatch))
        .collect();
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
                    <Starts starts={starts.clone()} phi={form.phi} scenario={session.scenario()} {dispatch} />
                    <SaveResult name="no table" phi={form.phi}
                        files={vec![("Proposition in LaTeX", ResultFile::NoTable(form.job(), starts.clone()))]} />
                }
            }
            if !earlier.is_empty() {
                <details class="earlier-searches">
                    <summary>{ format!("Your other questions ({})", earlier.len()) }</summary>
                    <ul>{ for earlier }</ul>
                </details>
            }
        </div>
    }
}

/// The way back to a search that is running or has an answer, unless its question is `on_show`.
fn earlier_search(
    job: &Find,
    status: &Status<Rc<FindAnswer>>,
    on_show: FindForm,
    dispatch: &Dispatch,
) -> Option<Html> {
    let form = FindForm::of_job(job).filter(|_| !on_show.asks(job))?;
    let state = match status.map(|answer| answer.finding.verdict) {
        Status::Answered(Verdict::Holds) => "found",
        Status::Answered(Verdict::Fails) => "none",
        Status::Answered(Verdict::Inconclusive) => "inconclusive",
        Status::Working(_) | Status::NotLoaded(_) => "searching",
        Status::Unasked | Status::Stopped(_) => return None,
    };
    Some(html! {
        <li>
            <button class="link" onclick={dispatch.on_click(ScreenAction::FillFindForm(form))}>{ form.summary() }</button>
            <span class="muted">{ state }</span>
        </li>
    })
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
                { format!(" that {} from every start with ", form.crashes.goal().gathers) }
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
