//! The Check tab, which examines every length, all starts up to a span, or the robots on the line.

mod bounded;
mod by_span;
mod plot;
mod proof;

use strum::{VariantArray, VariantNames};
use suig_check::Crashes;
use suig_session::Action;
use yew::prelude::*;

use self::bounded::{ThisStart, UpToSpan};
use self::proof::EveryLength;
pub use self::proof::ProofBadge;
use crate::hooks::checks::{CheckForm, Checks, Scope};
use crate::store::Dispatch;
use crate::ui::widgets::{Segmented, Select};

#[derive(PartialEq, Properties)]
pub struct CheckPanelProps {
    pub checks: Checks,
    /// Whether the editor's text does not parse.
    pub is_broken: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn CheckPanel(CheckPanelProps { checks, is_broken, dispatch }: &CheckPanelProps) -> Html {
    let form = checks.form;
    let on_scope = checks
        .set_form
        .reform(move |index: usize| CheckForm { scope: <Scope as VariantArray>::VARIANTS[index], ..form });
    let on_crashes = dispatch.with(|index: usize| Action::SetCrashModel(Crashes::ALL[index]));
    html! {
        <div class="panel">
            if *is_broken {
                <p class="warning">{ "The editor’s text has an error. Once it is mended, it can be checked." }</p>
            } else {
                <div class="row">
                    <Segmented labels={<Scope as VariantNames>::VARIANTS}
                        selected={form.scope as usize}
                        on_change={on_scope} />
                    <Select label="Crashes to try" selected={checks.crashes as usize} on_change={on_crashes}>
                        for crashes in Crashes::ALL {
                            <option>{ crashes.to_string() }</option>
                        }
                    </Select>
                </div>
                { match form.scope {
                    Scope::EveryLength => html! { <EveryLength {checks} {dispatch} /> },
                    Scope::UpToSpan => html! { <UpToSpan {checks} {dispatch} /> },
                    Scope::ThisStart => html! { <ThisStart {checks} {dispatch} /> },
                } }
            }
        </div>
    }
}
