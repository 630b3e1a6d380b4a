//! Observers that stop when dropped.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

pub struct Observer {
    disconnect: Box<dyn Fn()>,
    _callback: Closure<dyn Fn(Array)>,
}

impl Observer {
    /// Calls back soon, and whenever the element changes size.
    pub fn size(element: &Element, changed: Box<dyn Fn()>) -> Option<Self> {
        let callback = Closure::<dyn Fn(Array)>::new(move |_| changed());
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { disconnect: Box::new(move || observer.disconnect()), _callback: callback })
    }

    /// Calls back soon, and whenever the element enters or leaves the screen.
    pub fn on_screen(element: &Element, changed: Box<dyn Fn(bool)>) -> Option<Self> {
        let callback = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            changed(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { disconnect: Box::new(move || observer.disconnect()), _callback: callback })
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        (self.disconnect)();
    }
}
