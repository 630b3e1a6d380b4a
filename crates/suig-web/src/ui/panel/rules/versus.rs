//! Comparing the table with a second one.

use std::rc::Rc;

use suig_session::EditAction;
use suig_session::table_difference::{are_alike, counterpart};
use suig_sim::Algorithm;
use yew::prelude::*;

use super::row::{Remarks, differing_parts};
use crate::store::Dispatch;
use crate::ui::notation::RuleFormula;
use crate::ui::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct VersusMenuProps {
    pub builtins: Rc<[Algorithm]>,
    /// The id of the second table, if one is chosen.
    pub versus: Option<&'static str>,
    pub dispatch: Dispatch,
}

#[component]
pub fn VersusMenu(VersusMenuProps { builtins, versus, dispatch }: &VersusMenuProps) -> Html {
    let ids: Vec<_> = [None].into_iter().chain(builtins.iter().map(Algorithm::id)).collect();
    let selected = ids.iter().position(|id| id == versus).unwrap_or(0);
    html! {
        <div class="versus">
            <Select label="Compare with" {selected}
                on_change={dispatch.with(move |index: usize| EditAction::Compare(ids[index].and_then(Algorithm::builtin)))}>
                <option>{ if versus.is_some() { "Stop comparing" } else { "Compare with…" } }</option>
                for table in builtins.iter() {
                    <option>{ table.name().to_owned() }</option>
                }
            </Select>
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
