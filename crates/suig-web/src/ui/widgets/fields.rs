//! Fields that always end up showing the value that they are given.

use std::ops::RangeInclusive;

use suig_session::{Piece, ScreenAction, phrase};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::Entries;
use crate::store::use_dispatch;

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub checked: bool,
    #[prop_or_default]
    pub disabled: bool,
    pub on_change: Callback<bool>,
}

#[component]
pub fn Checkbox(CheckboxProps { label, checked, disabled, on_change }: &CheckboxProps) -> Html {
    let render = use_force_update();
    let onchange = on_change.reform(move |event: Event| {
        render.force_update();
        event.target_unchecked_into::<HtmlInputElement>().checked()
    });
    html! {
        <label class="check"><input type="checkbox" checked={*checked} disabled={*disabled} {onchange} />{ label }</label>
    }
}

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    pub label: &'static str,
    pub value: u32,
    /// Any other text is refused with a notice, which quotes it.
    pub range: RangeInclusive<u32>,
    pub on_change: Callback<u32>,
}

#[component]
pub fn NumberField(NumberFieldProps { label, value, range, on_change }: &NumberFieldProps) -> Html {
    // What is being typed outlasts the renders of a run that plays meanwhile.
    let typed = use_state(|| None::<String>);
    let dispatch = use_dispatch();
    let field = |event: &Event| event.target_unchecked_into::<HtmlInputElement>();
    let oninput = Callback::from(typed.setter()).reform(move |event: InputEvent| Some(field(&event).value()));
    let onblur = Callback::from(typed.setter()).reform(|_: FocusEvent| None);
    let onchange = {
        let set_typed = typed.setter();
        let on_change = on_change.clone();
        let (label, range) = (*label, range.clone());
        move |event: Event| {
            set_typed.set(None);
            let (text, number) = (field(&event).value(), field(&event).value_as_number());
            if number.fract() == 0.0
                && (f64::from(*range.start())..=f64::from(*range.end())).contains(&number)
            {
                on_change.emit(number as u32);
            } else if !text.is_empty() {
                let expected = format!(
                    "{label}: expected a whole number from {} to {}, found ",
                    range.start(),
                    range.end()
                );
                dispatch.send(ScreenAction::Warn(phrase![expected, Piece::Code(text), "."]));
            }
        }
    };
    html! {
        <input type="number" aria-label={*label} min={range.start().to_string()} max={range.end().to_string()}
            value={Option::clone(&typed).unwrap_or_else(|| value.to_string())} {oninput} {onchange} {onblur} />
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: AttrValue,
    pub entries: Entries,
    /// The label of an entry that cannot be chosen.
    #[prop_or_default]
    pub disabled: Option<String>,
}

/// Sets the choice by hand, because the `selected` attribute has no effect once a user has chosen.
#[component]
pub fn Select(SelectProps { label, entries, disabled }: &SelectProps) -> Html {
    let Entries { labels, selected, on_change } = entries;
    let node = use_node_ref();
    let render = use_force_update();
    use_effect({
        let node = node.clone();
        let selected = *selected as i32;
        move || {
            if let Some(select) =
                node.cast::<HtmlSelectElement>().filter(|it| it.selected_index() != selected)
            {
                select.set_selected_index(selected);
            }
        }
    });
    let onchange = on_change.reform(move |event: Event| {
        render.force_update();
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    let option = |text: &String| html! { <option disabled={Some(text) == disabled.as_ref()}>{ text.clone() }</option> };
    html! { <select ref={node} aria-label={label} {onchange}>{ for labels.iter().map(option) }</select> }
}
