//! The page's header: its title, the menus of lessons and tables, and the buttons for the whole scenario.

mod lesson_menu;
mod table_menu;

use std::rc::Rc;

use suig_session::{
    Action, Dialog, Document, OpenAction, Permissions, RecentScenario, SavedText, ScreenAction,
};
use yew::prelude::*;

use self::lesson_menu::LessonMenu;
use self::table_menu::TableMenu;
use super::widgets::{Icon, IconButton};
use crate::store::Dispatch;

const PAPER_URL: &str = "https://arxiv.org/abs/2312.12698";
const PAPER_TITLE: &str = "Stand-Up Indulgent Gathering on Lines for Myopic Luminous Robots";

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub document: Document,
    pub permissions: Permissions,
    pub tables: Rc<[SavedText]>,
    pub recent: Rc<[RecentScenario]>,
    pub lessons: Rc<[SavedText]>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let dispatch = &props.dispatch;
    let open = |dialog| dispatch.on_click(ScreenAction::ShowDialog(Some(dialog)));
    html! {
        <header class="page-header">
            <div class="brand">
                <h1 translate="no">{ "SUIG Playground" }</h1>
                <p>
                    <span>{ "Stand-up indulgent gathering, " }</span>{ "after " }
                    <a href={PAPER_URL} title={PAPER_TITLE} target="_blank" rel="noopener">{ "Bramas et al." }</a>
                </p>
            </div>
            <div class="menus">
                <div class="field">
                    <span>{ "Lesson" }</span>
                    <LessonMenu origin={props.document.origin.clone()} saved={&props.lessons} recent={&props.recent} />
                </div>
                <div class="field">
                    <span>{ "Table" }</span>
                    <TableMenu document={props.document.clone()} permissions={props.permissions} tables={&props.tables} />
                </div>
            </div>
            <div class="page-actions">
                // Until the first edit these two are invisible, and only hold their place.
                <div class={classes!("history", (!props.can_undo && !props.can_redo).then_some("unused"))}>
                    <IconButton icon={Icon::Undo} label="Undo" disabled={!props.can_undo}
                        onclick={dispatch.on_click(Action::Undo)} />
                    <IconButton icon={Icon::Redo} label="Redo" disabled={!props.can_redo}
                        onclick={dispatch.on_click(Action::Redo)} />
                </div>
                <button class="icon-link" onclick={open(Dialog::Share)}>{ "Share" }</button>
                <button class="icon-present" onclick={dispatch.on_click(OpenAction::Present)}>{ "Present" }</button>
                <IconButton icon={Icon::Help} label="Help" onclick={open(Dialog::Help)} />
            </div>
        </header>
    }
}
