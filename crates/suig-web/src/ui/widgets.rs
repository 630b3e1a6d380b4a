//! Buttons and fields. Plain functions where they can be, since each component costs kilobytes.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// An element with a class and one child.
pub fn element(tag: &'static str, class: &'static str, child: Html) -> Html {
    html! { <@{tag} class={class}>{ child }</@> }
}

pub fn text(tag: &'static str, class: &'static str, text: &str) -> Html {
    element(tag, class, text.to_owned().into())
}

pub fn group(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    element(tag, class, list(children))
}

pub fn list(children: Vec<Html>) -> Html {
    children.into_iter().collect()
}

/// A message, with what it has in backquotes set as code.
pub fn with_code(message: &str) -> Html {
    let tags = ["span", "code"].into_iter().cycle();
    list(message.split('`').zip(tags).map(|(piece, tag)| text(tag, "", piece)).collect())
}

pub fn nothing() -> Html {
    Html::default()
}

/// `class` may name an icon, as in `primary icon-play`.
pub fn button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label.to_owned() }</button> }
}

/// It stays focusable while it can do nothing, so that the keyboard does not lose its place.
pub fn icon_button(icon: &str, label: &str, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class={format!("bare icon-{icon}")} aria-label={label.to_owned()} title={label.to_owned()}
            aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)} />
    }
}

/// A button that is on or off. `label` replaces its text for screen readers.
pub fn toggle(
    class: &'static str,
    content: Html,
    label: Option<String>,
    on: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" {class} aria-label={label} aria-pressed={on.to_string()} {onclick}>{ content }</button> }
}

pub fn checkbox(label: &str, checked: bool, changed: Callback<bool>) -> Html {
    let onchange = changed.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    group(
        "label",
        "check",
        vec![html! { <input type="checkbox" {checked} {onchange} /> }, label.to_owned().into()],
    )
}

/// A whole number from 0 up. The range only guides the arrows: the reducer says what is too much.
pub fn number(label: &str, value: u32, [min, max]: [u32; 2], changed: Callback<u32>) -> Html {
    let onchange = changed.reform(move |event: Event| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        if typed.is_nan() { value } else { typed as u32 }
    });
    html! {
        <input type="number" aria-label={label.to_owned()} value={value.to_string()} min={min.to_string()}
            max={max.to_string()} {onchange} />
    }
}

/// A visible caption before a field.
pub fn captioned(caption: &str, field: Html) -> Html {
    group("label", "field", vec![text("span", "", caption), field])
}

pub fn select(label: &'static str, options: Vec<String>, selected: usize, picked: Callback<usize>) -> Html {
    let options = list(options.iter().map(|option| text("option", "", option)).collect());
    html! { <Select {label} {options} {selected} {picked} /> }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: &'static str,
    pub options: Html,
    pub selected: usize,
    pub picked: Callback<usize>,
}

/// Sets the choice by hand, because the `selected` attribute has no effect once a user has chosen.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (element, selected) = (node.clone(), props.selected as i32);
    use_effect(move || {
        if let Some(select) =
            element.cast::<HtmlSelectElement>().filter(|select| select.selected_index() != selected)
        {
            select.set_selected_index(selected);
        }
    });
    let onchange = props.picked.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! { <select ref={node} aria-label={props.label} {onchange}>{ props.options.clone() }</select> }
}

/// A message that screen readers speak when it changes.
pub fn live(class: &'static str, children: Html) -> Html {
    html! { <div {class} aria-live="polite">{ children }</div> }
}

/// Buttons of which one is on.
pub fn segmented(labels: &[&str], chosen: usize, picked: Callback<usize>) -> Html {
    let segment = |(index, label): (usize, &&str)| {
        toggle("", (*label).to_owned().into(), None, index == chosen, picked.reform(move |_| index))
    };
    group("div", "segmented", labels.iter().enumerate().map(segment).collect())
}
