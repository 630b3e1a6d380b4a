//! Keys that work anywhere on the page, and pasting a link.

use gloo::utils::document;
use suig_session::{Action, Dialog, EditAction, OpenAction, PlayAction, Position, ScreenAction};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlElement};
use yew::prelude::*;

use super::{Target, presenter, use_event};
use crate::browser::keys::shortcut;
use crate::store::{Dispatch, Store};

const TEXT_FIELDS: &str = "textarea, input[type=text], input[type=number], .cm-editor *";

#[hook]
pub fn use_shortcuts(store: &Store) {
    let for_keys = store.clone();
    let for_paste = store.dispatch.clone();
    use_event(Target::Document, "keydown", Callback::from(move |event| on_key(&event, &for_keys)));
    use_event(Target::Document, "click", Callback::from(|event| on_click(&event)));
    use_event(Target::Document, "paste", Callback::from(move |event| on_paste(&event, &for_paste)));
}

fn target_is(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches(selector).unwrap_or(false))
}

fn dialog_is_open() -> bool {
    document().query_selector("dialog[open]").is_ok_and(|dialog| dialog.is_some())
}

fn on_key(event: &Event, store: &Store) {
    let Some(press) = event.dyn_ref::<KeyboardEvent>() else { return };
    let key = shortcut(press);
    let is_presenting = store.latest().screen.mode.is_show();
    let is_embed = !store.latest().screen.is_page();
    let step = store.latest().screen.presentation().step;
    let is_free_arrow =
        key.starts_with("Arrow") && !event.default_prevented() && !target_is(event, "input, select");
    if is_embed && (key.starts_with("Page") || (step && is_free_arrow)) && presenter::press(&key, store) {
        return event.prevent_default();
    }
    if event.default_prevented() || press.alt_key() || target_is(event, TEXT_FIELDS) {
        return;
    }
    // The Lesson dialog is the only one whose changes can be undone.
    let is_undo = (press.ctrl_key() || press.meta_key()) && matches!(key.as_str(), "z" | "y");
    if dialog_is_open() && !(is_undo && store.latest().screen.dialog == Some(Dialog::Lesson)) {
        return;
    }
    let action = match (press.ctrl_key() || press.meta_key(), key.as_str()) {
        (true, "z") if !press.shift_key() => Action::Undo,
        (true, "z" | "y") => Action::Redo,
        (true, _) => return,
        _ if target_is(event, "select") => return,
        (_, " ") if !target_is(event, "button, a, summary, input[type=checkbox], input[type=file]") => {
            PlayAction::TogglePlay.into()
        }
        (_, ",") => PlayAction::Step(-1).into(),
        (_, ".") => PlayAction::Step(1).into(),
        (_, "?") if !is_embed => ScreenAction::ShowDialog(Some(Dialog::Help)).into(),
        (_, "p" | "Escape") if is_presenting => OpenAction::StopPresenting.into(),
        (_, "p") if !is_embed => OpenAction::Present.into(),
        (_, "Escape") => ScreenAction::Select(None).into(),
        _ if target_is(event, "input") => return,
        (_, "ArrowLeft") => PlayAction::Step(-1).into(),
        (_, "ArrowRight") => PlayAction::Step(1).into(),
        (_, "Home") => PlayAction::Seek(Position::default()).into(),
        (_, "End") => PlayAction::Seek(Position::frame(u32::MAX)).into(),
        (_, "Delete" | "Backspace") => EditAction::RemoveSelected.into(),
        _ => return,
    };
    event.prevent_default();
    store.dispatch.send(action);
}

/// A clicked button gives up the focus, so that Space plays and does not press it again.
fn on_click(event: &Event) {
    if event.unchecked_ref::<MouseEvent>().detail() > 0
        && target_is(event, "main :is(button, summary):not(.popover *)")
    {
        let _ = event.target_unchecked_into::<HtmlElement>().blur();
    }
}

fn on_paste(event: &Event, dispatch: &Dispatch) {
    let text =
        event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| data.get_data("text").ok());
    let is_taken = event.default_prevented() || target_is(event, TEXT_FIELDS);
    // Our own LaTeX has a link in a comment, and is pasted for its table.
    if let Some(link) =
        text.filter(|text| suig_link::is_link(text) && !suig_latex::is_latex(text) && !is_taken)
    {
        dispatch.send(OpenAction::Link(link));
    }
}
