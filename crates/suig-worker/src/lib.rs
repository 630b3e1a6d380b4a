//! The work that is too slow or too heavy for the page, and the worker that does it.
#![allow(missing_docs, reason = "only the page uses it")]

mod animation;
mod check;
mod export;
mod qr;
mod raster;

use serde::{Deserialize, Serialize};
use suig_link::Link;
use suig_sim::{Scenario, Trace};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

/// A scenario travels as its link.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    CheckAllStarts { link: String, max_span: u32, crashes: String },
    CheckThisStart { link: String, ssync: bool, crashes: String, slowest: bool },
    Export { url: String, subject: Subject, format: Format },
    QrCode { url: String },
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Frame,
    Diagram,
    Run,
    Rules,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Tikz,
    Png,
    Gif,
    Latex,
    Json,
}

/// What a job says. It is done once it has said something other than progress.
#[derive(Clone, Default, PartialEq, Serialize)]
pub struct Reply {
    pub stage: Stage,
    pub headline: String,
    pub detail: String,
    /// While it works: how far it is, in percent.
    pub percent: Option<u32>,
    /// A scenario that it found.
    pub link: Option<String>,
    pub spans: Vec<SpanRow>,
    pub never_fired: Vec<u32>,
    /// A file that it made.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub bytes: JsValue,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
pub enum Stage {
    #[default]
    Working,
    Succeeded,
    /// A check found a counterexample.
    Refuted,
    /// It could not decide, or not be done.
    GaveUp,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct SpanRow {
    pub span: u32,
    pub starts: u32,
    pub failing: u32,
    pub undecided: u32,
    pub worst_rounds: Option<u32>,
    pub unbounded: bool,
}

impl Reply {
    pub fn new(stage: Stage, headline: String) -> Self {
        Self { stage, headline, ..Self::default() }
    }

    /// Reads what the worker serialized. Deriving this would put serde's float formatter in the page.
    pub fn from_message(message: &JsValue) -> Self {
        let number = |object: &JsValue, name| property(object, name).as_f64().map(|number| number as u32);
        let text = |name| property(message, name).as_string();
        let items = |name| property(message, name).unchecked_into::<js_sys::Array>().to_vec();
        let row = |row: &JsValue| {
            let [span, starts, failing, undecided] =
                ["span", "starts", "failing", "undecided"].map(|name| number(row, name).unwrap_or(0));
            let (worst_rounds, unbounded) = (number(row, "worst_rounds"), property(row, "unbounded") == true);
            SpanRow { span, starts, failing, undecided, worst_rounds, unbounded }
        };
        Self {
            stage: match text("stage").as_deref() {
                Some("Working") => Stage::Working,
                Some("Succeeded") => Stage::Succeeded,
                Some("Refuted") => Stage::Refuted,
                _ => Stage::GaveUp,
            },
            headline: text("headline").unwrap_or_default(),
            detail: text("detail").unwrap_or_default(),
            percent: number(message, "percent"),
            link: text("link"),
            spans: items("spans").iter().map(row).collect(),
            never_fired: items("never_fired").iter().filter_map(|rule| Some(rule.as_f64()? as u32)).collect(),
            bytes: property(message, "bytes"),
        }
    }

    fn file(bytes: &[u8]) -> Self {
        Self { bytes: js_sys::Uint8Array::from(bytes).into(), ..Self::new(Stage::Succeeded, String::new()) }
    }
}

type JobResult<T> = Result<T, Box<dyn std::error::Error>>;

/// A trace as JSON or as objects takes some 40 bytes for each robot in each frame.
pub fn refuse_huge_trace(trace: &Trace) -> Result<(), &'static str> {
    let entries = u64::from(trace.last_frame() + 1) * trace.scenario().robots.len() as u64;
    if entries > 4_000_000 {
        return Err(
            "robots times frames is more than the page's limit of 4,000,000; `suig run --json` has none",
        );
    }
    Ok(())
}

/// The scenario of a link, even if it has too few robots to run.
fn draft_of(link: &str) -> JobResult<Scenario> {
    match link.parse::<Link>() {
        Err(suig_link::LinkError::Unfinished { draft, .. }) => Ok(*draft),
        read => Ok(read?.scenario),
    }
}

/// Answers the page's jobs. It must be called in a worker.
pub fn serve_jobs() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replies = scope.clone();
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let send = |reply: &Reply| {
            drop(serde_wasm_bindgen::to_value(reply).map(|value| replies.post_message(&value)))
        };
        let last_progress = std::cell::Cell::new(js_sys::Date::now());
        let progress = |percent: Option<u32>, headline: &dyn Fn() -> String| {
            let now = js_sys::Date::now();
            if now - last_progress.get() > 80.0 {
                last_progress.set(now);
                send(&Reply { percent, ..Reply::new(Stage::Working, headline()) });
            }
        };
        let job = serde_wasm_bindgen::from_value(event.data()).map_err(|error| error.to_string().into());
        let reply = job.and_then(|job| work(job, &progress));
        send(&reply.unwrap_or_else(|error| Reply::new(Stage::GaveUp, format!("Not done: {error}."))));
    });
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

/// Takes a percentage if one is known, and words that are only made if they are sent.
type Progress<'a> = &'a dyn Fn(Option<u32>, &dyn Fn() -> String);

fn work(job: Job, progress: Progress<'_>) -> JobResult<Reply> {
    match job {
        Job::CheckAllStarts { link, max_span, crashes } => {
            check::all_starts(&link, max_span, &crashes, progress)
        }
        Job::CheckThisStart { link, ssync, crashes, slowest } => {
            check::this_start(&link, ssync, &crashes, slowest, progress)
        }
        Job::Export { url, subject, format } => {
            Ok(Reply::file(&export::export(&url, subject, format, progress)?))
        }
        Job::QrCode { url } => Ok(Reply::file(qr::svg(&url)?.as_bytes())),
    }
}
