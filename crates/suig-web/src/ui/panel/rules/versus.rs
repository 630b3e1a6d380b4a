//! Comparing the table with a second one.

use std::rc::Rc;

use suig_session::table_difference::{are_alike, counterpart};
use suig_session::{EditAction, SavedText, builtin_tables};
use suig_sim::Algorithm;
use yew::prelude::*;

use super::row::{Remarks, differing_parts};
use crate::ui::notation::RuleFormula;
use crate::ui::widgets::{Menu, MenuGroup, MenuItem};

#[derive(PartialEq, Properties)]
pub struct VersusMenuProps {
    /// The second table, if one is chosen.
    pub versus: Option<Algorithm>,
    pub tables: Rc<[SavedText]>,
}

#[component]
pub fn VersusMenu(VersusMenuProps { versus, tables }: &VersusMenuProps) -> Html {
    let name = versus.as_ref().map(|table| table.name().to_owned());
    let (versus, tables) = (versus.clone(), tables.clone());
    let groups = Callback::from(move |()| {
        let item = |name: &str, table: &Algorithm| {
            MenuItem::alternative(
                name,
                Some(table) == versus.as_ref(),
                EditAction::Compare(Some(table.clone())),
            )
        };
        let stop = versus.iter().map(|_| MenuItem::command("Stop comparing", EditAction::Compare(None)));
        // A table with an error cannot run.
        let own = tables.iter().filter_map(|saved| Some(item(&saved.name, &saved.text.parse().ok()?)));
        vec![
            MenuGroup { label: None, items: stop.collect() },
            MenuGroup {
                label: Some("Built in"),
                items: builtin_tables().iter().map(|table| item(table.name(), table)).collect(),
            },
            MenuGroup { label: Some("Your tables"), items: own.collect() },
        ]
    });
    html! {
        <div class="versus">
            <Menu label="Compare with" text={name.clone().unwrap_or_else(|| "Compare with…".into())}
                value={name.unwrap_or_else(|| "none".into())} {groups} />
        </div>
    }
}

/// Shows what `other` has in place of a rule.
pub fn compare_rule(table: &Algorithm, index: usize, other: &Algorithm, is_lit: bool) -> Remarks {
    let rule = &table.rules()[index];
    let (marked, text) = match counterpart(rule, other) {
        Some(twin) if !are_alike(rule, twin) => {
            let text = html! {
                <span class="counterpart">
                    { "The other has " }<RuleFormula rule={twin.clone()} marked={differing_parts(twin, rule)} />
                </span>
            };
            (differing_parts(rule, twin), text)
        }
        Some(_) if table.rules_off().contains(&index) => (Vec::new(), "The other has it switched on.".into()),
        Some(_) | None => (Vec::new(), rule.meaning.clone().unwrap_or_default().into()),
    };
    Remarks { is_lit, is_near_miss: false, marked, text }
}
