//! A button that saves a file. No browser tells a page whether it did, so the button claims no success.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::files::File;
use crate::browser::parent;

#[derive(PartialEq, Properties)]
pub struct SaveButtonProps {
    pub file: Rc<File>,
    pub label: AttrValue,
    #[prop_or("icon-download")]
    pub class: &'static str,
}

#[component]
pub fn SaveButton(SaveButtonProps { file, label, class }: &SaveButtonProps) -> Html {
    let doubt = use_state_eq(|| None);
    let onclick = {
        let file = file.clone();
        let set_doubt = doubt.setter();
        move |_| set_doubt.set(save(&file))
    };
    html! {
        <>
            <button class={*class} {onclick}>{ label }</button>
            if let Some(doubt) = *doubt {
                <p class="footnote" role="alert">{ doubt }</p>
            }
        </>
    }
}

/// Hands the file to the browser. Gives a sentence if there is reason to doubt that it was saved.
pub fn save(file: &File) -> Option<&'static str> {
    if file.save().is_err() {
        Some("The browser refused to save the file. Copy any text instead.")
    } else if parent().is_some() {
        Some(
            "If no file came, this frame forbids downloads. Copy any text instead, or open the link in a tab.",
        )
    } else {
        None
    }
}
