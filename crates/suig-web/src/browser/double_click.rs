//! Makes a double click on a command act once.
//!
//! The first click often changes what lies under the pointer: Search becomes Cancel, or a dialog opens. So the second
//! is dropped wherever it lands. Buttons that are meant to be clicked many times, such as Step, have `data-repeats`.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

use super::listen_first;

const COMMANDS: &str = "button:not([data-repeats]), a, [role=button], [role^=menuitem], .menu-backdrop";
/// Browsers do not all count taps, so a second one is known by its time and its place.
const DOUBLE_TAP_MILLISECONDS: f64 = 350.0;
const DOUBLE_TAP_PIXELS: i32 = 20;

thread_local! {
    /// When and where the last click was, if it was on a command.
    static COMMAND: Cell<Option<(f64, [i32; 2])>> = const { Cell::new(None) };
    static IS_SECOND: Cell<bool> = const { Cell::new(false) };
}

/// Whether the press under way is the second of a double click on a command. A mouse reports that only after its
/// `pointerdown`, so whatever acts on `pointerup` must ask.
pub fn is_second_click() -> bool {
    IS_SECOND.get()
}

pub fn install() {
    before_others("pointerdown", |event| {
        let is_near = |(time, [x, y]): (f64, [i32; 2])| {
            let distance = (event.client_x() - x).abs().max((event.client_y() - y).abs());
            event.time_stamp() - time < DOUBLE_TAP_MILLISECONDS && distance < DOUBLE_TAP_PIXELS
        };
        let is_touch = event.unchecked_ref::<PointerEvent>().pointer_type() == "touch";
        IS_SECOND.set(is_touch && COMMAND.get().is_some_and(is_near));
        IS_SECOND.get()
    });
    before_others("mousedown", |event| {
        IS_SECOND.set(IS_SECOND.get() || event.detail() > 1 && COMMAND.get().is_some());
        IS_SECOND.get()
    });
    before_others("click", |event| {
        // A click without a count comes from a key or from the page itself.
        if event.detail() > 0 && !IS_SECOND.get() {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            let command = target.and_then(|target| target.closest(COMMANDS).ok()?);
            COMMAND.set(command.map(|_| (event.time_stamp(), [event.client_x(), event.client_y()])));
        }
        event.detail() > 0 && IS_SECOND.get()
    });
}

/// Sees each such event first, for as long as the page lives, and drops it if `is_dropped`.
fn before_others(name: &'static str, is_dropped: fn(&MouseEvent) -> bool) {
    let handler = move |event: &Event| {
        if is_dropped(event.unchecked_ref()) {
            event.prevent_default();
            event.stop_propagation();
        }
    };
    listen_first(name, handler).forget();
}
