//! The one `<dialog>`, which holds Share, Help or the choice of a table.

mod help;
mod share;
mod tables;

use std::rc::Rc;

use suig_session::{Action, CasesView, Dialog, Document, Import};
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use self::help::Help;
use self::share::Share;
use self::tables::TableChoices;
use super::widgets::{Icon, IconButton};
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct DialogsProps {
    pub dialog: Option<Dialog>,
    pub document: Document,
    pub frame: u32,
    pub last_frame: u32,
    pub cases: CasesView,
    pub imports: Rc<[Import]>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Dialogs(props: &DialogsProps) -> Html {
    let DialogsProps { dialog, ref document, frame, last_frame, ref cases, ref imports, ref dispatch } =
        *props;
    let node = use_node_ref();
    use_effect_with((node.clone(), dialog.is_some()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => drop(dialog.show_modal()),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });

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
            <div class="content" tabindex={(dialog == Some(Dialog::Help)).then_some("0")}>
                <Share is_open={dialog == Some(Dialog::Share)} document={document.clone()} {frame} {last_frame}
                    cases={cases.clone()} />
                if dialog == Some(Dialog::Help) {
                    <Help />
                } else if dialog == Some(Dialog::Tables) {
                    <TableChoices {imports} {dispatch} />
                }
            </div>
        </dialog>
    }
}

fn title(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Share => "Share",
        Dialog::Help => "Help",
        Dialog::Tables => "Which table?",
    }
}
