//! The title and the note, while they are edited.

use suig_session::{EditAction, TypedWords};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::keys::is_for_input_method;
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct TitleFormProps {
    pub words: TypedWords,
    pub dispatch: Dispatch,
}

#[component]
pub fn TitleForm(TitleFormProps { words, dispatch }: &TitleFormProps) -> Html {
    let title = use_node_ref();
    let note = use_node_ref();
    use_effect_with(title.clone(), |title| _ = title.cast::<HtmlInputElement>().map(|title| title.focus()));
    let oninput = dispatch.with({
        let (title, note) = (title.clone(), note.clone());
        move |_| {
            let title = title.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default();
            let note = note.cast::<HtmlTextAreaElement>().map(|field| field.value()).unwrap_or_default();
            EditAction::TypeWords(TypedWords { title, note })
        }
    });
    let onclick = dispatch.on_click(EditAction::FinishWords);
    let dispatch = dispatch.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let action = match event.key().as_str() {
            _ if is_for_input_method(&event) => return,
            "Enter" => EditAction::FinishWords,
            "Escape" => EditAction::CancelWords,
            _ => return,
        };
        event.prevent_default();
        dispatch.send(action);
    };
    html! {
        <div class="scenario-heading title-form" {oninput} {onkeydown}>
            <input type="text" ref={title} aria-label="Title" placeholder="A title" value={words.title.clone()} />
            <textarea ref={note} aria-label="Note" rows="2" value={words.note.clone()}
                placeholder="A note: what to watch for. Both go with the link, into embeds and onto figures." />
            <div class="steps"><button class="primary" {onclick}>{ "Done" }</button></div>
            <div class="refusal" aria-live="polite">
                if let Some(refusal) = words.refusal() {
                    <p class="warning">{ refusal }</p>
                }
            </div>
        </div>
    }
}
