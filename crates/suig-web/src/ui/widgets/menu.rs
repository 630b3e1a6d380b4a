//! A button with a menu of commands, after the ARIA pattern of that name.
//!
//! A closed `<select>` applies each option that the arrow keys pass, which suits a value and not a command. Here
//! nothing happens until an item is chosen.

use gloo::utils::{document, document_element};
use suig_session::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::focus::focus;
use crate::hooks::{Target, use_event};
use crate::store::use_dispatch;

/// The least distance from the menu to the window's edge, in pixels.
const MARGIN: f64 = 8.0;

#[derive(Clone, PartialEq)]
pub struct MenuItem {
    label: String,
    /// For one of several alternatives, whether it is the present one.
    is_current: Option<bool>,
    action: Action,
}

impl MenuItem {
    pub fn command(label: impl Into<String>, action: impl Into<Action>) -> Self {
        Self { label: label.into(), is_current: None, action: action.into() }
    }

    pub fn alternative(label: impl Into<String>, is_current: bool, action: impl Into<Action>) -> Self {
        Self { is_current: Some(is_current), ..Self::command(label, action) }
    }
}

#[derive(Clone, PartialEq)]
pub struct MenuGroup {
    pub label: Option<&'static str>,
    pub items: Vec<MenuItem>,
}

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    /// What the menu is for.
    pub label: AttrValue,
    /// The present choice, for a screen reader.
    pub value: AttrValue,
    /// The button's own text.
    pub text: AttrValue,
    /// Makes the items, once the menu opens.
    pub groups: Callback<(), Vec<MenuGroup>>,
}

#[component]
pub fn Menu(MenuProps { label, value, text, groups }: &MenuProps) -> Html {
    let is_open = use_state_eq(|| false);
    let button = use_node_ref();
    let open = Callback::from(is_open.setter()).reform(|()| true);
    let on_close = Callback::from(is_open.setter()).reform({
        let button = button.clone();
        move |()| {
            button.cast().inspect(focus);
            false
        }
    });
    let onclick = open.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "ArrowDown" | "ArrowUp") {
            event.prevent_default();
            open.emit(());
        }
    };
    // Inside a panel that scrolls, the list would be cut off.
    let holder = is_open.then(|| document().query_selector("main").ok().flatten()).flatten();
    html! {
        <>
            <button class="menu-button" ref={&button} aria-label={format!("{label}: {value}")} aria-haspopup="menu"
                aria-expanded={is_open.to_string()} {onclick} {onkeydown}>
                <span>{ text }</span>
            </button>
            if let Some(holder) = holder {
                { create_portal(html! { <List {label} groups={groups.emit(())} {button} {on_close} /> }, holder) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    label: AttrValue,
    groups: Vec<MenuGroup>,
    button: NodeRef,
    on_close: Callback<()>,
}

#[component]
fn List(ListProps { label, groups, button, on_close }: &ListProps) -> Html {
    let list = use_node_ref();
    let items: Vec<MenuItem> = groups.iter().flat_map(|group| group.items.clone()).collect();
    let current = items.iter().position(|item| item.is_current == Some(true)).unwrap_or(0);
    use_effect_with((list.clone(), button.clone()), move |(list, button)| {
        if let Some((list, button)) = list.cast().zip(button.cast()) {
            place(&list, &button);
            elements(&list).get(current).inspect(|item| focus(item));
        }
    });
    use_event(Target::Window, "resize", on_close.reform(drop));

    let dispatch = use_dispatch();
    let choose = |item: &MenuItem| {
        let (on_close, action) = (on_close.clone(), item.action.clone());
        dispatch.with(move |_| {
            on_close.emit(());
            action.clone()
        })
    };
    let item = |item: &MenuItem| {
        let role = if item.is_current.is_some() { "menuitemradio" } else { "menuitem" };
        let onpointermove = |event: PointerEvent| focus(&event.target_unchecked_into());
        html! {
            <div {role} tabindex="-1" aria-checked={item.is_current.map(|it| it.to_string())} {onpointermove}
                onclick={choose(item)}>
                { item.label.clone() }
            </div>
        }
    };
    let onkeydown = {
        let (list, on_close) = (list.clone(), on_close.clone());
        move |event: KeyboardEvent| _ = list.cast().inspect(|list| on_key(&event, list, &on_close))
    };
    html! {
        <>
            // A click that dismisses the menu must not reach what lies under it.
            <div class="menu-backdrop" onclick={on_close.reform(drop)} />
            <div role="menu" ref={list} aria-label={label} tabindex="0" {onkeydown}>
                for group in groups.iter().filter(|group| !group.items.is_empty()) {
                    <div role="group" aria-label={group.label}>
                        if let Some(label) = group.label {
                            <div class="subject" aria-hidden="true">{ label }</div>
                        }
                        { for group.items.iter().map(item) }
                    </div>
                }
            </div>
        </>
    }
}

fn elements(list: &Element) -> Vec<HtmlElement> {
    let Ok(found) = list.query_selector_all("[role^=menuitem]") else { return Vec::new() };
    (0..found.length()).filter_map(|index| Some(found.get(index)?.unchecked_into())).collect()
}

fn on_key(event: &KeyboardEvent, list: &Element, on_close: &Callback<()>) {
    let items = elements(list);
    let count = items.len();
    if count == 0 {
        return on_close.emit(());
    }
    let at = items.iter().position(|item| Some(&**item) == document().active_element().as_ref()).unwrap_or(0);
    let key = event.key();
    let begins_with_key = |&index: &usize| {
        let initial: String = items[index].text_content().unwrap_or_default().chars().take(1).collect();
        initial.eq_ignore_ascii_case(&key)
    };
    match key.as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
        // The focus goes back to the button first, and the browser takes it on from there.
        "Tab" => return on_close.emit(()),
        "Escape" => on_close.emit(()),
        "Enter" | " " => items[at].click(),
        "ArrowDown" => focus(&items[(at + 1) % count]),
        "ArrowUp" => focus(&items[(at + count - 1) % count]),
        "Home" | "PageUp" => focus(&items[0]),
        "End" | "PageDown" => focus(&items[count - 1]),
        _ => {
            _ = (1..=count)
                .map(|step| (at + step) % count)
                .find(begins_with_key)
                .inspect(|&index| focus(&items[index]))
        }
    }
    // The page's own shortcuts leave such a key alone.
    event.prevent_default();
}

/// Puts `list` under `button`, or over it if it fits only there, and always within the window.
fn place(list: &Element, button: &Element) {
    let window = document_element();
    let (width, height) = (f64::from(window.client_width()), f64::from(window.client_height()));
    let (own, anchor) = (list.get_bounding_client_rect(), button.get_bounding_client_rect());
    let (above, below) = (anchor.top() - MARGIN, height - anchor.bottom() - MARGIN);
    let (top, room) = if own.height() <= below || below >= above {
        (anchor.bottom(), below)
    } else {
        (anchor.top() - own.height().min(above), above)
    };
    let left = anchor.left().min(width - own.width() - MARGIN).max(MARGIN);
    let _ = list.set_attribute("style", &format!("left:{left:.0}px;top:{top:.0}px;max-height:{room:.0}px"));
}
