//! The components. They read the session and send actions, and hold no model logic.

mod app;
mod diagram;
mod dialogs;
mod embed;
mod header;
mod hooks;
mod math;
mod panels;
mod setup;
mod shortcuts;
mod stage;
mod story;
mod transport;
mod widgets;

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use suig_figure::Palette;
use suig_sim::Algorithm;
use yew::prelude::*;

use crate::browser::{api, host};
use suig_session::{Action, Edit, Forms, Session};

/// Takes over the element `#app`, and installs `window.suig`.
pub fn start_page() {
    api::install();
    let root = gloo::utils::document().get_element_by_id("app").unwrap_or_else(|| gloo::utils::body().into());
    yew::set_custom_panic_hook(Box::new(|panic| host::fail(&panic.to_string())));
    yew::Renderer::<app::App>::with_root(root).render();
}

/// What every component is given.
#[derive(Clone, Properties)]
pub struct Ui {
    /// As it was when this render began.
    session: Rc<Session>,
    store: Rc<RefCell<Rc<Session>>>,
    send: Callback<Action>,
    palette: Palette,
    builtins: Rc<Vec<Algorithm>>,
}

impl PartialEq for Ui {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session) && self.palette == other.palette
    }
}

impl Deref for Ui {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl Ui {
    /// With the session as it is now. Yew may put a render off, and keys do not wait for it.
    fn latest(&self) -> Self {
        Self { session: self.store.borrow().clone(), ..self.clone() }
    }

    fn on_click(&self, action: Action) -> Callback<MouseEvent> {
        self.send.reform(move |_| action.clone())
    }

    fn on_click_edit(&self, edit: Edit) -> Callback<MouseEvent> {
        self.on_click(Action::Edit(edit))
    }

    /// A callback that turns a widget's value into an action.
    fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let action: Box<dyn Fn(T) -> Action> = Box::new(action);
        forward(self.send.clone(), action)
    }

    /// A callback that writes a widget's value into the forms.
    fn fill<T: 'static>(&self, write: fn(&mut Forms, T)) -> Callback<T> {
        let store = self.store.clone();
        self.on(move |value| {
            let mut forms = store.borrow().forms;
            write(&mut forms, value);
            Action::Fill(forms)
        })
    }

    /// The table's counterpart, if it is Algorithm 2 as printed or repaired.
    fn sibling_table(&self) -> Option<&Algorithm> {
        let sibling = match self.scenario().algorithm.id()? {
            "alg2" => "alg2-repaired",
            "alg2-repaired" => "alg2",
            _ => return None,
        };
        self.builtins.iter().find(|algorithm| algorithm.id() == Some(sibling))
    }
}

/// Not generic in the closure, so that the page carries it once for each type of value.
fn forward<T: 'static>(send: Callback<Action>, action: Box<dyn Fn(T) -> Action>) -> Callback<T> {
    send.reform(action)
}
