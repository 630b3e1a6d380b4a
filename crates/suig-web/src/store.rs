//! Holds the session, and renders the page again after each action.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use suig_session::{Action, EditAction, Session};
use yew::html::ImplicitClone;
use yew::prelude::*;

/// Sends actions to the session. It stays equal from render to render.
#[derive(Clone, PartialEq)]
pub struct Dispatch(Callback<Action>);

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// Loads the run of a link that a worker wrote.
    pub fn load_run(&self, link: &str) {
        if let Ok(link) = link.parse::<suig_link::Link>() {
            self.send(EditAction::LoadRun(link.scenario.into()));
        }
    }

    /// A click handler that sends `action`.
    pub fn on_click(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        let action = action.into();
        self.0.reform(move |_| action.clone())
    }

    /// A handler that makes an action of a widget's value.
    pub fn with<T: 'static, A: Into<Action>>(&self, action: impl Fn(T) -> A + 'static) -> Callback<T> {
        self.0.reform(move |value| action(value).into())
    }
}

/// The whole session, for the few components that hand out its parts. Equality is by identity.
#[derive(Clone)]
pub struct Snapshot(pub Rc<Session>);

impl Deref for Snapshot {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.0
    }
}

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone)]
pub struct Store {
    pub dispatch: Dispatch,
    session: Rc<RefCell<Rc<Session>>>,
}

impl Store {
    /// The session as it is now. Yew may put a render off, and keys do not wait for it.
    pub fn latest(&self) -> Rc<Session> {
        self.session.borrow().clone()
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session)
    }
}

impl ImplicitClone for Dispatch {}
impl ImplicitClone for Snapshot {}
impl ImplicitClone for Store {}

#[hook]
pub fn use_store(open: fn() -> Session) -> Store {
    let render = use_force_update();
    let store = use_memo((), |()| {
        let session = Rc::new(RefCell::new(Rc::new(open())));
        let reduced = session.clone();
        let dispatch = Callback::from(move |action: Action| {
            Rc::make_mut(&mut reduced.borrow_mut()).apply(action);
            render.force_update();
        });
        Store { dispatch: Dispatch(dispatch), session }
    });
    Store::clone(&store)
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("the root component provides the dispatch")
}
