//! Limits the crashes to those that leave certain colours, as the paper's lemmas do.

use suig_session::EditAction;
use suig_sim::{Adversary, CrashColors};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::panel::checks::Checks;
use crate::ui::widgets::Checkbox;

#[derive(PartialEq, Properties)]
pub struct CrashColorChoiceProps {
    pub checks: Checks,
    pub dispatch: Dispatch,
}

#[component]
pub fn CrashColorChoice(CrashColorChoiceProps { checks, dispatch }: &CrashColorChoiceProps) -> Html {
    let Adversary { crashes, colors } = checks.adversary;
    // Once it has opened for a limit, it does not close under the pointer when that limit is lifted.
    let has_had_limit = use_mut_ref(|| false);
    *has_had_limit.borrow_mut() |= colors.is_some();
    let of_table: Vec<char> = checks.scenario.algorithm.colors().iter().map(|color| color.letter()).collect();
    if colors.is_none() && (of_table.len() == 1 || !crashes.allows(1, 1)) {
        return Html::default();
    }
    let every_color = CrashColors::of(of_table.clone());
    let allowed: Vec<char> = colors.map_or_else(|| of_table.clone(), |colors| colors.letters().collect());
    // A colour that the table has lost stays listed, so that it can be taken out.
    let letters = of_table.iter().chain(allowed.iter().filter(|letter| !of_table.contains(letter)));
    let checkbox = |&letter: &char| {
        let others: Vec<char> = allowed.iter().copied().filter(|&other| other != letter).collect();
        let on_change = dispatch.with(move |is_on: bool| {
            let chosen = CrashColors::of(others.iter().copied().chain(is_on.then_some(letter)));
            EditAction::SetCrashColors(chosen.filter(|_| chosen != every_color))
        });
        let disabled = allowed == [letter] && of_table.contains(&letter);
        html! { <Checkbox label={letter.to_string()} checked={allowed.contains(&letter)} {disabled} {on_change} /> }
    };
    html! {
        <details class="crash-colors" open={*has_had_limit.borrow()}>
            <summary>{ "Limit the crashes by colour" }</summary>
            <div class="row" role="group" aria-label="The colours that a crashed robot may show">
                <span>{ "A crashed robot may show" }</span>
                <span class="row" translate="no">{ for letters.map(checkbox) }</span>
            </div>
        </details>
    }
}
