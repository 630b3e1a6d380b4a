//! What the page needs from the browser. Wherever the browser may refuse, the page carries on.

pub mod address;
pub mod api;
pub mod code_mirror;
pub mod double_click;
pub mod files;
pub mod focus;
pub mod host;
pub mod keys;
pub mod loading;
pub mod messages;
pub mod observe;
pub mod scrolling;
pub mod storage;
pub mod surface;
pub mod visibility;
pub mod worker;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget, Window};

#[wasm_bindgen]
extern "C" {
    /// Milliseconds since the page began to load.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Listens until dropped. The handler may prevent the default.
pub fn listen(
    target: &EventTarget,
    event: &'static str,
    handler: impl FnMut(&Event) + 'static,
) -> EventListener {
    EventListener::new_with_options(target, event, EventListenerOptions::enable_prevent_default(), handler)
}

/// The same for an event anywhere in the document, before any other handler sees it.
pub fn listen_first(event: &'static str, handler: impl FnMut(&Event) + 'static) -> EventListener {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&document(), event, options, handler)
}

/// The window that holds this page in a frame, if any.
pub fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn object(properties: &[(&str, JsValue)]) -> JsValue {
    let object = js_sys::Object::new();
    for (name, value) in properties {
        // A fresh object takes any property.
        let _ = js_sys::Reflect::set(&object, &(*name).into(), value);
    }
    object.into()
}
