//! The verdict on the table: its proof for every length, which follows each edit.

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
    // Until there is a verdict, this says what it will be about.
    let scope = finding.and_then(|finding| finding.remark.clone()).unwrap_or_else(|| {
        format!("For the starts with 1 ≤ H ≤ φ that it allows, under FSYNC with {}.", checks.adversary)
    });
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
                    { prose(&scope) }
                    if let Some(link) = finding.and_then(|finding| finding.link.clone()) {
                        { " " }<RunLink {link} {dispatch}>{ "Play the counterexample" }</RunLink>
                        // The search allows crashes in every colour.
                        if !is_broken && checks.permissions.may_get_help() && checks.adversary.colors.is_none() {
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
