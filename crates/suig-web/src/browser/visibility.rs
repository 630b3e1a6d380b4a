//! Whether anybody can see the page.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::Callback;

use super::listen;
use super::observe::Observer;
use super::surface::frame_element;

struct Conditions {
    on_screen: Cell<bool>,
    /// A deck may keep a hidden slide on screen, faded out. So the page also heeds what the deck reports.
    slide_is_shown: Cell<bool>,
    seen: Cell<bool>,
    changed: Callback<bool>,
}

impl Conditions {
    fn update(&self) {
        let seen = self.on_screen.get() && self.slide_is_shown.get() && !document().hidden();
        if self.seen.replace(seen) != seen {
            self.changed.emit(seen);
        }
    }
}

pub struct Visibility {
    conditions: Rc<Conditions>,
    _observer: Option<Observer>,
    _listener: EventListener,
}

impl Visibility {
    /// Starts out unseen, and calls `changed` on each change.
    pub fn watch(changed: Callback<bool>) -> Self {
        let hidden_slide =
            frame_element().and_then(|frame| frame.closest(".reveal .slides section:not(.present)").ok()?);
        let slide_is_shown = Cell::new(hidden_slide.is_none());
        let conditions = Rc::new(Conditions {
            on_screen: Cell::new(false),
            slide_is_shown,
            seen: Cell::new(false),
            changed,
        });
        let for_observer = conditions.clone();
        let for_listener = conditions.clone();
        let on_screen = move |on_screen| {
            for_observer.on_screen.set(on_screen);
            for_observer.update();
        };
        Self {
            conditions,
            _observer: Observer::on_screen(&document_element(), on_screen),
            _listener: listen(&document(), "visibilitychange", move |_| for_listener.update()),
        }
    }

    pub fn set_slide_shown(&self, shown: bool) {
        self.conditions.slide_is_shown.set(shown);
        self.conditions.update();
    }
}
