//! `window.suig`

use gloo::utils::window;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use suig_link::Link;
use suig_sim::Report;
use wasm_bindgen::prelude::*;

use super::object;
use crate::jobs::refuse_huge_trace;

pub fn install() {
    let run = Closure::<dyn Fn(JsValue) -> Result<JsValue, JsValue>>::new(|link: JsValue| {
        run(link.as_string()).map_err(|error| js_sys::Error::new(&error.to_string()).into())
    });
    let _ = js_sys::Reflect::set(&window(), &"suig".into(), &object(&[("run", run.into_js_value())]));
}

fn run(link: Option<String>) -> Result<JsValue, Box<dyn std::error::Error>> {
    let link: Link = link.ok_or("suig.run takes a link as a string")?.parse()?;
    let trace = link.scenario.run()?;
    refuse_huge_trace(&trace)?;
    let canonical = Link::new(link.scenario).to_string();
    let report = Report::new(&trace, &canonical, &link.warnings).serialize(&Serializer::json_compatible());
    Ok(report.map_err(|_| "the run could not be turned into an object")?)
}
