//! The page's state, and the one reducer that changes it. Nothing here depends on the browser.
//!
//! - A [`Session`] is the whole state. The page draws it, and changes it only by [`Session::apply`], which takes
//!   an [`Action`].
//! - Its [`Document`] is the part that links carry and that undo restores: the scenario, its title and note, and its
//!   [`Place`] in a lesson. An [`Edit`] changes the scenario, and a [`LessonEdit`] the lesson.
//! - Its [`Run`] is computed from the scenario, and [`Playback`] says which instant of that run is on show.
//! - [`narration`], [`inspection`] and [`advice`] put the state into words, as [`Phrase`]s.
//!
//! The page passes in the two things that the session needs from outside: a [`Clock`] and a [`Storage`].
#![allow(missing_docs, reason = "only the page uses it")]

mod action;
pub mod adversary;
pub mod advice;
mod builtin_lessons;
mod cases_view;
mod challenge;
pub mod citation;
mod comparison;
mod document;
mod edit;
mod explanation;
pub mod find_form;
mod history;
mod import;
pub mod inspection;
mod lesson_edit;
pub mod narration;
mod new_rule;
mod opening;
mod phrase;
mod place;
mod playback;
mod presenting;
pub mod public_address;
mod recent;
mod reducer;
pub mod rule_text;
mod run;
mod saved_texts;
mod session;
pub mod snippet;
mod table_actions;
pub mod table_difference;
mod typed_start;
mod undo;

pub use action::Action;
pub use builtin_lessons::builtin_lessons;
pub use cases_view::CasesView;
pub use challenge::Challenge;
pub use comparison::{Agreement, Comparison};
pub use document::{Document, UnparsedText};
pub use edit::Edit;
pub use history::Gesture;
pub use import::{Import, not_opened};
pub use lesson_edit::LessonEdit;
pub use new_rule::EditorSelection;
pub use phrase::{Phrase, Piece};
pub use place::Place;
pub use playback::{Playback, Position};
pub use presenting::SlideShow;
pub use recent::{RecentScenario, RecentScenarios};
pub use run::{Clock, FinishedRun, Run};
pub use saved_texts::{SavedText, SavedTexts, Storage, StorageError};
pub use session::{Dialog, Notice, Opening, Panel, Session};
pub use typed_start::TypedStart;
