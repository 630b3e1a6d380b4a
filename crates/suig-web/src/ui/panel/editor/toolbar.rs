//! Where the table is kept, and the buttons for it as a whole. Its `name:` line renames it.

use suig_session::rule_text::name_of;
use suig_session::snippet::file_stem;
use suig_session::{Action, SavedText, StorageError};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::files::File;
use crate::hooks::rule_files::open_files;
use crate::store::Dispatch;
use crate::ui::widgets::{self, Icon, IconButton};

#[derive(PartialEq, Properties)]
pub struct ToolbarProps {
    pub text: String,
    pub table: Option<SavedText>,
    pub is_built_in: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Toolbar(ToolbarProps { text, table, is_built_in, dispatch }: &ToolbarProps) -> Html {
    let picker = use_node_ref();
    let field = |event: &Event| event.target_unchecked_into::<HtmlInputElement>();
    let on_file = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            if let Some(list) = field(&event).files() {
                open_files(&list, dispatch.clone());
            }
            // Otherwise the same file could not be chosen twice.
            field(&event).set_value("");
        }
    };
    let open = {
        let picker = picker.clone();
        move |_| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.click();
            }
        }
    };
    let save = Callback::from({
        let text = text.clone();
        let dispatch = dispatch.clone();
        move |_| {
            let name = file_stem(name_of(&text)) + ".rules";
            if let Some(doubt) =
                widgets::save(&File { name, media_type: "text/plain", bytes: text.clone().into() })
            {
                dispatch.send(Action::Warn(doubt.into()));
            }
        }
    });
    html! {
        <div class="toolbar">
            <div class="keeping" aria-live="polite">
                if let Some(error) = table.as_ref().and_then(|table| table.storage_error) {
                    <p class="warning">
                        { "This browser’s storage is " }
                        { if error == StorageError::Full { "full" } else { "blocked" } }
                        { ", so this text lasts only as long as the tab." }
                        <button class="link" onclick={&save}>{ "Save it as a file" }</button>
                    </p>
                } else if table.is_some() {
                    <p class="muted">{ "Kept in the Table menu, but a browser may forget it. A file or a link lasts." }</p>
                } else if *is_built_in {
                    <p class="muted">{ "Built in. Typing makes your own copy." }</p>
                } else {
                    <p class="muted">
                        { "Not among your tables. " }
                        <button class="link" onclick={dispatch.on_click(Action::OpenTable(text.clone()))}>
                            { "Keep it" }
                        </button>
                    </p>
                }
            </div>
            <button onclick={dispatch.on_click(Action::NewTable)}>{ "New" }</button>
            <button onclick={dispatch.on_click(Action::CopyTable)}>{ "Copy" }</button>
            <button onclick={open}>{ "Open…" }</button>
            <button onclick={&save} title="Save as a file">{ "Save" }</button>
            <IconButton icon={Icon::Trash} label="Delete the table" disabled={table.is_none()}
                onclick={dispatch.on_click(Action::DeleteTable)} />
            // With any `accept`, iOS greys out `.rules` files, whose type it does not know.
            <input type="file" ref={picker} multiple=true hidden=true onchange={on_file} />
        </div>
    }
}
