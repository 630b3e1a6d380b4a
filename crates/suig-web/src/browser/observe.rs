//! Observers that stop when dropped.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

pub struct Observer {
    kind: Kind,
    _callback: Closure<dyn Fn(Array)>,
}

enum Kind {
    Size(ResizeObserver),
    OnScreen(IntersectionObserver),
}

impl Observer {
    /// Calls back soon, and whenever the element changes size.
    pub fn size(element: &Element, changed: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn(Array)>::new(move |_| changed());
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { kind: Kind::Size(observer), _callback: callback })
    }

    /// Calls back soon, and whenever the element enters or leaves the screen.
    pub fn on_screen(element: &Element, changed: impl Fn(bool) + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            changed(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { kind: Kind::OnScreen(observer), _callback: callback })
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        match &self.kind {
            Kind::Size(observer) => observer.disconnect(),
            Kind::OnScreen(observer) => observer.disconnect(),
        }
    }
}
