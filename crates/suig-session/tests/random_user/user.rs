//! A seeded user in one browser tab, who sends any action, reloads, and has a storage that fills up and empties.

use std::rc::Rc;

use fastrand::Rng;
use suig_session::*;

use crate::actions;
use crate::support::{Memory, tab};

const USERS: u64 = 40;
const STEPS: usize = 100;

pub struct User {
    pub session: Session,
    pub random: Rng,
    pub storage: Rc<Memory>,
    /// The link in the address bar.
    address: String,
}

/// One action, with the session from before it.
pub struct Step {
    pub before: Session,
    pub action: Action,
}

impl User {
    pub fn send(&mut self, action: impl Into<Action>) {
        let action = action.into();
        if let Action::Open(OpenAction::Navigate(link)) = &action {
            self.address = link.clone();
        }
        self.session.apply(action);
    }

    fn address(&self) -> String {
        let screen = &self.session.screen;
        if screen.keep_address || screen.mode == Mode::Embed {
            self.address.clone()
        } else {
            self.session.address()
        }
    }

    pub fn reload(&mut self) {
        let start = self.session.editing.typed_start.clone();
        let unparsed = self.session.document().unparsed_text.clone();
        self.address = self.address();
        self.session = tab(&self.address, &self.storage);
        if let Some(unparsed) = unparsed.filter(|it| self.session.stored.tables.find(&it.text).is_some()) {
            self.send(TableAction::Open(unparsed.text.clone()));
        }
        if let Some(start) = start {
            self.send(EditAction::TypeStart(start.text));
        }
    }

    /// Goes to another link, and presses Back.
    pub fn leave_and_go_back(&mut self) {
        let address = self.address();
        self.send(OpenAction::Navigate("#robots=0,4,5".into()));
        self.send(OpenAction::Navigate(address));
    }

    pub fn storage_works(&self) -> bool {
        self.storage.refusal.get().is_none()
    }
}

/// Calls `check` after each step of each user. It returns whether it found a case to examine, and many must.
pub fn after_each_step(mut check: impl FnMut(&mut User, &Step) -> bool) {
    let mut examined = 0;
    for seed in 0..USERS {
        let mut random = Rng::with_seed(seed);
        let address = actions::link(&mut random) + if seed % 5 == 0 { "&embed=1&edit=1" } else { "" };
        let storage = Rc::default();
        let mut user = User { session: tab(&address, &storage), random, storage, address };
        for index in 0..STEPS {
            match user.random.u32(..100) {
                0..3 => user.reload(),
                3 => user.storage.refusal.set(Some(StorageError::Full)),
                4..9 => user.storage.refusal.set(None),
                _ => {}
            }
            let step = Step {
                before: user.session.clone(),
                action: actions::action(&mut user.random, &user.session),
            };
            let _on_failure = Failure { seed, index, action: &step.action };
            user.send(step.action.clone());
            examined += usize::from(check(&mut user, &step));
        }
    }
    assert!(examined >= 15, "only {examined} cases were examined");
}

/// Says where a check has panicked.
struct Failure<'a> {
    seed: u64,
    index: usize,
    action: &'a Action,
}

impl Drop for Failure<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("Seed {}, step {}: {:.200}", self.seed, self.index, format!("{:?}", self.action));
        }
    }
}
