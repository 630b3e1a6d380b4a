//! Where the table is kept, and the buttons for it as a whole. Its `name:` line renames it.

use suig_session::rule_text::name_of;
use suig_session::snippet::file_stem;
use suig_session::{Permissions, SavedText, ScreenAction, Setting, TableAction};
use yew::prelude::*;

use crate::browser::files::File;
use crate::hooks::opened_files::file_opener;
use crate::store::Store;
use crate::ui::widgets::{Icon, IconButton, OpenButton};

#[derive(PartialEq, Properties)]
pub struct ToolbarProps {
    pub text: String,
    pub table: Option<SavedText>,
    pub is_built_in: bool,
    pub permissions: Permissions,
    pub store: Store,
}

#[component]
pub fn Toolbar(ToolbarProps { text, table, is_built_in, permissions, store }: &ToolbarProps) -> Html {
    let dispatch = &store.dispatch;
    let save = Callback::from({
        let text = text.clone();
        let dispatch = dispatch.clone();
        move |_| {
            let name = file_stem(name_of(&text)) + ".rules";
            if let Some(doubt) = (File { name, media_type: "text/plain", bytes: text.clone().into() }).save()
            {
                dispatch.send(ScreenAction::Warn(doubt.into()));
            }
        }
    });
    html! {
        <div class="toolbar">
            <div class="keeping" aria-live="polite">
                if let Some(error) = table.as_ref().and_then(|table| table.storage_error) {
                    <p class="warning">
                        { error.in_words() }{ ", so this table is not kept." }
                        <button class="link" onclick={&save}>{ "Save it as a file" }</button>
                    </p>
                } else if !store.latest().screen.is_page() {
                    <p class="muted">{ "This browser keeps your attempt, but may forget it. A file or a link lasts." }</p>
                } else if table.is_some() {
                    <p class="muted">{ "Kept in the Table menu, but a browser may forget it. A file or a link lasts." }</p>
                } else if *is_built_in {
                    <p class="muted">{ "Built in. Typing makes your own copy." }</p>
                } else {
                    <p class="muted">
                        { "Not among your tables. " }
                        <button class="link" onclick={dispatch.on_click(TableAction::Open(text.clone()))}>
                            { "Keep it" }
                        </button>
                    </p>
                }
            </div>
            if permissions.may_change(Setting::Headers) {
                <button onclick={dispatch.on_click(TableAction::New)}>{ "New" }</button>
            }
            <button onclick={dispatch.on_click(TableAction::Copy)}>{ "Copy" }</button>
            <OpenButton label="Open…" on_files={file_opener(store)} />
            <button onclick={&save} title="Save as a file">{ "Save" }</button>
            if permissions.may_change(Setting::Headers) {
                <IconButton icon={Icon::Trash} label="Delete the table" disabled={table.is_none()}
                    onclick={dispatch.on_click(TableAction::Delete)} />
            }
        </div>
    }
}
