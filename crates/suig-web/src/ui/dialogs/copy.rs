//! A text to copy. Where the clipboard is blocked, it is selected for the user to copy.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::host;

/// A longer text would make its field, and so the page, slow.
const LONGEST_TEXT_SHOWN: usize = 1_000_000;

#[derive(PartialEq, Properties)]
pub struct CopyFieldProps {
    pub text: String,
    pub label: &'static str,
    /// Whether each text is copied without being asked.
    #[prop_or_default]
    pub at_once: bool,
    /// Further buttons, beside the one that copies.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn CopyField(CopyFieldProps { text, label, at_once, children }: &CopyFieldProps) -> Html {
    let area = use_node_ref();
    // The text that was last tried, and whether the clipboard took it.
    let tried = use_state(|| None::<(String, bool)>);
    let copy = use_callback((text.clone(), area.clone(), tried.setter()), |(), deps| {
        let (text, area, set_tried) = deps.clone();
        spawn_local(async move {
            let is_copied = host::copy(&text).await.is_ok();
            if let Some(area) = area.cast::<HtmlTextAreaElement>().filter(|_| !is_copied) {
                let _ = area.focus();
                area.select();
            }
            set_tried.set(Some((text, is_copied)));
        });
    });
    use_effect_with(at_once.then(|| copy.clone()), |copy| {
        if let Some(copy) = copy {
            copy.emit(());
        }
    });

    let is_copied = tried.as_ref().filter(|(tried, _)| tried == text).map(|(_, is_copied)| *is_copied);
    let is_shown = text.len() <= LONGEST_TEXT_SHOWN;
    html! {
        <div class="copy">
            // The dialog may open after the text was selected, and must then not take the focus elsewhere.
            <textarea ref={area} readonly=true autofocus={*at_once} rows="3" translate="no" aria-label={*label}
                value={if is_shown { text.clone() } else { "The text is too long to show here.".into() }} />
            <div class="row">
                <button class="primary" onclick={copy.reform(|_| ())}>
                    { format!("Copy the {}", label.to_ascii_lowercase()) }
                </button>
                { children.clone() }
                <div aria-live="polite">
                    if is_copied == Some(true) {
                        <p class="fine">{ "Copied." }</p>
                    } else if is_copied == Some(false) {
                        <p class="warning">
                            { "The browser did not let the page copy it." }
                            { is_shown.then_some(" The text is selected: press Ctrl+C or ⌘C.") }
                        </p>
                    }
                </div>
            </div>
        </div>
    }
}
