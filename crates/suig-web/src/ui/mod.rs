//! The components. They show what they are given and send actions, and hold no model logic.

mod app;
mod cases;
mod dialogs;
mod embed;
mod full_page;
mod header;
mod notation;
mod notice;
mod panel;
mod player;
mod run_pane;
mod widgets;

pub use app::App;
