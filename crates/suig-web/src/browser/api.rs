//! `window.suig`, the JavaScript API of the page.

use gloo::utils::window;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use suig_link::{Link, LinkError};
use suig_protocol::refuse_huge_trace;
use wasm_bindgen::prelude::*;

use super::object;

pub fn install() {
    let run = Closure::<dyn Fn(JsValue) -> Result<JsValue, JsValue>>::new(|link: JsValue| {
        run(link.as_string()).map_err(|message| js_sys::Error::new(&message).into())
    });
    let _ = js_sys::Reflect::set(&window(), &"suig".into(), &object(&[("run", run.into_js_value())]));
}

fn run(link: Option<String>) -> Result<JsValue, String> {
    let link: Link = link
        .ok_or("suig.run takes a link as a string")?
        .parse()
        .map_err(|error: LinkError| error.to_string())?;
    let trace = link.scenario.run().map_err(|error| error.to_string())?;
    refuse_huge_trace(&trace)?;
    let report = link.report(&trace).serialize(&Serializer::json_compatible());
    Ok(report.map_err(|_| "the run could not be turned into an object")?)
}
