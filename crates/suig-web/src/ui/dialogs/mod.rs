//! The page's one `<dialog>`, which holds whichever dialog is open.

mod answer;
mod copy;
mod help;
mod lesson;
mod marks;
mod marks_table;
mod share;
mod tables;

pub use share::share_url;

use suig_session::{Dialog, ScreenAction};
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use self::answer::AnswerLink;
use self::help::Help;
use self::lesson::LessonEditor;
use self::marks::Marking;
use self::share::Share;
use self::tables::TableChoices;
use super::notice::NoticeBar;
use super::widgets::{Icon, IconButton};
use crate::store::{Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct DialogsProps {
    pub session: Snapshot,
    pub store: Store,
}

#[component]
pub fn Dialogs(DialogsProps { session, store }: &DialogsProps) -> Html {
    let dialog = session.screen.dialog;
    let dispatch = &store.dispatch;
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
                dispatch.send(ScreenAction::ShowDialog(None));
            }
        }
    };
    html! {
        <dialog ref={node} class={dialog.map(<&str>::from)} aria-labelledby="dialog-title" {onmousedown}
            onclose={dispatch.with(|_| ScreenAction::ShowDialog(None))}>
            <div class="heading">
                <h2 id="dialog-title">{ dialog.map(title) }</h2>
                <IconButton icon={Icon::Close} class="aside" label="Close"
                    onclick={dispatch.on_click(ScreenAction::ShowDialog(None))} />
            </div>
            <div class="content" tabindex={(dialog == Some(Dialog::Help)).then_some("0")}>
                <Share {session} {dispatch} />
                { match dialog {
                    Some(Dialog::Help) => html! { <Help /> },
                    Some(Dialog::Tables) => html! { <TableChoices imports={&session.screen.imports} {dispatch} /> },
                    Some(Dialog::Lesson) => html! { <LessonEditor {session} {store} /> },
                    Some(Dialog::Answer) => html! { <AnswerLink link={session.link(0)} /> },
                    Some(Dialog::Marks) => html! { <Marking {session} {store} /> },
                    Some(Dialog::Share | Dialog::Exercise) | None => Html::default(),
                } }
                // The page's own place for a notice lies behind the dialog.
                if dialog.is_some() {
                    <NoticeBar notice={session.screen.notice.clone()} {dispatch} />
                }
            </div>
        </dialog>
    }
}

fn title(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Share | Dialog::Exercise => "Share",
        Dialog::Lesson => "Lesson",
        Dialog::Answer => "Your answer",
        Dialog::Marks => "Mark answers",
        Dialog::Help => "Help",
        Dialog::Tables => "Which table?",
    }
}
