//! The page's state and the one reducer that changes it. Nothing here knows the browser.
#![allow(missing_docs, reason = "only the page uses it")]

mod action;
pub mod advice;
pub mod audience;
mod comparison;
mod document;
mod edit;
pub mod examples;
mod history;
mod import;
pub mod inquiry;
pub mod inspection;
pub mod narration;
mod opening;
mod phrase;
mod playback;
mod presenting;
mod reducer;
pub mod rule_text;
mod run;
mod session;
mod shelf;
pub mod snippet;
mod tables;

pub use action::Action;
pub use comparison::{Agreement, Comparison};
pub use document::{BrokenRules, Document};
pub use edit::Edit;
pub use history::Gesture;
pub use import::{Import, not_opened};
pub use phrase::{Phrase, Piece};
pub use playback::{Playback, Position};
pub use presenting::Show;
pub use run::{Clock, Finished, Run};
pub use session::{Dialog, Notice, Opening, Panel, Session};
pub use shelf::{Refusal, Shelf, Storage, Table};
