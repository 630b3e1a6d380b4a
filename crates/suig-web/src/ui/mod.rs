//! The components. They show what they are given and send actions, and hold no model logic.

mod advice;
mod app;
mod cases;
mod diagram;
mod dialogs;
mod embed;
mod exercise_bar;
mod full_page;
mod header;
mod legend;
mod lesson_menu;
mod notation;
mod notice;
mod panel;
mod run_menu;
mod run_pane;
mod scenario_heading;
mod selection;
mod setup;
mod stage;
mod status;
mod title_form;
mod transport;
mod widgets;

pub use app::App;
