//! Gives a job a worker of its own, so that cancelling is ending that worker.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Uint8Array;
use suig_protocol::{Job, Request, Update};
use suig_session::{JobEvent, LoadFailure};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::loading::until_loaded;
use super::{host, listen, property};

/// A job under way. Dropping it ends the job at once, and frees the worker's memory.
pub struct RunningJob {
    _running: Rc<OnceCell<LiveWorker>>,
}

struct LiveWorker {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for LiveWorker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl RunningJob {
    pub fn start(request: Rc<Request>, on_event: impl Fn(JobEvent) + 'static) -> Self {
        let on_event = Callback::from(on_event);
        let (worker, bytes) = (request.worker(), request.to_bytes());
        let on_message = on_event.reform(move |message: Message| {
            JobEvent::Update(message.map_or_else(Update::Failed, |bytes| request.read_update(&bytes)))
        });
        Self::send(worker.name(), bytes, on_message, on_event.reform(JobEvent::NotLoaded))
    }

    /// Starts a short job that cannot be cancelled, and that does not wait for another try.
    pub fn run_to_its_end<J: Job>(job: J, on_end: impl Fn(Result<J::Reply, String>) + 'static)
    where
        J::Reply: Clone,
    {
        let task = Rc::new(Cell::new(None));
        let own = task.clone();
        task.set(Some(Self::start(Rc::new(job.into_request()), move |event| {
            match event {
                JobEvent::Update(Update::Done(ref reply)) if let Some(reply) = J::reply_of(reply) => {
                    on_end(Ok(J::Reply::clone(reply)));
                }
                JobEvent::Update(Update::Failed(cause)) => on_end(Err(cause)),
                JobEvent::NotLoaded(Some(LoadFailure { sentence, .. })) => {
                    on_end(Err(format!("its worker did not load. {}", sentence.trim_end_matches('.'))));
                }
                _ => return,
            }
            own.take();
        })));
    }

    fn send(
        name: &'static str,
        request: Vec<u8>,
        on_message: Callback<Message>,
        on_not_loaded: Callback<Option<LoadFailure>>,
    ) -> Self {
        let task = Rc::new(OnceCell::new());
        let unless_cancelled = Rc::downgrade(&task);
        spawn_local(async move {
            let report = |failure| {
                if unless_cancelled.strong_count() > 0 {
                    on_not_loaded.emit(failure);
                }
                unless_cancelled.strong_count() > 0
            };
            let Some(worker) = until_loaded(async || host::start_worker(name).await, report).await else {
                return;
            };
            let worker = Worker::unchecked_from_js(worker);
            match unless_cancelled.upgrade() {
                Some(task) => drop(task.set(LiveWorker::new(worker, &request, on_message))),
                None => worker.terminate(),
            }
        });
        Self { _running: task }
    }
}

/// What the worker sent, or why it will send nothing.
type Message = Result<Vec<u8>, String>;

impl LiveWorker {
    fn new(worker: Worker, request: &[u8], on_message: Callback<Message>) -> Self {
        let on_error = on_message.clone();
        let listeners = [
            listen(&worker, "message", move |event| {
                on_message.emit(Ok(Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()));
            }),
            listen(&worker, "error", move |event| {
                let message = property(event, "message").as_string().unwrap_or_default();
                on_error.emit(Err(if host::is_out_of_memory(&message) {
                    "the browser gave the worker no more memory".into()
                } else {
                    format!("the worker stopped, and the browser says: {message}")
                }));
            }),
        ];
        // Bytes can always be posted.
        let _ = worker.post_message(&Uint8Array::from(request));
        Self { worker, _listeners: listeners }
    }
}
