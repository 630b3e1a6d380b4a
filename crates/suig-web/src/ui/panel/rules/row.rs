//! One rule in the list, with its switch.

use suig_figure::Math;
use suig_session::{Edit, Phrase};
use suig_sim::{Algorithm, Rule};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::{RuleFormula, words};

/// What the list says about a rule, which depends on the form of the list.
#[derive(Clone, PartialEq)]
pub struct Remarks {
    /// Whether the rule fires in the coming round.
    pub is_lit: bool,
    pub is_near_miss: bool,
    /// The indices of the guard's parts to pick out.
    pub marked: Vec<usize>,
    pub text: Html,
}

#[derive(PartialEq, Properties)]
pub struct RuleRowProps {
    pub table: Algorithm,
    pub index: usize,
    pub remarks: Remarks,
    /// Why the rule never fires.
    pub note: Option<Phrase>,
    /// How often the rule fires in the whole run.
    pub firings: Option<u32>,
    /// Whether an exercise fixes the rule, which then has no switch.
    pub is_fixed: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn RuleRow(
    RuleRowProps { table, index, remarks, note, firings, is_fixed, dispatch }: &RuleRowProps,
) -> Html {
    let index = *index;
    let rule = &table.rules()[index];
    let is_off = table.rules_off().contains(&index);
    let class = classes!(
        remarks.is_lit.then_some("firing"),
        remarks.is_near_miss.then_some("near"),
        is_off.then_some("off")
    );
    html! {
        <li {class}>
            <label class="label" title={(!is_fixed).then_some("Switch this rule on or off")}>
                if !is_fixed {
                    <input type="checkbox" checked={!is_off} onchange={dispatch.with(move |_| Edit::ToggleRule(index))} />
                }
                <span translate="no">{ rule.label.clone() }</span>
                if remarks.is_lit {
                    <span class="visually-hidden">{ ", fires now" }</span>
                }
            </label>
            <RuleFormula rule={rule.clone()} marked={remarks.marked.clone()} />
            <span class="count" title="How often it fires in this run">
                { if is_off { "off".into() } else { firings.map_or_else(String::new, |count| format!("{count}×")) } }
            </span>
            <span class="meaning">
                { remarks.text.clone() }
                if let Some(note) = note {
                    <em class="note">{ words(note) }</em>
                }
            </span>
        </li>
    }
}

/// The indices of the parts in which the two rules' guards differ.
pub fn differing_parts(rule: &Rule, other: &Rule) -> Vec<usize> {
    let parts = Math::of_guard(&rule.guard);
    let others = Math::of_guard(&other.guard);
    (0..parts.len()).filter(|&part| others.get(part) != Some(&parts[part])).collect()
}
