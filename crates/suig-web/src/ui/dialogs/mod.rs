//! The one `<dialog>`, which holds Share, Embed, Export, Help or the choice of a table.

mod copy;
mod embed;
mod export;
mod help;
mod share;
mod share_address;
mod tables;

use std::rc::Rc;

use suig_session::{Action, Dialog, Document, Import};
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use self::embed::{EmbedDialog, EmbedOptions};
use self::export::ExportDialog;
use self::help::Help;
use self::share::ShareDialog;
use self::share_address::use_share_address;
use self::tables::TableChoices;
use super::widgets::{Icon, IconButton};
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct DialogsProps {
    pub dialog: Option<Dialog>,
    pub document: Document,
    pub frame: u32,
    pub last_frame: u32,
    pub imports: Rc<[Import]>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Dialogs(props: &DialogsProps) -> Html {
    let DialogsProps { dialog, ref document, frame, last_frame, ref imports, ref dispatch } = *props;
    let node = use_node_ref();
    let share_address = use_share_address();
    // A deck has many embeds, so the options outlast the dialog.
    let options = use_state_eq(EmbedOptions::default);
    use_effect_with((node.clone(), dialog.is_some()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => drop(dialog.show_modal()),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });

    let document = document.clone();
    let content = match dialog {
        Some(Dialog::Share) => html! { <ShareDialog {document} {frame} {share_address} /> },
        Some(Dialog::Embed) => html! {
            <EmbedDialog {document} {last_frame} {share_address} options={*options}
                on_change={Callback::from(options.setter())} />
        },
        Some(Dialog::Export) => html! { <ExportDialog {document} {frame} {share_address} /> },
        Some(Dialog::Help) => html! { <Help /> },
        Some(Dialog::Tables) => html! { <TableChoices {imports} {dispatch} /> },
        None => Html::default(),
    };
    // The dialog's children cover its box, so a press on the dialog itself is a press on the backdrop.
    let onmousedown = {
        let backdrop = node.clone();
        let dispatch = dispatch.clone();
        move |event: MouseEvent| {
            if event.target_dyn_into::<HtmlElement>() == backdrop.cast() {
                dispatch.send(Action::ShowDialog(None));
            }
        }
    };
    html! {
        <dialog ref={node} class={dialog.map(<&str>::from)} aria-labelledby="dialog-title" {onmousedown}
            onclose={dispatch.with(|_| Action::ShowDialog(None))}>
            <div class="heading">
                <h2 id="dialog-title">{ dialog.map(title) }</h2>
                <IconButton icon={Icon::Close} class="aside" label="Close"
                    onclick={dispatch.on_click(Action::ShowDialog(None))} />
            </div>
            <div class="content" tabindex={(dialog == Some(Dialog::Help)).then_some("0")}>{ content }</div>
        </dialog>
    }
}

fn title(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Share => "Share",
        Dialog::Embed => "Embed",
        Dialog::Export => "Export",
        Dialog::Help => "Help",
        Dialog::Tables => "Which table?",
    }
}
