//! Choosing a second table to run beside this one.

use suig_session::Action;
use suig_sim::Algorithm;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::widgets::Select;

pub fn versus_menu(builtins: &[Algorithm], versus: Option<&str>, dispatch: &Dispatch) -> Html {
    let ids: Vec<_> = [None].into_iter().chain(builtins.iter().map(Algorithm::id)).collect();
    let selected = ids.iter().position(|id| *id == versus).unwrap_or(0);
    html! {
        <label class="field versus">
            <span>{ "Compare with" }</span>
            <Select label="Compare with" {selected}
                on_change={dispatch.with(move |it: usize| Action::Compare(ids[it]))}>
                <option>{ "no other table" }</option>
                for table in builtins.iter() {
                    <option>{ table.name().to_owned() }</option>
                }
            </Select>
        </label>
    }
}
