//! Sessions with a clock that stands still, so that every run is computed at once, and a storage in memory.
#![allow(dead_code, reason = "each test uses a part")]

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use suig_session::{Action, Clock, Document, Host, OpenAction, Place, Session, Storage, StorageError};

pub const STUCK: &str = "#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look";

#[derive(Default)]
pub struct Memory {
    pub items: RefCell<BTreeMap<String, String>>,
    pub refusal: Cell<Option<StorageError>>,
    ids: Cell<u32>,
}

impl Storage for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().rev().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StorageError> {
        self.refusal.get().map_or(Ok(()), Err)?;
        self.items.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }

    fn new_id(&self) -> String {
        format!("{:06}", self.ids.replace(self.ids.get() + 1))
    }
}

pub fn host(clock: Clock, browser: &Rc<Memory>, tab: &Rc<Memory>) -> Host {
    Host { clock, browser_storage: browser.clone(), tab_storage: tab.clone() }
}

/// A new tab of the browser that has this storage.
pub fn tab(link: &str, storage: &Rc<Memory>) -> Session {
    Session::new(link, None, &host(|| 0.0, storage, &Rc::default()))
}

pub fn with_clock(link: &str, clock: Clock) -> Session {
    Session::new(link, None, &host(clock, &Rc::default(), &Rc::default()))
}

pub fn navigate(link: impl Into<String>) -> OpenAction {
    OpenAction::Navigate { link: link.into(), visit: None }
}

pub fn open(link: &str) -> Session {
    tab(link, &Rc::default())
}

pub fn after(link: &str, actions: impl IntoIterator<Item = impl Into<Action>>) -> Session {
    let mut session = open(link);
    for action in actions {
        session.apply(action);
    }
    session
}

pub fn link(session: &Session) -> String {
    session.link(0)
}

pub fn notice(session: &Session) -> String {
    session.screen.notice.as_ref().map_or_else(String::new, |notice| notice.words.to_string())
}

/// The scenarios of all built-in lessons, in order.
pub fn examples() -> Vec<Place> {
    Place::builtins()
}

pub fn example_link(index: usize) -> String {
    Document::at(&examples()[index]).link(0, Default::default())
}

pub fn open_example(index: usize) -> OpenAction {
    OpenAction::Link(example_link(index))
}

/// A list of actions from any groups.
#[macro_export]
macro_rules! actions {
    ($($action:expr),* $(,)?) => { [$(suig_session::Action::from($action)),*] };
}
