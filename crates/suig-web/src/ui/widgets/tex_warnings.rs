//! The warnings that an exported file of TeX has in its comments.

use yew::prelude::*;

pub fn tex_warnings(tex: &str) -> Html {
    suig_figure::tex_warnings(tex).map(|warning| html! { <p class="warning">{ warning }</p> }).collect()
}
