//! A seeded user in one browser tab, who sends any action, reloads, and has a storage that fills up and empties.

use std::rc::Rc;

use fastrand::Rng;
use suig_protocol::Request;
use suig_session::*;

use crate::support::{Memory, host, navigate};
use crate::{actions, workers};

const VISIT: &str = "this";
const USERS: u64 = 40;
const STEPS: usize = 100;

pub struct User {
    pub session: Session,
    pub random: Rng,
    pub storage: Rc<Memory>,
    tab_storage: Rc<Memory>,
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
        if let Action::Open(OpenAction::Navigate { link, .. }) = &action {
            self.address = link.clone();
        }
        self.session.apply(action);
    }

    fn address(&self) -> String {
        let screen = &self.session.screen;
        if screen.keep_address || screen.mode.is_embed() {
            self.address.clone()
        } else {
            self.session.address()
        }
    }

    pub fn reload(&mut self) {
        self.send(Action::SaveVisit(VISIT.into()));
        self.address = self.address();
        self.session =
            Session::new(&self.address, Some(VISIT), &host(|| 0.0, &self.storage, &self.tab_storage));
    }

    /// Goes to another link, and presses Back.
    pub fn leave_and_go_back(&mut self) {
        let link = self.address();
        self.send(Action::SaveVisit(VISIT.into()));
        self.send(navigate("#robots=0,4,5"));
        self.send(OpenAction::Navigate { link, visit: Some(VISIT.into()) });
    }

    /// Lets the worker of a running job report.
    pub fn answer(&mut self, request: &Request) {
        let (id, _) = self.session.jobs.running().find(|(_, running)| ***running == *request).unwrap();
        let event = workers::event(&mut self.random, request);
        self.send(JobAction::Report(id, event));
    }

    pub fn storage_works(&self) -> bool {
        self.storage.refusal.get().or(self.tab_storage.refusal.get()).is_none()
    }
}

/// Calls `check` after each step of each user. It returns whether it found a case to examine, and many must.
pub fn after_each_step(mut check: impl FnMut(&mut User, &Step) -> bool) {
    let mut examined = 0;
    for seed in 0..USERS {
        let mut random = Rng::with_seed(seed);
        let address = actions::link(&mut random) + if seed % 5 == 0 { "&embed=1&edit=1" } else { "" };
        let (storage, tab_storage) = (Rc::default(), Rc::default());
        let session = Session::new(&address, None, &host(|| 0.0, &storage, &tab_storage));
        let mut user = User { session, random, storage, tab_storage, address };
        for index in 0..STEPS {
            match user.random.u32(..100) {
                0..3 => user.reload(),
                3 => user.storage.refusal.set(Some(StorageError::Full)),
                4 => user.tab_storage.refusal.set(Some(StorageError::Blocked)),
                5..11 => [&user.storage, &user.tab_storage].iter().for_each(|it| it.refusal.set(None)),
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
