//! What the marks on the line mean.

use yew::prelude::*;

#[component]
pub fn Legend() -> Html {
    html! {
        <ul class="legend" aria-label="Legend">
            <li><span class="key-ring" role="img" aria-label="A ring:" />{ "has a rule" }</li>
            <li><span class="key-cross icon-close" role="img" aria-label="A cross:" />{ "crashed" }</li>
            <li><b translate="no">{ "×2" }</b>{ "two robots" }</li>
            <li><span class="key-sight" role="img" aria-label="A band:" />{ "in sight" }</li>
        </ul>
    }
}
