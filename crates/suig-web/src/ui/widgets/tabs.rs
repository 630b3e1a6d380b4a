//! A row of tabs over one panel.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct TabsProps {
    pub labels: Vec<String>,
    pub selected: usize,
    pub on_change: Callback<usize>,
    /// What the selected tab shows.
    pub children: Html,
}

fn id(tab: usize) -> String {
    format!("tab-{tab}")
}

#[component]
pub fn Tabs(TabsProps { labels, selected, on_change, children }: &TabsProps) -> Html {
    let selected = *selected;
    let count = labels.len();
    let select = on_change.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowLeft" => (selected + count - 1) % count,
            "ArrowRight" => (selected + 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        };
        event.prevent_default();
        select.emit(next);
        let _ =
            document().get_element_by_id(&id(next)).map(|tab| tab.unchecked_into::<HtmlElement>().focus());
    };
    html! {
        <>
            <div role="tablist" {onkeydown}>
                for (tab, label) in labels.iter().enumerate() {
                    <button role="tab" id={id(tab)} aria-selected={(tab == selected).to_string()}
                        aria-controls="tab-panel"
                        tabindex={if tab == selected { "0" } else { "-1" }}
                        onclick={on_change.reform(move |_| tab)}>
                        { label.clone() }
                    </button>
                }
            </div>
            <div role="tabpanel" id="tab-panel" aria-labelledby={id(selected)}>{ children.clone() }</div>
        </>
    }
}
