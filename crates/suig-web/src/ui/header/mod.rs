//! The page's header: its title, the menus of lessons and tables, and the buttons for the whole scenario.

mod lesson_menu;

use std::rc::Rc;

use suig_session::rule_text::name_of;
use suig_session::{
    Action, Dialog, Document, Edit, OpenAction, Permissions, RecentScenario, SavedText, ScreenAction,
    Setting, TableAction,
};
use suig_sim::Algorithm;
use yew::prelude::*;

use self::lesson_menu::LessonMenu;
use super::widgets::{Icon, IconButton, Select};
use crate::store::Dispatch;

const PAPER_URL: &str = "https://arxiv.org/abs/2312.12698";
const PAPER_TITLE: &str = "Stand-Up Indulgent Gathering on Lines for Myopic Luminous Robots";

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub document: Document,
    pub permissions: Permissions,
    pub builtins: Rc<[Algorithm]>,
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
                <label class="field">
                    <span>{ "Lesson" }</span>
                    <LessonMenu origin={props.document.origin.clone()} saved={&props.lessons} recent={&props.recent}
                        {dispatch} />
                </label>
                <label class="field">
                    <span>{ "Table" }</span>
                    <TableMenu permissions={props.permissions} document={props.document.clone()} builtins={&props.builtins} tables={&props.tables}
                        {dispatch} />
                </label>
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

#[derive(PartialEq, Properties)]
struct TableMenuProps {
    document: Document,
    permissions: Permissions,
    builtins: Rc<[Algorithm]>,
    tables: Rc<[SavedText]>,
    dispatch: Dispatch,
}

#[component]
fn TableMenu(TableMenuProps { document, permissions, builtins, tables, dispatch }: &TableMenuProps) -> Html {
    let is_free = permissions.may_change(Setting::Headers);
    if !permissions.may_change(Setting::Rules) {
        let name = document.scenario.algorithm.title();
        return html! { <select aria-label="Table" disabled=true><option>{ name }</option></select> };
    }
    // An exercise offers no built-in table but its own starter.
    let is_offered = |table: &&Algorithm| is_free || table.id() == document.scenario.algorithm.id();
    let builtins: Rc<[Algorithm]> = builtins.iter().filter(is_offered).cloned().collect();
    let own_text = document.own_text();
    let kept = tables.iter().position(|table| Some(&*table.text) == own_text);
    // A table is unsaved if a link brought it, or if undo or another tab has left this version behind.
    let unsaved_text = own_text.filter(|_| kept.is_none());
    let selected = match own_text {
        Some(_) => builtins.len() + kept.unwrap_or(tables.len()),
        None => builtins.iter().position(|it| it.id() == document.scenario.algorithm.id()).unwrap_or(0),
    };
    let on_change = {
        let builtins = builtins.clone();
        let tables = tables.clone();
        dispatch.with(move |index: usize| {
            match (builtins.get(index), tables.get(index.wrapping_sub(builtins.len()))) {
                (Some(algorithm), _) => Action::from(Edit::SetAlgorithm(algorithm.clone())),
                (_, Some(table)) => TableAction::Open(table.text.to_string()).into(),
                _ => TableAction::New.into(),
            }
        })
    };
    html! {
        <Select label="Table" {selected} {on_change}>
            <optgroup label="Built in">
                for algorithm in builtins.iter() {
                    <option>{ algorithm.name().to_owned() }</option>
                }
            </optgroup>
            <optgroup label="Your tables">
                for table in tables.iter() {
                    <option translate="no">{ table.name.clone() }</option>
                }
                if let Some(text) = unsaved_text {
                    <option disabled=true>{ format!("{} (not kept)", name_of(text)) }</option>
                }
                if is_free {
                    <option>{ "New table…" }</option>
                }
            </optgroup>
        </Select>
    }
}
