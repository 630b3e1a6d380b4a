//! How a worker's answer is shown: a headline, and a link to the run that it found.

use suig_check::Verdict;
use suig_protocol::{Finding, Progress};
use suig_session::{Action, Phrase};
use yew::prelude::*;

use crate::browser::address;
use crate::browser::scrolling::scroll_to;
use crate::hooks::job::Status;
use crate::store::Dispatch;
use crate::ui::notation::{prose, words};

/// The part of a job's status that every kind of job shows in the same way.
#[derive(Clone, PartialEq)]
pub enum Answer {
    Working(Progress),
    Found(Finding),
    Stopped(String),
}

impl Answer {
    pub fn new<Reply>(status: &Status<Reply>, finding: fn(&Reply) -> &Finding) -> Option<Self> {
        match status {
            Status::Unasked => None,
            Status::Working(progress) => Some(Self::Working(progress.clone())),
            Status::Answered(reply) => Some(Self::Found(finding(reply).clone())),
            Status::Stopped(why) => Some(Self::Stopped(why.clone())),
        }
    }

    pub fn class_and_text(&self) -> (Classes, &str) {
        match self {
            Self::Working(progress) => ("muted".into(), &progress.words),
            Self::Stopped(why) => (classes!("headline", "warning"), why),
            Self::Found(finding) => (classes!("headline", class_of(finding)), &finding.headline),
        }
    }
}

/// The CSS class of a finding, which also gives it its icon. Only a verdict about some start gets the tick.
pub fn class_of(finding: &Finding) -> &'static str {
    match finding.verdict {
        Verdict::Holds if finding.is_vacuous => "warning",
        Verdict::Holds => "fine",
        Verdict::Fails => "failed",
        Verdict::Inconclusive => "warning",
    }
}

#[derive(PartialEq, Properties)]
pub struct AnswerLineProps {
    pub answer: Answer,
    pub dispatch: Dispatch,
}

#[component]
pub fn AnswerLine(AnswerLineProps { answer, dispatch }: &AnswerLineProps) -> Html {
    let (class, text) = answer.class_and_text();
    html! {
        <>
            <div class="row">
                <p {class}>{ prose(text) }</p>
                if let Answer::Found(Finding { verdict, link: Some(link), .. }) = answer {
                    <a class="button primary icon-play" href={address::url(link)}
                        onclick={play(link.clone(), dispatch.clone())}>
                        { if *verdict == Verdict::Fails { "Play the counterexample" } else { "Play it" } }
                    </a>
                }
            </div>
            if let Answer::Found(Finding { remark: Some(remark), .. }) = answer {
                <p>{ prose(remark) }</p>
            }
        </>
    }
}

/// A click handler that plays `link` on this page. With Ctrl, ⌘ or Shift, the browser opens the link as usual.
pub fn play(link: String, dispatch: Dispatch) -> impl Fn(MouseEvent) {
    move |event| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            dispatch.send(Action::LoadRun(link.clone()));
            dispatch.send(Action::Play);
            scroll_to("run-pane");
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct AnswerBoxProps {
    pub answer: Option<Answer>,
    /// What is shown until there is an answer.
    pub invitation: Phrase,
    pub dispatch: Dispatch,
}

/// An answer, with a progress bar while the job runs and with what it covers once the job is done.
#[component]
pub fn AnswerBox(AnswerBoxProps { answer, invitation, dispatch }: &AnswerBoxProps) -> Html {
    html! {
        <>
            <div class="answer" aria-live="polite">
                if let Some(answer) = answer {
                    <AnswerLine answer={answer.clone()} {dispatch} />
                } else {
                    <p class="muted">{ words(invitation) }</p>
                }
            </div>
            if let Some(Answer::Working(progress)) = answer {
                <progress aria-label="Progress" max="100"
                    value={progress.percent.map(|percent| percent.to_string())} />
            } else if let Some(Answer::Found(finding)) = answer {
                <p class="footnote">{ prose(&finding.coverage) }</p>
            }
        </>
    }
}
