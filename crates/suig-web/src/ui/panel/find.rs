//! The Find tab, which asks the search whether any table solves a problem.

use std::rc::Rc;

use suig_check::{Crashes, Verdict};
use suig_link::Link;
use suig_protocol::{Claim, Find, FindAnswer};
use suig_session::find_form::{CLASSES, FindForm, MenuEntry, STARTS, TIME_LIMITS};
use suig_session::{JobAction, OpenAction, Phrase, ScreenAction, Status};
use yew::prelude::*;

use super::answer::AnswerBox;
use super::save_result::{SaveResult, statement_files};
use super::starts::Starts;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::prose;
use crate::ui::widgets::{Entries, Select};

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
                        files={statement_files("Proposition in LaTeX", Claim::NoTable(form.job(), starts.clone()))} />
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
    let one_to = |most: u32| (1..=most).map(|number| (number, number));
    let labels = |entries: &'static [MenuEntry<&str>]| entries.iter().map(|entry| entry.label).enumerate();
    let colors = Entries::new(
        one_to(Find::MOST_COLORS),
        form.colors,
        fill.reform(move |colors| FindForm { colors, ..form }),
    );
    let phi =
        Entries::new(one_to(Find::MOST_PHI), form.phi, fill.reform(move |phi| FindForm { phi, ..form }));
    let starts =
        Entries::new(labels(&STARTS), form.starts, fill.reform(move |starts| FindForm { starts, ..form }));
    let crashes =
        Entries::of(Crashes::ALL, form.crashes, fill.reform(move |crashes| FindForm { crashes, ..form }));
    let class =
        Entries::new(labels(&CLASSES), form.class, fill.reform(move |class| FindForm { class, ..form }));
    let on_time = fill.reform(move |time_limit| FindForm { time_limit, ..form });
    let time = Entries::new((0..).zip(TIME_LIMITS.map(|(label, _)| label)), form.time_limit, on_time);
    html! {
        <>
            <p class="question">
                { "Is there a table with " }
                <Word label="Colours" entries={colors} />
                { prose(if form.colors == 1 { " colour and sight φ\u{a0}=\u{a0}" } else { " colours and sight φ\u{a0}=\u{a0}" }) }
                <Word label="Sight φ" entries={phi} />
                { format!(" that {} from every start with ", form.crashes.goal().gathers) }
                <Word label="Starts" entries={starts} />
                { ", given " }
                <Word label="Crashes" entries={crashes} />
                { "?" }
            </p>
            <p class="footnote">
                { "Look among " }
                <Word label="Tables" entries={class} />
                { " for up to " }
                <Word label="For up to" entries={time} />
            </p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct WordProps {
    label: &'static str,
    entries: Entries,
}

/// The chosen option as text, under an invisible `<select>`, which would be as wide as its longest option.
#[component]
fn Word(WordProps { label, entries }: &WordProps) -> Html {
    html! {
        <span class="word">
            <span aria-hidden="true">{ prose(entries.selected_label()) }</span>
            <Select label={*label} entries={entries.clone()} />
        </span>
    }
}
