//! The rules that fire, large enough for a hall.

use std::rc::Rc;

use suig_session::narration::fires;
use suig_sim::{Algorithm, Round};
use yew::prelude::*;

use crate::ui::notation::RuleFormula;

/// More rules would not fit. The labels on the line still name the others.
const MOST_SHOWN: usize = 4;

#[derive(PartialEq, Properties)]
pub struct FiredRulesProps {
    pub algorithm: Algorithm,
    pub round: Rc<Round>,
}

#[component]
pub fn FiredRules(FiredRulesProps { algorithm, round }: &FiredRulesProps) -> Html {
    let rules: Vec<_> =
        algorithm.rules_on().filter(|(index, _)| fires(round, *index)).take(MOST_SHOWN).collect();
    html! {
        <ul class={classes!("fired", (rules.len() > 2).then_some("many"))} aria-label="The rules that fire next">
            for (_, rule) in rules {
                <li>
                    <div><b translate="no">{ rule.label.clone() }</b><RuleFormula rule={rule.clone()} /></div>
                    <p>{ rule.meaning.clone() }</p>
                </li>
            }
        </ul>
    }
}
