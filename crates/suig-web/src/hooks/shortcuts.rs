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
const PRESSED_BY_SPACE: &str = "button, a, summary, input[type=checkbox], input[type=file]";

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
    let session = store.latest();
    let is_presenting = session.screen.mode.is_show();
    let is_embed = !session.screen.is_page();
    if is_embed && !event.default_prevented() && is_taken_by_presenter(press, &key, store) {
        return event.prevent_default();
    }
    if event.default_prevented() || press.alt_key() || target_is(event, TEXT_FIELDS) {
        return;
    }
    // The Lesson dialog is the only one whose changes can be undone.
    let is_undo = (press.ctrl_key() || press.meta_key()) && matches!(key.as_str(), "z" | "y");
    if dialog_is_open() && !(is_undo && session.screen.dialog == Some(Dialog::Lesson)) {
        return;
    }
    let action = match (press.ctrl_key() || press.meta_key(), key.as_str()) {
        (true, "z") if !press.shift_key() => Action::Undo,
        (true, "z" | "y") => Action::Redo,
        (true, _) => return,
        _ if target_is(event, "select") => return,
        (_, " ") if !target_is(event, PRESSED_BY_SPACE) => PlayAction::TogglePlay.into(),
        // A clicker sends a full stop to blank the screen, which must not give a prediction away.
        (_, "," | ".") if is_embed => return,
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

/// Acts on a key of a presenter's clicker, in an embed or a show. Returns whether `key` was one.
fn is_taken_by_presenter(event: &KeyboardEvent, key: &str, store: &Store) -> bool {
    let session = store.latest();
    let steps = session.screen.presentation().step;
    let is_clickers = match key {
        // A clicker's button for starting a talk sends F5. Ctrl+R still reloads.
        "F5" => return !event.ctrl_key() && !session.has_tabs_in_embed(),
        "PageUp" | "PageDown" => true,
        // Within the run, Space plays it.
        " " => {
            steps
                && !session.can_step(true)
                && session.neighboring_slide(true).is_some()
                && !target_is(event, PRESSED_BY_SPACE)
                && !target_is(event, TEXT_FIELDS)
        }
        _ => steps && !target_is(event, "input:not([type=range]), select") && !target_is(event, TEXT_FIELDS),
    };
    is_clickers && presenter::press(key, store)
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
