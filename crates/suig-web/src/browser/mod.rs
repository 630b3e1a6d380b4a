//! What the page needs from the browser. Wherever the browser may refuse, the page carries on.

pub mod address;
pub mod api;
pub mod files;
pub mod host;
pub mod messages;
pub mod observe;
pub mod presence;
pub mod storage;
pub mod surface;
pub mod worker;

use gloo::events::{EventListener, EventListenerOptions};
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
pub fn listen(target: &EventTarget, event: &'static str, handler: Box<dyn FnMut(&Event)>) -> EventListener {
    EventListener::new_with_options(target, event, EventListenerOptions::enable_prevent_default(), handler)
}

/// The window that holds this page in a frame, if any.
pub fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

/// Scrolls just far enough to show the element with this id.
pub fn scroll_to(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        let options = object(&[("block", "nearest".into())]);
        element.scroll_into_view_with_scroll_into_view_options(options.unchecked_ref());
    }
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

/// Calls `done` once `promise` is kept or broken.
pub fn when_settled(promise: &js_sys::Promise, done: Box<dyn FnOnce(Result<JsValue, JsValue>)>) {
    let settled = js_sys::Promise::all_settled(&js_sys::Array::of1(promise));
    let callback = Closure::once_into_js(move |results: js_sys::Array| {
        let result = results.get(0);
        let is_kept = property(&result, "status") == "fulfilled";
        done(if is_kept { Ok(property(&result, "value")) } else { Err(property(&result, "reason")) });
    });
    let _ = property(&settled, "then").unchecked_into::<js_sys::Function>().call1(&settled, &callback);
}
