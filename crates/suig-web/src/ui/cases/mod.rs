//! The case diagram, which takes the place of the space-time diagram. A worker finds the cases and draws them.

mod drawing;

use std::rc::Rc;

use suig_check::Cases;
use suig_figure::Palette;
use suig_protocol::{Background, CaseRun, CasesAnswer, DrawCases};
use suig_session::{CasesView, JobAction, ScreenAction, Setting, Status, TableQuestions};
use yew::prelude::*;

use self::drawing::Drawing;
use super::notation::prose;
use super::panel::CrashModelMenu;
use super::widgets::{Entries, NumberField, Segmented, unanswered};
use crate::hooks::job::use_answer;
use crate::store::{Dispatch, Snapshot};

/// How long typing must pause before the cases are found again.
const PAUSE_MILLISECONDS: u32 = 60;

#[derive(PartialEq, Properties)]
pub struct PaneSwitchProps {
    pub view: CasesView,
    pub dispatch: Dispatch,
}

#[component]
pub fn PaneSwitch(PaneSwitchProps { view, dispatch }: &PaneSwitchProps) -> Html {
    let (is_shown, view) = (view.is_shown, view.clone());
    let on_change =
        dispatch.with(move |is_shown| ScreenAction::ShowCases(CasesView { is_shown, ..view.clone() }));
    html! {
        <div class="pane-switch" role="group" aria-label="The lower pane">
            <Segmented entries={Entries::new([(false, "Run"), (true, "Cases")], is_shown, on_change)} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CasePaneProps {
    pub session: Snapshot,
    pub palette: Palette,
    pub dispatch: Dispatch,
}

#[component]
pub fn CasePane(CasePaneProps { session, palette, dispatch }: &CasePaneProps) -> Html {
    let document = session.document();
    let view = &session.screen.cases;
    let background = match *palette {
        Palette::LIGHT => Background::Light,
        Palette::DARK => Background::Dark,
        _ => Background::Unknown,
    };
    let questions = use_memo(document.clone(), TableQuestions::of);
    let question = view.question(&questions);
    let drawing = use_answer(&DrawCases { question: question.clone(), background }, true, PAUSE_MILLISECONDS);
    // The last drawing stays, dimmed, until the next is there, so that typing does not make the pane flicker.
    let last = use_mut_ref(|| None::<Rc<CasesAnswer>>);
    let answer = drawing.reply();
    let has_failed = matches!(drawing, Status::Stopped(_) | Status::NotLoaded(_));
    if answer.is_some() || has_failed {
        last.replace(answer.cloned());
    }

    let run = session.jobs.latest(|job: &CaseRun| job.question == question);
    let on_play =
        dispatch.with(move |through| JobAction::ask(CaseRun { question: question.clone(), through }));
    let on_open = dispatch.with({
        let view = view.clone();
        move |picture: String| ScreenAction::ShowCases(view.with_opened(&picture))
    });
    let set_width = dispatch.with({
        let view = view.clone();
        move |width| ScreenAction::ShowCases(CasesView { width, ..view.clone() })
    });
    let close_all = ScreenAction::ShowCases(CasesView { opened: Rc::new([]), ..view.clone() });

    let last = last.borrow().clone();
    html! {
        <div class={classes!("cases", answer.is_none().then_some("outdated"))}>
            <div class="cases-bar">
                <p aria-live="polite" title={answer.map(|answer| answer.coverage.clone())}>
                    if let Status::Stopped(why) = &run {
                        <span class="warning">{ why.clone() }</span>
                    } else if let Some(refusal) = answer.and_then(|answer| answer.refusal.as_ref()) {
                        <span class="warning">{ refusal.clone() }</span>
                    } else if let Some(answer) = answer {
                        { prose(&answer.summary) }
                    } else if !has_failed {
                        <span class="muted">{ "Finding the cases…" }</span>
                    }
                    if !view.opened.is_empty() {
                        { " " }<button class="link" onclick={dispatch.on_click(close_all)}>{ "Close the boxes" }</button>
                    }
                </p>
                if session.screen.is_page() {
                    if session.permissions().may_change(Setting::CrashModel) {
                        <CrashModelMenu crashes={document.crash_model()} {dispatch} />
                    }
                    <label class="field" title="The diagram has the configurations that span at most this many nodes">
                        <span>{ "Width" }</span>
                        <NumberField label="Width of the cases, in nodes" value={view.width}
                            range={1..=Cases::MOST_WIDTH} on_change={set_width} />
                    </label>
                }
            </div>
            if let Some(answer) = last {
                <Drawing {answer} round={session.player.run.round.clone()} table={document.scenario.algorithm.clone()}
                    {on_play} {on_open} />
            } else if has_failed {
                { unanswered(&drawing, "The case diagram") }
            }
        </div>
    }
}
