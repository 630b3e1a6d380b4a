//! A button that saves a file. No browser tells a page whether it did, so the button claims no success.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::files::File;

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
        move |_| set_doubt.set(file.save())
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
