//! The title and the note, while they are edited.

use suig_session::{Document, EditAction};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::keys::is_for_input_method;
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct TitleFormProps {
    pub document: Document,
    pub on_done: Callback<()>,
    pub dispatch: Dispatch,
}

#[component]
pub fn TitleForm(TitleFormProps { document, on_done, dispatch }: &TitleFormProps) -> Html {
    let title = use_node_ref();
    let note = use_node_ref();
    let fields = {
        let title = title.clone();
        let note = note.clone();
        move || title.cast::<HtmlInputElement>().zip(note.cast::<HtmlTextAreaElement>())
    };
    // The fields keep their own text, which may be too long for the scenario to take.
    use_effect_with((), {
        let fields = fields.clone();
        let framing = document.framing.clone();
        move |()| {
            if let Some((title, note)) = fields() {
                title.set_value(&framing.title);
                note.set_value(&framing.note);
                let _ = title.focus();
            }
        }
    });
    let oninput = dispatch.with(move |_| {
        let (title, note) = fields().map(|(title, note)| (title.value(), note.value())).unwrap_or_default();
        EditAction::TypeTitleAndNote { title, note }
    });
    let finish = {
        let dispatch = dispatch.clone();
        on_done.reform(move |action| dispatch.send(action))
    };
    let onclick = finish.reform(|_| EditAction::EndGesture);
    let onkeydown = move |event: KeyboardEvent| {
        let action = match event.key().as_str() {
            _ if is_for_input_method(&event) => return,
            "Enter" => EditAction::EndGesture,
            "Escape" => EditAction::CancelTitleAndNote,
            _ => return,
        };
        event.prevent_default();
        finish.emit(action);
    };
    html! {
        <div class="scenario-heading title-form" {oninput} {onkeydown}>
            <input type="text" ref={title} aria-label="Title" placeholder="A title" />
            <textarea ref={note} aria-label="Note" rows="2"
                placeholder="A note: what to watch for. Both go with the link, into embeds and onto figures." />
            <div class="steps"><button class="primary" {onclick}>{ "Done" }</button></div>
        </div>
    }
}
