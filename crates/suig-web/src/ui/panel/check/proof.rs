//! The proof for every length: as a badge beside the table, and in full.

use suig_protocol::{Finding, Progress, ProofWarning, ProveEach};
use suig_session::{Action, Edit};
use yew::prelude::*;

use super::plot::Plot;
use crate::browser::address;
use crate::hooks::checks::Checks;
use crate::hooks::job::Status;
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::answer::{Answer, AnswerLine, class_of, play};

/// The answer of the proof. One that has not begun starts within moments, so it already shows as working.
fn answer(checks: &Checks) -> Answer {
    let waiting = || Answer::Working(Progress { percent: None, words: "Working…".into() });
    Answer::new(&checks.proof.status, |reply| &reply.finding).unwrap_or_else(waiting)
}

#[derive(PartialEq, Properties)]
pub struct ProofBadgeProps {
    pub checks: Checks,
    /// Whether the editor's text does not parse, so that the proof is of an earlier table.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn ProofBadge(ProofBadgeProps { checks, is_broken, dispatch }: &ProofBadgeProps) -> Html {
    let answer = answer(checks);
    let (class, text) = answer.class_and_text();
    let finding = if let Answer::Found(finding) = &answer { Some(finding) } else { None };
    html! {
        <div class={classes!("badge", is_broken.then_some("outdated"))} aria-live="polite">
            if let Some(link) = finding.and_then(|finding| finding.link.as_ref()) {
                <a {class} href={address::url(link)} onclick={play(link.clone(), dispatch.clone())}>
                    { prose(text) }{ " Play it" }
                </a>
            } else {
                <p {class}>{ prose(text) }</p>
            }
            if let Some(warning) = checks.proof.reply().and_then(|reply| reply.warning.clone()) {
                <WarningLine {warning} {dispatch} />
            }
            <p class="footnote">
                if let Some(remark) = finding.and_then(|finding| finding.remark.as_ref()) {
                    { prose(&format!("{remark} ")) }
                }
                { if *is_broken { "For the last good table: " } else { "For " } }
                { prose(&format!("FSYNC and starts with 1 ≤ H ≤ φ, with {}.", checks.crashes)) }
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WarningLineProps {
    warning: ProofWarning,
    dispatch: Dispatch,
}

#[component]
fn WarningLine(WarningLineProps { warning, dispatch }: &WarningLineProps) -> Html {
    html! {
        <p class="warning">
            { prose(&warning.text) }
            if let Some(link) = &warning.link {
                { " " }
                <a href={address::url(link)} onclick={play(link.clone(), dispatch.clone())}>{ "Play that run" }</a>
            }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct EveryLengthProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn EveryLength(EveryLengthProps { checks, dispatch }: &EveryLengthProps) -> Html {
    let reply = checks.proof.reply();
    let spans = reply.iter().flat_map(|reply| &reply.spans);
    let points: Vec<[u32; 2]> = spans.filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
    html! {
        <>
            <VerdictsByPhi {checks} {dispatch} />
            <div class="answer" aria-live="polite">
                <AnswerLine answer={answer(checks)} {dispatch} />
                if let Some(warning) = reply.and_then(|reply| reply.warning.clone()) {
                    <WarningLine {warning} {dispatch} />
                }
            </div>
            if let Some(reply) = reply {
                if !points.is_empty() {
                    <Plot {points} bound={reply.bound}
                        on_pick={checks.slowest_run_loader()} />
                    <p class="footnote picking" aria-live="polite">
                        { match &*checks.slowest.status {
                            Status::Working(_) => "Looking for a slowest run…".into(),
                            Status::Stopped(why) => why.clone(),
                            _ => "Click a point to load a slowest run of that span.".into(),
                        } }
                    </p>
                }
                <p class="footnote">{ prose(&reply.finding.coverage) }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct VerdictsByPhiProps {
    checks: Checks,
    dispatch: Dispatch,
}

/// A button for each φ from 1 to 8, which shows the verdict there and sets the scenario to that φ.
#[component]
fn VerdictsByPhi(VerdictsByPhiProps { checks, dispatch }: &VerdictsByPhiProps) -> Html {
    let finding = |phi: u32| -> Option<&Finding> {
        // The proof at the scenario's own φ may store more states than the others, so its verdict comes first.
        let own = checks.proof.reply().filter(|_| phi == checks.scenario.phi).map(|reply| &reply.finding);
        own.or_else(|| checks.proofs_by_phi.reply()?.get(phi as usize - 1))
    };
    html! {
        <div class="verdicts-by-phi" role="group" aria-label="The verdict for each φ">
            <var translate="no">{ "φ" }</var>
            for (phi, finding) in ProveEach::PHIS.map(|phi| (phi, finding(phi))) {
                <button class={finding.map(class_of)} title={finding.map(|finding| finding.headline.clone())}
                    aria-label={finding.map(|finding| finding.headline.clone())}
                    aria-current={(phi == checks.scenario.phi).then_some("true")}
                    onclick={dispatch.on_click(Action::Edit(Edit::SetPhi(phi)))}>
                    { phi }
                </button>
            }
        </div>
    }
}
