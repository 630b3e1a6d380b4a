//! The components. They show what they are given and send actions, and hold no model logic.

mod app;
mod diagram;
mod dialogs;
mod embed;
mod legend;
mod masthead;
mod notation;
mod notice;
mod panel;
mod selection;
mod setup;
mod stage;
mod status;
mod story;
mod theatre;
mod transport;
mod widgets;
mod words_form;
mod workbench;

pub use app::App;
