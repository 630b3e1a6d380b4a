//! Gives a job a worker of its own, so that cancelling is ending that worker.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Uint8Array;
use suig_protocol::{Job, Update};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::{host, listen};

/// A job under way. Dropping it ends the job at once, and frees the worker's memory.
pub struct Task {
    _running: Rc<OnceCell<Running>>,
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// What the worker sent, or why it will send nothing.
type Message = Result<Vec<u8>, &'static str>;

impl Task {
    pub fn start<J: Job>(job: J, on_update: impl Fn(Update<J::Reply>) + 'static) -> Self {
        let on_message = move |message: Message| match message {
            Ok(bytes) => on_update(Update::from_bytes(&bytes)),
            Err(cause) => on_update(Update::Failed(cause.into())),
        };
        Self::send(J::WORKER.name(), job.into_request().to_bytes(), on_message.into())
    }

    /// Starts a short job that cannot be cancelled.
    pub fn run_to_its_end<J: Job>(job: J, on_end: impl Fn(Result<J::Reply, String>) + 'static) {
        let task = Rc::new(Cell::new(None));
        let own = task.clone();
        task.set(Some(Self::start(job, move |update| {
            match update {
                Update::Working(_) | Update::Provisional(_) => return,
                Update::Done(reply) => on_end(Ok(reply)),
                Update::Failed(cause) => on_end(Err(cause)),
            }
            own.take();
        })));
    }

    fn send(name: &'static str, request: Vec<u8>, on_message: Callback<Message>) -> Self {
        let task = Rc::new(OnceCell::new());
        let unless_cancelled = Rc::downgrade(&task);
        spawn_local(async move {
            match (host::start_worker(name).await.map(Worker::unchecked_from_js), unless_cancelled.upgrade())
            {
                (Ok(worker), Some(task)) => drop(task.set(Running::new(worker, &request, on_message))),
                (Ok(worker), None) => worker.terminate(),
                (Err(_), Some(_)) => {
                    on_message.emit(Err("the worker could not be loaded; the network may be down"))
                }
                (Err(_), None) => {}
            }
        });
        Self { _running: task }
    }
}

impl Running {
    fn new(worker: Worker, request: &[u8], on_message: Callback<Message>) -> Self {
        let on_error = on_message.clone();
        let listeners = [
            listen(&worker, "message", move |event| {
                on_message.emit(Ok(Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()));
            }),
            listen(&worker, "error", move |_| {
                on_error.emit(Err("the worker stopped, perhaps out of memory"))
            }),
        ];
        // Bytes can always be posted.
        let _ = worker.post_message(&Uint8Array::from(request));
        Self { worker, _listeners: listeners }
    }
}
