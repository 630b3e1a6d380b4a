//! The Help and the licences, each of which is fetched when it is first opened.

use suig_session::citation;
use yew::prelude::*;

use super::copy::CopyField;
use super::share_url;
use crate::browser::{address, host};
use crate::hooks::loaded::{Loading, use_loaded};
use crate::ui::widgets::NotLoaded;

#[component]
pub fn Help() -> Html {
    let help = use_loaded(host::fetch_help);
    let shows_licences = use_state_eq(|| false);
    let ontoggle = Callback::from(shows_licences.setter()).reform(|_| true);
    // The manual and the deck are files of the site, which an offline copy lacks.
    html! {
        <div class={classes!("stacked", address::is_offline_copy().then_some("offline"))}>
            { once_loaded("The Help", help, Html::from_html_unchecked) }
            <details class="small-print">
                <summary>{ "Cite the paper and the playground" }</summary>
                <CopyField text={citation::bibtex(&share_url(""), &host::meta("build"))} label="BibTeX" />
            </details>
            <details class="small-print" {ontoggle}>
                <summary>
                    { "SUIG Playground " }<span translate="no">{ host::meta("build") }</span>
                    { ", under MIT or Apache-2.0. Licences and notices" }
                </summary>
                if *shows_licences {
                    <Licences />
                }
            </details>
        </div>
    }
}

#[component]
fn Licences() -> Html {
    let licences = use_loaded(host::fetch_licences);
    once_loaded("The list", licences, |text| html! { <pre class="licences" translate="no">{ text }</pre> })
}

fn once_loaded(what: &'static str, loading: Loading, show: fn(AttrValue) -> Html) -> Html {
    match loading {
        Loading::Underway => html! { <p class="muted">{ "Loading…" }</p> },
        Loading::Failed(failure) => html! { <NotLoaded {what} {failure} /> },
        Loading::Done(text) => show(text),
    }
}
