//! The verdict on the table: its proof for every length, which follows each edit.

use suig_check::{Crashes, Verdict};
use suig_protocol::Finding;
use suig_session::{JobAction, Status};
use yew::prelude::*;

use super::answer::{RunLink, headline};
use super::mend::Mending;
use crate::store::Dispatch;
use crate::ui::notation::prose;
use crate::ui::panel::checks::Checks;
use crate::ui::widgets::NotLoaded;

#[derive(PartialEq, Properties)]
pub struct TableVerdictProps {
    pub checks: Checks,
    /// Whether the editor's text does not parse, so that the proof is of an earlier table.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn TableVerdict(TableVerdictProps { checks, is_broken, dispatch }: &TableVerdictProps) -> Html {
    let reply = checks.proof.reply();
    let finding = reply.map(|reply| &reply.finding);
    let progress = reply.and_then(|reply| reply.progress.clone());
    let subject = match checks.scenario.algorithm.rules_off().len() {
        _ if *is_broken => "The last good table".into(),
        0 => "This table".into(),
        1 => "This table, one rule off".into(),
        count => format!("This table, {count} rules off"),
    };
    html! {
        <div class={classes!("badge", is_broken.then_some("outdated"))} aria-live="polite">
            <p>
                <span class="subject">{ subject }</span>
                { " " }
                { headline(&checks.proof.map(|reply| reply.finding.clone())) }
            </p>
            if let Status::NotLoaded(failure) = &checks.proof {
                <NotLoaded what="The prover" failure={failure.clone()} />
            } else {
                <p class="scope">
                    { prose(&progress.unwrap_or_else(|| in_plain_words(finding, checks.crashes))) }
                    if let Some(link) = finding.and_then(|finding| finding.link.clone()) {
                        { " " }<RunLink {link} {dispatch}>{ "Play the counterexample" }</RunLink>
                        if !is_broken && checks.permissions.may_get_help() {
                            { " " }<button class="link" onclick={dispatch.on_click(JobAction::ask(checks.questions.mending()))}>{ "Mend this table" }</button>
                        }
                    }
                </p>
            }
            <Mending {checks} {dispatch} />
            if let Some(warning) = reply.and_then(|reply| reply.warning.as_ref()) {
                <p class="warning">
                    { prose(&warning.text) }
                    if let Some(link) = warning.link.clone() {
                        { " " }<RunLink {link} {dispatch}>{ "Play that run" }</RunLink>
                    }
                </p>
            }
        </div>
    }
}

/// Says what the verdict is about, so that it cannot be taken for one about the run on the line.
fn in_plain_words(finding: Option<&Finding>, crashes: Crashes) -> String {
    let gathers = crashes.goal().gathers;
    let model = format!("under FSYNC with {crashes}");
    let Some(finding) = finding else {
        return format!("For the starts with 1 ≤ H ≤ φ that it allows, {model}.");
    };
    match finding.verdict {
        Verdict::Holds if finding.is_vacuous => "No start was examined. Raise φ, or assume less.".into(),
        Verdict::Holds => format!("It {gathers} from each start with 1 ≤ H ≤ φ that it allows, {model}."),
        Verdict::Fails => format!("Some run never {gathers}, {model}."),
        Verdict::Inconclusive => {
            let remark = finding.remark.as_deref().unwrap_or_default();
            format!("Neither a proof nor a failing run was found, {model}. {remark}")
        }
    }
}
