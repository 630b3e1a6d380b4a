//! Gives a job a worker of its own, so that cancelling is ending that worker.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};

use super::{host, listen, when_settled};
use suig_worker::{Job, Reply, Stage};

/// A job under way. Dropping it cancels the job at once.
pub struct Task(#[allow(dead_code, reason = "held to be dropped")] Rc<RefCell<Option<Running>>>);

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Task {
    pub fn start(job: Job, on_reply: Rc<dyn Fn(Reply)>) -> Self {
        let task = Rc::new(RefCell::new(None));
        let unless_cancelled = Rc::downgrade(&task);
        let gave_up = |cause: &str| Reply::new(Stage::GaveUp, format!("Not done: {cause}"));
        let on_worker = move |worker: Result<wasm_bindgen::JsValue, _>| {
            let (worker, task) = match (worker.map(Worker::unchecked_from_js), unless_cancelled.upgrade()) {
                (Ok(worker), Some(task)) => (worker, task),
                (Ok(worker), None) => return worker.terminate(),
                (Err(_), Some(_)) => {
                    return on_reply(gave_up("the worker could not be loaded. Is the network down?"));
                }
                (Err(_), None) => return,
            };
            let on_error = on_reply.clone();
            let on_message = move |event: &web_sys::Event| {
                let reply = Reply::from_message(&event.unchecked_ref::<MessageEvent>().data());
                if reply.stage != Stage::Working {
                    // Its memory is free again only once it has ended.
                    event.target().inspect(|worker| worker.unchecked_ref::<Worker>().terminate());
                }
                on_reply(reply);
            };
            let listeners = [
                listen(&worker, "message", Box::new(on_message)),
                listen(
                    &worker,
                    "error",
                    Box::new(move |_| on_error(gave_up("the worker stopped, perhaps out of memory."))),
                ),
            ];
            let _ = serde_wasm_bindgen::to_value(&job).map(|job| worker.post_message(&job));
            task.replace(Some(Running { worker, _listeners: listeners }));
        };
        when_settled(&host::start_worker(), Box::new(on_worker));
        Self(task)
    }
}
