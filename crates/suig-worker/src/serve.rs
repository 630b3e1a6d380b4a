//! Connects a handler to the worker's message port.

use std::cell::Cell;

use js_sys::{Array, Date, Uint8Array};
use suig_protocol::Update;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::job::{Handler, Port};

const PROGRESS_MILLISECONDS: f64 = 80.0;

pub fn serve(handler: Handler) {
    // A panic is reported before it traps, so the page knows a bare trap for a failed allocation.
    std::panic::set_hook(Box::new(|panic| {
        send(
            Update::<()>::Failed(format!("the playground has a fault, which is worth reporting: {panic}"))
                .to_bytes(),
        );
    }));
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let last_progress = Cell::new(Date::now());
        let is_progress_due = || {
            let is_due = Date::now() - last_progress.get() > PROGRESS_MILLISECONDS;
            if is_due {
                last_progress.set(Date::now());
            }
            is_due
        };
        let request = Uint8Array::new(&event.data()).to_vec();
        Port { send: &send, is_progress_due: &is_progress_due }.answer(&request, handler);
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(update: Vec<u8>) {
    let bytes = Uint8Array::from(&update[..]);
    scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).unwrap_throw();
}
