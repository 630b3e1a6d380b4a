//! The link that a student hands in.

use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::address;

#[derive(PartialEq, Properties)]
pub struct AnswerLinkProps {
    pub link: String,
}

#[component]
pub fn AnswerLink(AnswerLinkProps { link }: &AnswerLinkProps) -> Html {
    // The path of a file on the student's disk is nobody else's business, and marking needs only the fragment.
    let text = if address::is_local_file() { link.clone() } else { address::url(link) };
    html! {
        <div class="stacked">
            <p class="muted">{ "Hand in this link with your name. It holds your whole answer, and the page has sent it nowhere." }</p>
            <CopyField {text} label="Link" at_once=true />
        </div>
    }
}
