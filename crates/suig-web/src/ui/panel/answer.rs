//! How a worker's answer is shown: a headline, and a link to the run that it found.

use suig_check::Verdict;
use suig_protocol::WordedVerdict;
use suig_session::{Phrase, PlayAction, Status};
use yew::prelude::*;

use crate::browser::address;
use crate::store::Dispatch;
use crate::ui::notation::{prose, words};
use crate::ui::widgets::NotLoaded;

/// The headline of an answer, or what stands in its place.
pub fn headline(answer: &Status<WordedVerdict>) -> Html {
    let (class, text) = match answer {
        // A job that has not begun starts within moments.
        Status::Unasked => return headline(&Status::working()),
        Status::Working(progress) => ("muted".into(), progress.words.as_str()),
        Status::NotLoaded(_) => ("muted".into(), "No answer yet."),
        Status::Stopped(why) => (classes!("headline", "warning"), why.as_str()),
        Status::Answered(finding) => (classes!("headline", class_of(finding)), finding.headline.as_str()),
    };
    html! { <span {class}>{ prose(text) }</span> }
}

/// The CSS class of a finding, which also gives it its icon. Only a verdict about some start gets the tick.
pub fn class_of(finding: &WordedVerdict) -> &'static str {
    match finding.verdict {
        Verdict::Holds if finding.is_vacuous => "warning",
        Verdict::Holds => "fine",
        Verdict::Fails => "failed",
        Verdict::Inconclusive => "undecided",
    }
}

#[derive(PartialEq, Properties)]
pub struct RunLinkProps {
    pub link: String,
    pub children: Html,
    pub dispatch: Dispatch,
}

/// A link that plays its run on this page. With Ctrl, ⌘ or Shift, the browser opens it as usual.
#[component]
pub fn RunLink(RunLinkProps { link, children, dispatch }: &RunLinkProps) -> Html {
    let onclick = {
        let link = link.clone();
        let dispatch = dispatch.clone();
        move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                dispatch.load_run(&link);
                dispatch.send(PlayAction::Play);
            }
        }
    };
    html! { <a class="run-link icon-play" href={address::url(link)} {onclick}>{ children.clone() }</a> }
}

#[derive(PartialEq, Properties)]
pub struct AnswerBoxProps {
    /// What the answer is about, such as "This start".
    pub subject: &'static str,
    pub answer: Status<WordedVerdict>,
    /// What is shown until there is an answer.
    #[prop_or_default]
    pub invitation: Phrase,
    pub dispatch: Dispatch,
}

/// An answer, with a progress bar while the job runs and with its small print once the job is done.
#[component]
pub fn AnswerBox(AnswerBoxProps { subject, answer, invitation, dispatch }: &AnswerBoxProps) -> Html {
    html! {
        <>
            <div class="answer" aria-live="polite">
                if *answer != Status::Unasked {
                    <p><span class="subject">{ *subject }</span>{ " " }{ headline(answer) }</p>
                } else if !invitation.0.is_empty() {
                    <p class="footnote">{ words(invitation) }</p>
                }
                if let Status::NotLoaded(failure) = answer {
                    <NotLoaded what="The worker" failure={failure.clone()} />
                }
                if let Status::Answered(WordedVerdict { remark: Some(remark), .. }) = answer {
                    <p>{ prose(remark) }</p>
                }
                if let Status::Answered(WordedVerdict { verdict, link: Some(link), .. }) = answer {
                    <p>
                        <RunLink link={link.clone()} {dispatch}>
                            { if *verdict == Verdict::Fails { "Play the counterexample" } else { "Play it" } }
                        </RunLink>
                    </p>
                }
            </div>
            if let Status::Working(progress) = answer {
                <progress aria-label="Progress" max="100"
                    value={progress.percent.map(|percent| percent.to_string())} />
            } else if let Status::Answered(finding) = answer {
                <SmallPrint coverage={finding.coverage.clone()} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct SmallPrintProps {
    pub coverage: String,
}

#[component]
pub fn SmallPrint(SmallPrintProps { coverage }: &SmallPrintProps) -> Html {
    html! {
        <details class="small-print">
            <summary>{ "What exactly was examined" }</summary>
            <p class="footnote">{ prose(coverage) }</p>
        </details>
    }
}
