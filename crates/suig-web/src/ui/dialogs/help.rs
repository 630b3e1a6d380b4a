//! The Help, whose text is fetched when it is first opened.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{address, host};

const NOT_LOADED: &str = "<p class=\"warning\">The Help could not be loaded; the network may be down.</p>";

#[component]
pub fn Help() -> Html {
    let markup = use_state(|| AttrValue::from("<p class=\"muted\">Loading…</p>"));
    let set_markup = markup.setter();
    use_effect_with((), move |()| {
        spawn_local(async move {
            let fetched = host::fetch_help().await.ok().and_then(|text| text.as_string());
            set_markup.set(fetched.map_or(NOT_LOADED.into(), AttrValue::from));
        });
    });
    // The manual and the deck are files of the site, which an offline copy lacks.
    html! {
        <div class={address::is_offline_copy().then_some("offline")}>
            { Html::from_html_unchecked(AttrValue::clone(&markup)) }
        </div>
    }
}
