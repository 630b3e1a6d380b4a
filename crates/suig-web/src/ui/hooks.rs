//! Hooks that many components need. They are not generic, which keeps the page small.

use std::any::Any;
use std::rc::Rc;

use yew::prelude::*;

use crate::browser::worker::Task;
use suig_worker::{Job, Reply, Stage};

/// A timer, listener or the like, which stops when dropped.
pub type Held = Box<dyn Any>;

/// After each render in which `keys` changed, drops what was held and holds what `start` gives.
#[hook]
pub fn use_held(keys: Vec<u32>, start: Box<dyn FnOnce() -> Held>) {
    use_effect_with(keys, move |_| {
        let held = start();
        move || drop(held)
    });
}

/// Calls `act` after the first render, and after each in which `keys` changed.
#[hook]
pub fn use_on_change(keys: Vec<u32>, act: Box<dyn FnOnce()>) {
    let start = move || -> Held {
        act();
        Box::new(())
    };
    use_held(keys, Box::new(start));
}

#[derive(Clone)]
pub struct JobHandle {
    reply: UseStateHandle<Option<Rc<Reply>>>,
    task: Rc<std::cell::RefCell<Option<Task>>>,
}

/// One job at a time in the worker. It is cancelled when its component goes.
#[hook]
pub fn use_job() -> JobHandle {
    let job = JobHandle { reply: use_state(|| None), task: use_mut_ref(|| None) };
    let task = job.task.clone();
    use_effect_with((), move |()| move || drop(task.take()));
    job
}

impl JobHandle {
    /// The latest word from the job.
    pub fn reply(&self) -> Option<Rc<Reply>> {
        (*self.reply).clone()
    }

    pub fn is_working(&self) -> bool {
        self.reply.as_ref().is_some_and(|reply| reply.stage == Stage::Working)
    }

    /// Cancels any job before it. `done` gets the final reply.
    pub fn start(&self, job: Job, done: Box<dyn Fn(&Reply)>) {
        let reply = self.reply.setter();
        reply.set(Some(Rc::new(Reply::new(Stage::Working, "Working…".into()))));
        let on_reply = move |latest: Reply| {
            if latest.stage != Stage::Working {
                done(&latest);
            }
            reply.set(Some(Rc::new(latest)));
        };
        self.task.replace(Some(Task::start(job, Rc::new(on_reply))));
    }

    /// Cancels the job, and leaves `reply` as its last word.
    pub fn end(&self, reply: Option<Reply>) {
        self.task.take();
        self.reply.set(reply.map(Rc::new));
    }
}
