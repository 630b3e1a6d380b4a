//! The header's menu of the built-in tables and the user's own.

use std::rc::Rc;

use suig_session::rule_text::name_of;
use suig_session::{Document, Edit, Permissions, SavedText, Setting, TableAction, builtin_tables};
use suig_sim::Algorithm;
use yew::prelude::*;

use crate::ui::widgets::{Menu, MenuGroup, MenuItem};

#[derive(PartialEq, Properties)]
pub struct TableMenuProps {
    pub document: Document,
    pub permissions: Permissions,
    pub tables: Rc<[SavedText]>,
}

#[component]
pub fn TableMenu(TableMenuProps { document, permissions, tables }: &TableMenuProps) -> Html {
    let table = document.scenario.algorithm.clone();
    if !permissions.may_change(Setting::Rules) {
        return html! { <p class="fixed-table" translate="no">{ table.title() }</p> };
    }
    let kept = tables.iter().position(|saved| Some(&*saved.text) == document.own_text());
    let value = match (kept, document.own_text()) {
        (Some(index), _) => tables[index].name.clone(),
        // A table is not kept if a link brought it, or if undo or another tab has left this version behind.
        (None, Some(text)) => format!("{} (not kept)", name_of(text)),
        (None, None) => table.name().into(),
    };
    let builtin = table.id().filter(|_| document.own_text().is_none());
    let is_free = permissions.may_change(Setting::Headers);
    let tables = tables.clone();
    let groups = Callback::from(move |()| {
        // An exercise offers no built-in table but its own starter.
        let is_offered = |other: &&Algorithm| is_free || other.id() == table.id();
        let of_builtin = |other: &Algorithm| {
            MenuItem::alternative(other.name(), other.id() == builtin, Edit::SetAlgorithm(other.clone()))
        };
        let of_own = |(index, saved): (usize, &SavedText)| {
            MenuItem::alternative(&saved.name, Some(index) == kept, TableAction::Open(saved.text.to_string()))
        };
        let new = is_free.then(|| MenuItem::command("New table…", TableAction::New));
        vec![
            MenuGroup {
                label: Some("Built in"),
                items: builtin_tables().iter().filter(is_offered).map(of_builtin).collect(),
            },
            MenuGroup {
                label: Some("Your tables"),
                items: tables.iter().enumerate().map(of_own).chain(new).collect(),
            },
        ]
    });
    html! { <Menu label="Table" text={value.clone()} {value} {groups} /> }
}
