//! The Help, whose text is fetched when it is first opened.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::host;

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
    Html::from_html_unchecked(AttrValue::clone(&markup))
}
