//! A text to copy. Where the clipboard is blocked, it is selected for the user to copy.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::{host, when_settled};
use crate::ui::hooks::use_on_change;
use crate::ui::widgets::{button, group, live, nothing, text};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: String,
    pub label: &'static str,
    /// Copy without being asked, at first and whenever this number changes.
    #[prop_or_default]
    pub at_once: Option<u32>,
}

#[component]
pub fn CopyField(props: &Props) -> Html {
    let area = use_node_ref();
    // The text that was last tried, and whether the clipboard took it.
    let tried = use_state(|| None::<(String, bool)>);
    let (field, set_tried, content) = (area.clone(), tried.setter(), props.text.clone());
    let copy = Callback::from(move |()| {
        let (field, set_tried, copied) = (field.clone(), set_tried.clone(), content.clone());
        let done = move |result: Result<_, _>| {
            if let Some(field) = field.cast::<HtmlTextAreaElement>().filter(|_| result.is_err()) {
                let _ = field.focus();
                field.select();
            }
            set_tried.set(Some((copied, result.is_ok())));
        };
        when_settled(&host::copy(&content), Box::new(done));
    });
    let (at_once, copy_now) = (props.at_once, copy.clone());
    use_on_change(
        at_once.into_iter().collect(),
        Box::new(move || at_once.iter().for_each(|_| copy_now.emit(()))),
    );

    let result = match tried.as_ref().filter(|(text, _)| *text == props.text) {
        Some((_, true)) => text("p", "fine", "Copied."),
        Some((_, false)) => {
            text("p", "warning", "The clipboard is blocked. The text is selected: press Ctrl+C or ⌘C.")
        }
        None => nothing(),
    };
    // The dialog may open after the text was selected, and must then not take the focus elsewhere.
    let field = html! {
        <textarea ref={area} readonly=true autofocus={at_once.is_some()} rows="3" aria-label={props.label}
            value={props.text.clone()} />
    };
    let press =
        button("primary", &format!("Copy the {}", props.label.to_ascii_lowercase()), copy.reform(|_| ()));
    group("div", "copy", vec![field, group("div", "row", vec![press, live("", result)])])
}
