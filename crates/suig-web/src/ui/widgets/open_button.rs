//! A button that lets the user choose files.

use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct OpenButtonProps {
    pub label: &'static str,
    pub on_files: Callback<FileList>,
}

#[component]
pub fn OpenButton(OpenButtonProps { label, on_files }: &OpenButtonProps) -> Html {
    let picker = use_node_ref();
    let onclick = {
        let picker = picker.clone();
        move |_| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.click();
            }
        }
    };
    let on_files = on_files.clone();
    let onchange = move |event: Event| {
        let picker = event.target_unchecked_into::<HtmlInputElement>();
        if let Some(list) = picker.files() {
            on_files.emit(list);
        }
        // Otherwise the same file could not be chosen twice.
        picker.set_value("");
    };
    html! {
        <>
            <button {onclick}>{ *label }</button>
            // With any `accept`, iOS greys out `.rules` and `.lesson` files, whose types it does not know.
            <input type="file" ref={picker} multiple=true hidden=true {onchange} />
        </>
    }
}
