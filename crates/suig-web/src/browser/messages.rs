//! The `postMessage` interface with the parent page.

use suig_link::Link;
use suig_sim::limits;
use wasm_bindgen::JsValue;
use web_sys::MessageEvent;

use super::{object, parent, property};
use suig_session::{Action, OpenAction, PlayAction, Position};

pub enum ParentMessage {
    /// reveal.js shows or leaves the slide.
    Slide {
        shown: bool,
    },
    /// The plug-in has come to this embed.
    Enter {
        backward: bool,
    },
    /// The plug-in hands over a presenter's key.
    Key(String),
    /// Go to this frame of the scenario of this index.
    SeekInLesson {
        index: usize,
        frame: u32,
    },
    Act(Action),
}

/// `None` for a message that is not from the parent, or not meant for the playground.
pub fn read(event: &MessageEvent) -> Option<Result<ParentMessage, String>> {
    if event.source().map(JsValue::from) != Some(parent()?.into()) {
        return None;
    }
    let data = event.data();
    if data == "slide:start" || data == "slide:stop" {
        return Some(Ok(ParentMessage::Slide { shown: data == "slide:start" }));
    }
    let command = Some(property(&data, "suig")).filter(|command| !command.is_undefined())?;
    Some(match command.as_string().unwrap_or_default().as_str() {
        "enter" => Ok(ParentMessage::Enter { backward: property(&data, "backward").is_truthy() }),
        "press" => {
            property(&data, "key").as_string().map(ParentMessage::Key).ok_or("`key` must be a string".into())
        }
        "seek" if !property(&data, "at").is_undefined() => whole_number(&data, "at", 1).and_then(|at| {
            Ok(ParentMessage::SeekInLesson {
                index: at as usize - 1,
                frame: whole_number(&data, "round", 0)? as u32,
            })
        }),
        command => action(command, &data).map(ParentMessage::Act),
    })
}

fn whole_number(data: &JsValue, name: &str, least: i32) -> Result<i32, String> {
    let number = property(data, name).as_f64().filter(|number| number.fract() == 0.0);
    let number = number.filter(|number| (f64::from(least)..=f64::from(limits::ROUNDS)).contains(number));
    number
        .map(|number| number as i32)
        .ok_or_else(|| format!("`{name}` must be a whole number from {least} to 100000"))
}

fn action(command: &str, data: &JsValue) -> Result<Action, String> {
    match command {
        "play" => Ok(PlayAction::Play.into()),
        "pause" => Ok(PlayAction::Pause.into()),
        "step" if property(data, "by").is_undefined() => Ok(PlayAction::Step(1).into()),
        "step" => whole_number(data, "by", -(limits::ROUNDS as i32)).map(|by| PlayAction::Step(by).into()),
        "seek" => {
            whole_number(data, "round", 0).map(|frame| PlayAction::Seek(Position::frame(frame as u32)).into())
        }
        "load" => {
            let link = property(data, "link").as_string().ok_or("`link` must be a string")?;
            link.parse::<Link>().map(|_| OpenAction::Link(link).into()).map_err(|error| error.to_string())
        }
        _ => Err("`suig` must be load, play, pause, step, seek, enter or press".into()),
    }
}

pub fn post_event(event: &str, fields: &[(&str, JsValue)]) {
    post(&object(&[&[("suig", event.into())], fields].concat()));
}

/// Hands a presenter's key to the parent, also in the form that reveal.js acts on.
pub fn post_key(key: &str, key_code: u32) {
    post_event("key", &[("key", key.into())]);
    post(&format!("{{\"method\":\"triggerKey\",\"args\":[{key_code}]}}").into());
}

fn post(message: &JsValue) {
    // The parent chose the scenario, so nothing here is secret from it, whatever its origin.
    let _ = parent().map(|parent| parent.post_message(message, "*"));
}
