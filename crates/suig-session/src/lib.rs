//! The page's state, and the one reducer that changes it. Nothing here depends on the browser.
//!
//! - A [`Session`] is the whole state, in parts: [`Editing`], the [`Player`], what is [`Stored`], the [`Screen`]
//!   and the [`Jobs`].
//! - The page changes it only by [`Session::apply`]. The group of an [`Action`] says which parts it may touch.
//! - [`narration`], [`inspection`] and [`advice`] put the state into words, as [`Phrase`]s.
//!
//! The page passes in what the session needs from outside as a [`Host`].
#![allow(missing_docs, reason = "only the page uses it")]

mod action;
pub mod adversary;
pub mod advice;
mod builtins;
pub mod citation;
mod editing;
mod explanation;
pub mod inspection;
mod jobs;
pub mod narration;
mod phrase;
mod player;
pub mod public_address;
mod reducer;
pub mod rule_text;
mod screen;
mod session;
pub mod snippet;
mod stored;
pub mod table_difference;

pub use action::{
    Action, EditAction, JobAction, LessonAction, OpenAction, PlayAction, ScreenAction, TableAction,
};
pub use builtins::{builtin_lessons, builtin_tables};
pub use editing::{
    Challenge, Document, Edit, Editing, Origin, Permissions, Place, Setting, TypedStart, TypedWords,
    UnparsedText,
};
pub use jobs::{JobEvent, JobId, Jobs, LoadFailure, ScheduleAnswer, Status, TableQuestions};
pub use phrase::{Phrase, Piece};
pub use player::{Agreement, Clock, Comparison, FinishedRun, Opening, Playback, Player, Position, Run};
pub use reducer::{Import, Workplace, not_opened};
pub use screen::{
    CasesView, CheckForm, Dialog, EditorSelection, MarkingChoice, MarkingForm, MarkingTask, Mode, Notice,
    Offer, Panel, Screen, find_form,
};
pub use session::{Host, Session};
pub use stored::{
    RecentScenario, RecentScenarios, SavedText, SavedTexts, Storage, StorageError, Stored, distinct_labels,
};
