//! Says why something has not loaded, and offers the way on.

use gloo::utils::window;
use suig_session::LoadFailure;
use yew::prelude::*;

use crate::browser::host;

#[derive(PartialEq, Properties)]
pub struct NotLoadedProps {
    /// The subject of the sentence, such as "The editor".
    pub what: &'static str,
    pub failure: LoadFailure,
}

#[component]
pub fn NotLoaded(NotLoadedProps { what, failure }: &NotLoadedProps) -> Html {
    html! {
        <p class="warning">
            { format!("{what} did not load. {} ", failure.sentence) }
            if failure.needs_reload {
                <button class="link" onclick={|_| drop(window().location().reload())}>{ "Reload" }</button>
            } else {
                <button class="link" onclick={|_| host::try_again()}>{ "Try again" }</button>
            }
        </p>
    }
}
