//! What the marks on the line and the letters beside the start mean.

use yew::prelude::*;

#[component]
pub fn Legend() -> Html {
    html! {
        <ul class="legend" aria-label="Legend">
            <li><span class="key-ring" role="img" aria-label="A ring:" />{ "has a rule" }</li>
            <li><span class="key-cross icon-close" role="img" aria-label="A cross:" />{ "crashed" }</li>
            <li><b translate="no">{ "×3" }</b>{ "three robots" }</li>
            <li><span class="key-sight" role="img" aria-label="A band:" />{ "in sight" }</li>
            <li><var translate="no">{ "M" }</var>{ "nodes spanned" }</li>
            <li><var translate="no">{ "O" }</var>{ "occupied" }</li>
            <li><var translate="no">{ "H" }</var>{ "widest gap" }</li>
        </ul>
    }
}
