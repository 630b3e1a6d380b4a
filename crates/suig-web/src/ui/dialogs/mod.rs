//! Share, Embed, Export and Help.

mod copy;
mod embed;
mod export;
mod share;

use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::Ui;
use super::hooks::use_on_change;
use super::widgets::{group, icon_button, nothing};
use suig_session::{Action, Dialog};

#[component]
pub fn Dialogs(ui: &Ui) -> Html {
    let node = use_node_ref();
    let (element, is_open) = (node.clone(), ui.dialog.is_some());
    let sync = move || match element.cast::<HtmlDialogElement>() {
        Some(dialog) if is_open => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    };
    use_on_change(vec![is_open.into()], Box::new(sync));

    let (title, content) = match ui.dialog {
        Some(Dialog::Share) => ("Share", html! { <share::Share ..ui.clone() /> }),
        Some(Dialog::Embed) => ("Embed", embed::view(ui)),
        Some(Dialog::Export) => ("Export", html! { <export::Export ..ui.clone() /> }),
        Some(Dialog::Help) => ("Help", Html::from_html_unchecked(include_str!("help.html").into())),
        None => ("", nothing()),
    };
    let (send, backdrop) = (ui.send.clone(), node.clone());
    // The dialog's own box is covered by its children, so only the backdrop is left to be the target.
    let onmousedown = move |event: MouseEvent| {
        if event.target_dyn_into::<HtmlElement>() == backdrop.cast() {
            send.emit(Action::ShowDialog(None));
        }
    };
    let close = icon_button("close aside", "Close", true, ui.on_click(Action::ShowDialog(None)));
    html! {
        <dialog ref={node} class={title.to_ascii_lowercase()} aria-labelledby="dialog-title" {onmousedown}
            onclose={ui.on(|_| Action::ShowDialog(None))}>
            { group("div", "heading", vec![html! { <h2 id="dialog-title">{ title }</h2> }, close]) }
            <div class="content" tabindex={(ui.dialog == Some(Dialog::Help)).then_some("0")}>{ content }</div>
        </dialog>
    }
}
