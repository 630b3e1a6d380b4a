//! The checker's answer in a line, with what it found to play.

use suig_session::Action;
use suig_worker::{Finding, Progress, Verdict};
use yew::prelude::*;

use crate::browser::address;
use crate::browser::scrolling::scroll_to;
use crate::hooks::checker::Checker;
use crate::hooks::job::Status;
use crate::store::Dispatch;
use crate::ui::notation::prose;

/// What the two questions' answers have in common.
#[derive(Clone, PartialEq)]
pub enum Answer {
    Working(Progress),
    Found(Finding),
    Stopped(String),
}

impl Answer {
    pub fn about_all_starts(checker: &Checker) -> Option<Self> {
        Self::new(&checker.all_starts.status, |answer| &answer.finding)
    }

    pub fn about_this_start(checker: &Checker) -> Option<Self> {
        Self::new(&checker.this_start.status, |finding| finding)
    }

    fn new<Reply>(status: &Status<Reply>, finding: fn(&Reply) -> &Finding) -> Option<Self> {
        match status {
            Status::Unasked => None,
            Status::Working(progress) => Some(Self::Working(progress.clone())),
            Status::Done(reply) => Some(Self::Found(finding(reply).clone())),
            Status::Stopped(why) => Some(Self::Stopped(why.clone())),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct AnswerLineProps {
    pub answer: Answer,
    pub dispatch: Dispatch,
}

#[component]
pub fn AnswerLine(AnswerLineProps { answer, dispatch }: &AnswerLineProps) -> Html {
    let (class, text) = match answer {
        Answer::Working(progress) => ("muted", &progress.words),
        Answer::Stopped(why) => ("headline warning", why),
        Answer::Found(Finding { verdict: Verdict::Holds, headline, .. }) => ("headline fine", headline),
        Answer::Found(Finding { verdict: Verdict::Fails, headline, .. }) => ("headline failed", headline),
        Answer::Found(Finding { verdict: Verdict::Inconclusive, headline, .. }) => {
            ("headline warning", headline)
        }
    };
    html! {
        <div class="row">
            <p {class}>{ prose(text) }</p>
            if let Answer::Found(Finding { verdict, link: Some(link), .. }) = answer {
                <a class="button primary icon-play" href={address::url(link)}
                    onclick={play(link.clone(), dispatch.clone())}>
                    { if *verdict == Verdict::Fails { "Play the counterexample" } else { "Play it" } }
                </a>
            }
        </div>
    }
}

/// With a modifier, the click is left to open the link elsewhere.
fn play(link: String, dispatch: Dispatch) -> impl Fn(MouseEvent) {
    move |event| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            dispatch.send(Action::Adopt(link.clone()));
            dispatch.send(Action::Play);
            scroll_to("theatre");
        }
    }
}
