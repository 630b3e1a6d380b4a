//! Choosing a second table to run beside this one.

use std::rc::Rc;

use suig_session::Action;
use suig_sim::Algorithm;
use yew::prelude::*;

use crate::store::Dispatch;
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
        <label class="field versus">
            <span>{ "Compare with" }</span>
            <Select label="Compare with" {selected}
                on_change={dispatch.with(move |index: usize| Action::Compare(ids[index]))}>
                <option>{ "no other table" }</option>
                for table in builtins.iter() {
                    <option>{ table.name().to_owned() }</option>
                }
            </Select>
        </label>
    }
}
